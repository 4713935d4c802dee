const isObject = (value) => typeof value === 'object' && value !== null;

/** The `[key, child]` pairs of any container, in order. */
export function childrenOf(value) {
  if (!isObject(value)) return [];
  if (value instanceof Map) return [...value];
  if (value instanceof Set || Array.isArray(value)) return [...[...value].entries()];
  return Reflect.ownKeys(value).map((key) => [key, value[key]]);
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
    return `${Object.getPrototypeOf(each)?.constructor.name ?? 'null'}{${children.join(', ')}}`;
  };
  return print(value);
}
