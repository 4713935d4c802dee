import { expect } from 'vitest';
import { NONE, inc, parser, setval, transform } from '../../support/library.js';
import { SAME, rows } from '../../support/rows.js';

rows('parser', [
  [transform, [parser(JSON.parse, JSON.stringify), 'n'], inc, '{ "n": 1 }', '{"n":2}'],
  [setval, [parser(JSON.parse, expect.unreachable), 'n'], 1, '{ "n": 1 }', SAME],
  [setval, ['a', parser(Number, expect.unreachable)], NONE, { a: '1' }, {}],
]);
