const isObject = (value) => typeof value === 'object' && value !== null;

const tagOf = (value) => Object.prototype.toString.call(value).slice(8, -1);

/** The `[key, child]` pairs of any container, in order. An array's fields follow its elements. */
export function childrenOf(value) {
  if (!isObject(value)) return [];
  if (tagOf(value) === 'Map') return [...value];
  if (tagOf(value) === 'Set') return [...[...value].entries()];
  const pairOf = (key) => [key, value[key]];
  if (!Array.isArray(value)) return Reflect.ownKeys(value).map(pairOf);
  const fields = Object.keys(value).filter((key) => !/^\d+$/.test(key));
  return [...Array(value.length).keys(), ...fields].map(pairOf);
}

/** Tells apart classes, realms, and an object from one that inherits from another. */
function prototypeName(value) {
  const prototype = Object.getPrototypeOf(value);
  if (!prototype) return 'null';
  const realm = value instanceof Object ? '' : 'foreign ';
  return Object.hasOwn(prototype, 'constructor') ? realm + prototype.constructor.name : 'heir';
}

/** Every value in the data, at any depth. */
export const everythingIn = (value) => [
  value,
  ...childrenOf(value).flatMap(([, child]) => everythingIn(child)),
];

/**
 * A value as text that shows key order, prototypes, and absent against `undefined`. With `input`,
 * an object from there shows as a reference to it, so the text also tells what is shared.
 */
export function fingerprint(value, input) {
  const shared = everythingIn(input).filter(isObject);
  const print = (each) => {
    if (!isObject(each))
      return typeof each === 'string'
        ? JSON.stringify(each)
        : Object.is(each, -0)
          ? '-0'
          : String(each);
    if (shared.includes(each)) return `input#${shared.indexOf(each)}`;
    const children = childrenOf(each).map(([key, child]) => `${print(key)}: ${print(child)}`);
    return `${prototypeName(each)}{${children.join(', ')}}`;
  };
  return print(value);
}
