import { test } from 'vitest';
import { expectExactly } from '../../support/expectations.js';
import { beforeMatch, find, isEven, move, setval } from '../../support/library.js';

test('beforeMatch inserts before the first matching element only', () => {
  expectExactly(setval(beforeMatch(isEven), 0, [1, 2, 4]), [1, 0, 2, 4]);
  expectExactly(setval(beforeMatch(isEven), 0, new Set([2, 4])), new Set([0, 2, 4]));
});

test('an item that is dragged down lands before the match, and not after it', () => {
  const [a, b, c] = [{ id: 'a' }, { id: 'b' }, { id: 'c' }];
  expectExactly(move(find({ id: 'a' }), beforeMatch({ id: 'c' }), [a, b, c]), [b, a, c]);
});
