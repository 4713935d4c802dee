import { test } from 'vitest';
import { expectExactly } from '../../support/expectations.js';
import { KEYED_VALS, collected, isEven, select, selected } from '../../support/library.js';

test('collected inside selected tests the values that the outer path collected', () => {
  expectExactly(select([KEYED_VALS, selected(collected(isEven))], ['a', 'b']), [[0, 'a']]);
});
