// Puts a whole test file on one engine. `library.js` fails a call that the other engine answered.

import { configure } from 'specter-ts';
import { afterEach, expect } from 'vitest';
import { generated } from './generated.js';

const engine = process.env.ENGINE;

configure({ codegen: engine !== 'interpreted' && 'eager' });

afterEach(() => {
  if (engine === 'generated') return;
  expect(generated.sources, 'sources compiled').toEqual([]);
  expect(generated.attempts, 'attempts to compile').toBeLessThanOrEqual(
    engine === 'refused' ? 1 : 0,
  );
});
