import { test } from 'vitest';
import { expectExactly } from '../../support/expectations.js';
import {
  ALL,
  STAY,
  condPath,
  expectPathError,
  inc,
  isEven,
  isNumber,
  select,
  view,
} from '../../support/library.js';

test('condPath follows the first branch whose condition matches, and matches nothing if none does', () => {
  expectExactly(select([ALL, condPath(isEven, view(inc), isNumber, STAY)], [1, 2, 'a']), [1, 3]);
});

test('condPath throws if a condition has no path after it', () => {
  expectPathError(() => condPath(isEven), 'INVALID_ARGUMENT');
});
