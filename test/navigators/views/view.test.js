import { test } from 'vitest';
import { expectExactly } from '../../support/expectations.js';
import { NONE, STOP, inc, select, setval, view } from '../../support/library.js';

test('view stores its result even if the rest of the path matches nothing', () => {
  expectExactly(setval(['a', view(inc), STOP], 0, { a: 1 }), { a: 2 });
});

test('NONE through view removes the original value', () => {
  expectExactly(setval(['a', view(inc)], NONE, { a: 1 }), {});
});

test('view matches nothing if its function returns NONE', () => {
  const steps = view(() => NONE);
  expectExactly(select(steps, 1), []);
});
