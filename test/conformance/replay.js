// Runs one recorded case. This file also runs on Hermes, so it must not use Node APIs.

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

/** Builds the value or path that `json` describes. README.md in this folder lists the tags. */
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

/**
 * Converts a result to the format of the recorded cases. Clojure has only `nil`, so `undefined`
 * becomes `null`. Its sets have no order, so their members are sorted.
 */
const toRecordedFormat = (result) =>
  JSON.parse(
    JSON.stringify(result, (_, value) => {
      if (value instanceof Set) return { $set: [...value].sort((a, b) => a - b) };
      return value === NONE ? { $none: true } : (value ?? null);
    }),
  );

export function resultOf(library, testCase) {
  const args = ['path', 'arg', 'data']
    .filter((name) => name in testCase)
    .map((name) => revive(library, testCase[name]));
  return toRecordedFormat(library[testCase.op](...args));
}
