import { test } from 'vitest';
import { mapOf, setOf } from '../../support/collections.js';
import { Page } from '../../support/containers.js';
import { expectExactly, expectUnchanged } from '../../support/expectations.js';
import {
  ALL,
  NIL_TO_ARRAY,
  NIL_TO_SET,
  NONE,
  contains,
  expectPathError,
  multiPath,
  select,
  setval,
  transform,
} from '../../support/library.js';

const toggle = (has) => !has;

test('contains selects whether an array or a Set has the member, and false for null', () => {
  const steps = [ALL, contains(1)];
  const data = [[1], [], setOf(1), setOf(), null];
  expectExactly(select(steps, data), [true, false, true, false, false]);
});

test('contains compares as Array.prototype.includes does: it finds NaN, and 0 equals -0', () => {
  const steps = multiPath(contains(NaN), contains(0), contains(undefined));
  expectExactly(select(steps, [NaN, -0]), [true, true, false]);
});

test('toggling contains appends an absent member to an array', () => {
  expectExactly(transform(contains(1), toggle, [2]), [2, 1]);
});

test('toggling contains removes every occurrence from an array', () => {
  expectExactly(transform(contains(1), toggle, [1, 2, 1]), [2]);
});

test('toggling contains adds an absent member to a Set', () => {
  expectExactly(transform(contains(1), toggle, setOf(2)), setOf(2, 1));
});

test('toggling contains removes a member from a Set', () => {
  expectExactly(transform(contains(1), toggle, setOf(1, 2)), setOf(2));
});

test('contains keeps the class of an Array subclass', () => {
  expectExactly(transform(contains(1), toggle, Page.of(2)), Page.of(2, 1));
});

test('NONE through contains removes every occurrence, even of NaN', () => {
  expectExactly(setval(contains(NaN), NONE, [NaN, 1, NaN]), [1]);
});

test('setting contains(undefined) to false removes the holes of a sparse array', () => {
  expectExactly(setval(contains(undefined), false, new Array(2)), []);
});

test('setting contains(undefined) to true appends undefined', () => {
  expectExactly(setval(contains(undefined), true, []), [undefined]);
});

test('setting contains to true keeps an array that has the member, including its duplicates', () => {
  expectUnchanged([1, 1], (data) => setval(contains(1), true, data));
});

test('setting contains to false returns the same Set if the member is absent', () => {
  expectUnchanged(setOf(2), (data) => setval(contains(1), false, data));
});

test('setting contains to false does not create a missing collection', () => {
  expectUnchanged({}, (data) => setval(['tags', contains(1)], false, data));
});

test('NONE through contains does not create a missing collection', () => {
  expectUnchanged({}, (data) => setval(['tags', contains(1)], NONE, data));
});

test('setting contains to true on a missing collection throws, and suggests NIL_TO_SET or NIL_TO_ARRAY', () => {
  const steps = ['tags', contains(1)];
  expectPathError(() => setval(steps, true, {}), 'WRONG_CONTAINER', /NIL_TO_SET or NIL_TO_ARRAY/);
});

test('contains after NIL_TO_SET adds the member to a new Set', () => {
  expectExactly(setval(['tags', NIL_TO_SET, contains(1)], true, {}), { tags: setOf(1) });
});

test('contains after NIL_TO_ARRAY adds the member to a new array', () => {
  expectExactly(setval(['tags', NIL_TO_ARRAY, contains(1)], true, {}), { tags: [1] });
});

test.each([1, undefined, 'yes'])(
  'contains throws if it is set to %o, which is not a boolean',
  (value) => {
    const steps = contains(1);
    expectPathError(() => setval(steps, value, []), 'INVALID_REPLACEMENT');
  },
);

test.each([
  ['an object', {}],
  ['a Map', mapOf({})],
  ['a string', 'a'],
])('contains throws on %s', (_, data) => {
  const steps = contains('a');
  expectPathError(() => select(steps, data), 'WRONG_CONTAINER');
});

test('contains throws if it is called without a member', () => {
  expectPathError(() => contains(), 'INVALID_ARGUMENT');
});

test('contains throws if the member is NONE', () => {
  expectPathError(() => contains(NONE), 'INVALID_ARGUMENT');
});
