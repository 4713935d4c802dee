// Validates a path before any data is visited, so an invalid step throws even if the data would
// never lead to it. Only the steps of a `lazyPath` are validated later, when it is first reached.

import { DATA_COMES_LAST, fail } from '../core/errors.js';
import { isArray, isObject } from '../core/forms.js';
import { isKey } from '../core/keys.js';
import { KIND, type Navigator } from '../core/navigator.js';
import { NONE } from '../core/none.js';
import { implicitNav } from '../core/steps.js';
import { MAX_DEPTH } from './limits.js';
import type { NamedPath } from './named-path.js';
import { stepsOf } from './interpreter/interpret.js';

/** Whether the step was made by `path` or `pathOf`. Its steps are then already validated. */
export const isNamed = (step: unknown): step is NamedPath =>
  isObject(step) && (step as Partial<NamedPath>).traversals !== undefined;

function checkOtherStep(step: unknown, position: number, nesting: number): void {
  if (isArray(step)) checkSteps(step, nesting + 1);
  else if (isObject(step) ? !implicitNav(step) : !isKey(step) || step === NONE) {
    const needed = 'a key, predicate, Set, RegExp or navigator';
    const likelyCause = isObject(step) ? DATA_COMES_LAST : 'Check for a missing id';
    const fix = `${likelyCause}; for other Map keys, use keypath(key)`;
    fail('INVALID_STEP', `Step ${position} of the path`, needed, step, fix);
  }
}

/** Throws if a step is invalid, or if the path is too long or too deep. Returns `steps`. */
export function checkSteps(steps: readonly unknown[], nesting = 0): readonly unknown[] {
  const { length } = steps;
  if (length > MAX_DEPTH || nesting > MAX_DEPTH) {
    const fix = 'Check that no array holds itself, or use getIn or assocIn';
    fail(
      'TOO_DEEP',
      'A path',
      `at most ${MAX_DEPTH} steps or levels`,
      Math.max(length, nesting),
      fix,
    );
  }
  for (let index = 0; index < length; index++) {
    const step = steps[index];
    if (typeof step === 'string' || typeof step === 'function') continue;
    const kind = (step as Partial<Navigator> | undefined)?.[KIND];
    if (!kind) checkOtherStep(step, index + 1, nesting);
    else if (kind.innerPath && !isNamed(step))
      checkSteps(stepsOf(kind.innerPath((step as Navigator).arg)), nesting + 1);
  }
  return steps;
}
