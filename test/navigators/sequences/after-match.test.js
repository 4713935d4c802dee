import { test } from 'vitest';
import { expectExactly } from '../../support/expectations.js';
import { afterMatch, find, isEven, move, setval } from '../../support/library.js';

test('afterMatch inserts after the first matching element only', () => {
  expectExactly(setval(afterMatch(isEven), 0, [1, 2, 4]), [1, 2, 0, 4]);
  expectExactly(setval(afterMatch(isEven), 0, new Set([1, 2])), new Set([1, 2, 0]));
});

test('an item that is dragged up lands after the match, and not before it', () => {
  const [a, b, c] = [{ id: 'a' }, { id: 'b' }, { id: 'c' }];
  expectExactly(move(find({ id: 'c' }), afterMatch({ id: 'a' }), [a, b, c]), [a, c, b]);
});
