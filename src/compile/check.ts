// A bad step is refused before any data is visited, even if the path would never reach it.

import { fail } from '../core/errors.js';
import { isArray, isObject } from '../core/forms.js';
import { isKey } from '../core/keys.js';
import { KIND } from '../core/navigator.js';
import { NONE } from '../core/none.js';
import { navigatorOf } from '../core/steps.js';
import { MAX_DEPTH } from './limits.js';
import type { NamedPath } from './named-path.js';
import { stepsOf } from './walk.js';

/** Whether the step is made by `path` or `pathOf`, which checked it once and for all. */
export const isNamed = (step: unknown): step is NamedPath =>
  isObject(step) && (step as Partial<NamedPath>).traversals !== undefined;

function checkStep(step: unknown, position: number, nesting: number): void {
  const navigator = isObject(step) && !isArray(step) && navigatorOf(step);
  if (isArray(step)) {
    checkSteps(step, nesting + 1);
  } else if (navigator) {
    const { innerPath } = navigator[KIND];
    if (innerPath && !isNamed(step)) checkSteps(stepsOf(innerPath(navigator.arg)), nesting + 1);
  } else if (!isKey(step) || step === NONE) {
    const needed = 'a key, predicate, Set, RegExp or navigator';
    const fix = 'Check for a missing id; for other Map keys, use keypath(key)';
    fail('INVALID_STEP', `Step ${position} of the path`, needed, step, fix);
  }
}

export function checkSteps(steps: readonly unknown[], nesting = 0): void {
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
    if (typeof step !== 'string' && typeof step !== 'function') checkStep(step, index + 1, nesting);
  }
}
