import { test } from 'vitest';
import { expectExactly, expectUnchanged } from '../../support/expectations.js';
import {
  NONE,
  expectPathError,
  inc,
  select,
  setval,
  srange,
  srangeDynamic,
  transform,
} from '../../support/library.js';

const reverse = (list) => list.reverse();

test.each([
  ['includes its start and excludes its end', 1, 3, [1, 2]],
  ['counts a negative start from the end, and clamps an end that is too large', -2, 9, [2, 3]],
  ['selects an empty array if its start is after its end', 3, 1, []],
  ['clamps a start that is too small, and counts a negative end from the end', -9, -1, [0, 1, 2]],
  ['extends to the end of the array if its end is undefined', 2, undefined, [2, 3]],
])('like Array.prototype.slice, srange %s', (_, start, end, expected) => {
  expectExactly(select(srange(start, end), [0, 1, 2, 3]), [expected]);
});

test('srange lets a callback mutate the slice that it receives', () => {
  expectExactly(transform(srange(0, 2), reverse, [1, 2, 3]), [2, 1, 3]);
});

test('srange returns the same array if the callback returns an equal copy', () => {
  expectUnchanged([1, 2, 3], (data) => transform(srange(0, 2), (part) => [...part], data));
});

test('NONE through srange removes the range', () => {
  expectExactly(setval(srange(1, 2), NONE, [1, 2, 3]), [1, 3]);
});

test('srange drops NONE from the replacement array', () => {
  expectExactly(setval(srange(0, 1), [NONE, 5], [1, 2]), [5, 2]);
});

test('srange writes $& into a string as literal text', () => {
  expectExactly(setval(srange(1, -1), '$&', 'abc'), 'a$&c');
});

test('srange throws if a range of an array is replaced by a number', () => {
  const steps = srange(0, 1);
  expectPathError(() => setval(steps, 5, [1]), 'INVALID_REPLACEMENT');
});

test('srange throws on an object', () => {
  const steps = srange(0, 1);
  expectPathError(() => select(steps, {}), 'WRONG_CONTAINER');
});

test('srange throws if a bound is NaN', () => {
  expectPathError(() => srange(NaN, 1), 'INVALID_ARGUMENT');
});

test('srangeDynamic computes its start from the array, and passes that start to the end callback', () => {
  const steps = srangeDynamic(
    (all) => all.indexOf(2),
    (_, start) => start + 1,
  );
  expectExactly(setval(steps, [], [1, 2, 3]), [1, 3]);
});

test('srangeDynamic throws if a callback returns undefined as the start', () => {
  const steps = srangeDynamic(() => undefined, inc);
  expectPathError(() => select(steps, []), 'INVALID_ARGUMENT');
});

test('writing undefined to a range of a string deletes the range', () => {
  expectExactly(setval(srange(1, 3), undefined, 'abcd'), 'ad');
});

test('on missing data, the functions of srangeDynamic receive an empty array', () => {
  const lengthOf = (list) => list.length;
  expectExactly(setval(['list', srangeDynamic(lengthOf, lengthOf)], [1], {}), { list: [1] });
});
