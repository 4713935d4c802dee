// Puts a whole test file on one engine, and fails any test that the other engine answered.

import { afterEach, beforeEach, expect, vi } from 'vitest';
import { configure } from '../../src/index.js';
import { runs } from './runs.js';

vi.mock('../../src/compile/limits.js', async (original) => ({
  ...(await original()),
  HOT_CALLS: 1,
}));

vi.mock('../../src/compile/evaluate.js', async (original) => {
  const { runs } = await import('./runs.js');
  const { evaluate } = await original();
  return {
    evaluate(source) {
      runs.attempts++;
      const traversal = evaluate(source);
      if (traversal) runs.compiled++;
      return traversal;
    },
  };
});

vi.mock('../../src/compile/compose.js', async (original) => {
  const { runs } = await import('./runs.js');
  const { shapeOf } = await import('../../src/compile/shapes.js');
  const module = await original();
  return {
    ...module,
    interpret(path, ...rest) {
      // A path that is invalid or very long has no shape, and is never generated.
      if (shapeOf(runs, path)) runs.onClosures++;
      return module.interpret(path, ...rest);
    },
  };
});

const engine = process.env.ENGINE;

beforeEach(() => {
  configure({ codegen: engine !== 'closures' });
  runs.onClosures = 0;
  runs.mayUseClosures = false;
});

afterEach(() => {
  if (engine === 'generated') {
    if (!runs.mayUseClosures) expect(runs.onClosures, 'operations that ran on closures').toBe(0);
  } else {
    expect(runs.compiled, 'functions compiled').toBe(0);
    expect(runs.attempts, 'attempts to compile').toBeLessThanOrEqual(engine === 'refused' ? 1 : 0);
  }
});
