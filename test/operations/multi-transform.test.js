import { test } from 'vitest';
import { expectExactly } from '../support/expectations.js';
import {
  NONE,
  collectOne,
  expectPathError,
  inc,
  multiPath,
  multiTransform,
  terminal,
  terminalVal,
} from '../support/library.js';
import { expectDataLastForm } from './data-last.js';

const add = (left, right) => left + right;

test('multiTransform runs the terminal of each branch in order, so later branches see earlier writes', () => {
  const result = multiTransform(
    multiPath(
      ['a', terminal(inc)],
      [collectOne('a'), 'b', terminal(add)],
      ['c', terminalVal(NONE)],
    ),
    { a: 1, b: 1, c: 1 },
  );
  expectExactly(result, { a: 2, b: 3 });
});

test('multiTransform throws if a branch does not end in a terminal', () => {
  const steps = multiPath(['a', terminalVal(2)], 'b');
  expectPathError(() => multiTransform(steps, { a: 1 }), 'MISSING_TERMINAL');
});

test('multiTransform without data returns a function of the data, and undefined counts as data', () => {
  expectDataLastForm(multiTransform, ['a', terminalVal(5)]);
});
