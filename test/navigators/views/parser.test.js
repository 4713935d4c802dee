import { expect, test } from 'vitest';
import { expectExactly, expectUnchanged } from '../../support/expectations.js';
import { NONE, inc, parser, setval, transform } from '../../support/library.js';

test('parser parses the value, and converts the edited result back', () => {
  expectExactly(transform([parser(JSON.parse, JSON.stringify), 'n'], inc, '{ "n": 1 }'), '{"n":2}');
});

test('parser keeps the original text, without converting back, if nothing changed', () => {
  const steps = [parser(JSON.parse, expect.unreachable), 'n'];
  expectUnchanged('{ "n": 1 }', (data) => setval(steps, 1, data));
});

test('NONE through parser removes the key without converting back', () => {
  expectExactly(setval(['a', parser(Number, expect.unreachable)], NONE, { a: '1' }), {});
});
