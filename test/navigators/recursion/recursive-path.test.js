import { test } from 'vitest';
import { expectExactly } from '../../support/expectations.js';
import {
  ALL,
  KEYED_VALS,
  NONE,
  STAY,
  STOP,
  compact,
  expectPathError,
  ifPath,
  inc,
  isEven,
  recursivePath,
  select,
  setval,
  view,
} from '../../support/library.js';

const LEAVES = recursivePath((self) => ifPath(Array.isArray, [ALL, self], STAY));

test('NONE through recursivePath removes matches at every depth', () => {
  expectExactly(setval([LEAVES, isEven], NONE, [1, [2, [3]]]), [1, [[3]]]);
});

test('recursivePath keeps the values collected at each level', () => {
  const steps = recursivePath((self) => ifPath(Array.isArray, [KEYED_VALS, self], STAY));
  const result = select(steps, [[7], 8]);
  expectExactly(result, [
    [0, 0, 7],
    [1, 8],
  ]);
});

test('recursivePath runs the steps after the recursive call once for each level', () => {
  const steps = recursivePath((self) => ifPath(Array.isArray, [ALL, self, view(inc)], STAY));
  expectExactly(select(steps, [0, [0]]), [1, 2]);
});

test('compact inside recursivePath removes the nested arrays that become empty', () => {
  const steps = ['a', recursivePath((self) => ifPath(Array.isArray, compact(ALL, self), isEven))];
  expectExactly(setval(steps, NONE, { a: [[2], [1]] }), { a: [[1]] });
});

test('recursivePath throws on an invalid step, even one that is never reached', () => {
  const steps = recursivePath(() => [STOP, undefined]);
  expectPathError(() => select(steps, 1), 'INVALID_STEP');
});

test('recursivePath throws TOO_DEEP if the path consists only of itself', () => {
  const steps = recursivePath((self) => self);
  expectPathError(() => select(steps, 1), 'TOO_DEEP');
});
