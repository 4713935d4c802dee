import { test } from 'vitest';
import { expectExactly } from '../../support/expectations.js';
import { ALL, VAL, select, transform } from '../../support/library.js';

test('VAL collects the value at the point where it appears in the path', () => {
  expectExactly(select([VAL, 'a', VAL], { a: 1 }), [[{ a: 1 }, 1, 1]]);
});

test('VAL passes the collected value to a transform callback before the match', () => {
  const edit = (row, b) => row.a + b;
  expectExactly(transform([ALL, VAL, 'b'], edit, [{ a: 1, b: 2 }]), [{ a: 1, b: 3 }]);
});
