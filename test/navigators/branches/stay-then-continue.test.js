import { expect } from 'vitest';
import { ALL, NONE, setval, stayThenContinue, view } from '../../support/library.js';
import { rows } from '../../support/rows.js';

rows('stayThenContinue', [
  [setval, [ALL, stayThenContinue(view(expect.unreachable))], NONE, [1], []],
]);
