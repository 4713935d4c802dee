// Containers that are not quite plain.

export class Page extends Array {
  cursor = 'c1';
}

export class Backwards extends Array {
  *[Symbol.iterator]() {
    for (let index = this.length - 1; index >= 0; index--) yield this[index];
  }
}

export class Registry extends Map {
  label = 'kept';
}

export const withDefault = (fields, fallback) =>
  new Proxy(fields, {
    get: (target, key) => (key in target || typeof key === 'symbol' ? target[key] : fallback),
  });

/** A plain object that acts as a Map, as Valtio's does. Its own key `a` is not an entry. */
export function lookAlikeOf(entries) {
  const map = new Map(entries);
  const methods = ['get', 'has', 'keys', 'entries', Symbol.iterator].map((name) => [
    name,
    map[name].bind(map),
  ]);
  return {
    ...Object.fromEntries(methods),
    a: 'inner',
    size: map.size,
    [Symbol.toStringTag]: 'Map',
  };
}

/** What `defineContainer` needs for Immutable.js's Map. */
export const IMMUTABLE_MAP = {
  keys: (map) => map.keys(),
  has: (map, key) => map.has(key),
  get: (map, key) => map.get(key),
  set: (map, key, value) => map.set(key, value),
  remove: (map, key) => map.remove(key),
};
