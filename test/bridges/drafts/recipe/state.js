// The state that the random recipes start from.

import { freeze, immerable } from 'immer';

/** Immer drafts this class, but neither a draft nor a copy of it has the private field. */
export class Money {
  static [immerable] = true;
  #cents;

  constructor(cents) {
    this.#cents = cents;
  }

  get cents() {
    return this.#cents;
  }
}

class Counter {
  static [immerable] = true;
  n = 0;
}

/** A constant that several rows hold, and that recipes store again. */
export const DEFAULT_META = freeze({ n: 0 });

export const rowOf = (id) => ({ id, n: 0, meta: { n: 0 }, tags: [id] });
export const rowWithDefaults = (id) => ({ ...rowOf(id), meta: DEFAULT_META });
export const rowWithInstance = (id) => ({ ...rowOf(id), meta: new Counter() });

export function initial() {
  const twice = rowOf(3);
  return {
    a: [rowOf(0), rowWithDefaults(1), rowWithInstance(2), rowOf(9)],
    deep: { b: [twice, rowOf(4), twice] },
    now: rowWithDefaults(5),
    ids: [6, 7],
    entities: { 6: rowOf(6), 7: rowOf(7) },
    map: new Map([['k', rowOf(8)]]),
    set: new Set([1, 2]),
    price: new Money(1),
    selection: null,
    count: 0,
    aside: { untouched: [{}] },
  };
}

export const everyRowIn = (state) => [
  ...state.a,
  ...state.deep.b,
  ...Object.values(state.entities),
  ...state.map.values(),
  state.now,
];

/** A copy at every depth. `isLeaf` picks the objects that are used as they are. */
export function copyOf(value, isLeaf = () => false) {
  if (Object(value) !== value || value instanceof Money || isLeaf(value)) return value;
  if (Array.isArray(value)) return Array.from(value, (child) => copyOf(child, isLeaf));
  const fields = Object.entries(value).map(([name, child]) => [name, copyOf(child, isLeaf)]);
  return Object.setPrototypeOf(Object.fromEntries(fields), Object.getPrototypeOf(value));
}
