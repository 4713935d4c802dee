// V8 compiles a RegExp on its first two uses. If the stack is too full for that, it throws a SyntaxError
// or ends the process. So this test needs a library that has not handled an overflow yet. It cannot run
// on `src`, because Vitest's module loader swallows an overflow that happens while an import is read.

import { ALL, STAY, ifPath, recursivePath, select } from 'specter-ts';
import { expect, test } from 'vitest';

const LEAVES = recursivePath((self) => ifPath(Array.isArray, [ALL, self], STAY));

const nested = (depth) => Array.from({ length: depth }).reduce((inner) => [inner], 0);

test('a recursive path that starts on a nearly full stack throws only overflow errors', () => {
  // One ordinary error makes V8 compile the functions that handle errors.
  expect(() => select([LEAVES, () => JSON.parse('')], nested(40))).toThrow(SyntaxError);

  const data = nested(200);
  const errors = [];
  // Fills the stack, and then tries the call again each time that one more frame has been freed.
  function tryNearTheLimit() {
    try {
      return tryNearTheLimit();
    } catch (error) {
      errors[errors.length] = error;
      return select(LEAVES, data);
    }
  }

  expect(tryNearTheLimit()).toEqual([0]);
  const types = new Set(errors.map((error) => error.code ?? error.name));
  expect(types).toEqual(new Set(['RangeError', 'TOO_DEEP']));
});
