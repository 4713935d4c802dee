import { isArray } from '../core/forms.js';
import type { OnMatch } from '../core/navigator.js';
import { checkSteps, isNamed } from './check.js';
import type { Traversal } from './codegen/generate.js';
import { walk } from './walk.js';

/** Each operation has generated code of its own, so that its callback can be inlined there. */
export interface Operation {
  readonly writing: boolean;
  /** The code that ran last. Its own check of the path is quicker than a look-up in the cache. */
  latest: Traversal | undefined;
  hasCode: boolean;
}

export const createOperation = (writing: boolean): Operation => ({
  writing,
  latest: undefined,
  hasCode: false,
});

/** Runs a path on the walk alone. */
export function checkAndWalk(
  { writing }: Operation,
  path: unknown,
  data: unknown,
  onMatch: OnMatch,
): unknown {
  if (!isArray(path) && isNamed(path)) return walk(path.arg, data, onMatch, writing);
  const steps = isArray(path) ? path : [path];
  checkSteps(steps);
  return walk(steps, data, onMatch, writing);
}
