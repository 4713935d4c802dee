// Runs one recorded case. It also runs on Hermes, so it uses nothing of Node's.

import { NONE } from 'specter-ts';

const isNumber = (value) => typeof value === 'number';
const isEven = (value) => isNumber(value) && value % 2 === 0;
const isString = (value) => typeof value === 'string';
const only = (applies, edit) => (value) => (applies(value) ? edit(value) : value);

function size(value) {
  if (isString(value) || Array.isArray(value)) return value.length;
  return value instanceof Set ? value.size : Object.keys(value ?? {}).length;
}

const functions = {
  isNumber,
  isString,
  isEven,
  identity: (value) => value,
  size,
  isArray: Array.isArray,
  isNil: (value) => value == null,
  isOdd: (value) => isNumber(value) && !isEven(value),
  inc: only(isNumber, (n) => n + 1),
  dec: only(isNumber, (n) => n - 1),
  upper: only(isString, (text) => text.toUpperCase()),
  reverse: only(Array.isArray, (list) => [...list].reverse()),
  dropEven: only(isEven, () => NONE),
  wrap: (value) => [value],
  half: (value) => size(value) >> 1,
  list: (...values) => values,
  sum: (...values) => values.reduce((total, value) => total + (isNumber(value) ? value : 0), 0),
  anyEven: (...values) => values.some(isEven),
};

function revive(library, json, self) {
  if (Object(json) !== json) return json;
  const inner = (each) => revive(library, each, self);
  if (Array.isArray(json)) return json.map(inner);
  const revivers = {
    $none: () => NONE,
    $self: () => self,
    $fn: (name) => functions[name],
    $re: (source) => new RegExp(source),
    $set: (members) => new Set(members),
    $recursive: (body) => library.recursivePath((again) => revive(library, body, again)),
    $nav: (name) => (json.args ? library[name](...json.args.map(inner)) : library[name]),
  };
  const tag = Object.keys(revivers).find((name) => name in json);
  return tag
    ? revivers[tag](json[tag])
    : Object.fromEntries(Object.entries(json).map(([key, each]) => [key, inner(each)]));
}

/** A result as the cases record it. Clojure has one nil, and its sets have no order. */
const recorded = (result) =>
  JSON.parse(
    JSON.stringify(result, (_, value) => {
      if (value instanceof Set) return { $set: [...value].sort((a, b) => a - b) };
      return value === NONE ? { $none: true } : (value ?? null);
    }),
  );

export function resultOf(library, given) {
  const args = ['path', 'arg', 'data']
    .filter((name) => name in given)
    .map((name) => revive(library, given[name]));
  return recorded(library[given.op](...args));
}
