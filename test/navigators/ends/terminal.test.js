import { test } from 'vitest';
import { expectExactly } from '../../support/expectations.js';
import {
  FIRST,
  NONE,
  expectPathError,
  inc,
  multiPath,
  multiTransform,
  putval,
  select,
  terminal,
  terminalVal,
} from '../../support/library.js';

test('terminal passes the collected values and then the match to its callback', () => {
  const steps = [putval(1), putval(2), terminal((...all) => all.join())];
  expectExactly(multiTransform(steps, 3), '1,2,3');
});

test('terminalVal(NONE) removes the match', () => {
  expectExactly(multiTransform([FIRST, terminalVal(NONE)], [1, 2]), [2]);
});

test('terminal and terminalVal match nothing in a select', () => {
  expectExactly(select(multiPath(terminal(inc), terminalVal(1)), 1), []);
});

test('terminal throws and suggests terminalVal if it is passed NONE instead of a function', () => {
  expectPathError(() => terminal(NONE), 'INVALID_ARGUMENT', /use terminalVal/);
});
