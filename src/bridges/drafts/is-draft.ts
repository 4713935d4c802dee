// Telling a draft from a value. Nothing here imports Immer, so it holds for any copy and any build.

import { IMMER_STATE } from '../../core/copies.js';
import { PathError } from '../../core/errors.js';
import { type Fields, isArray, isObject } from '../../core/forms.js';

export const finished = (): PathError =>
  new PathError(
    'NOT_A_DRAFT',
    'A draft can be read only while its recipe runs, but this one has ended. Use the state that the recipe produced, and do not await inside a recipe.',
  );

function isRevoked(value: object): boolean {
  try {
    // The one question that a live proxy answers without running a trap.
    isArray(value);
    return false;
  } catch {
    return true;
  }
}

export function isDraft(value: unknown): value is object {
  if (!isObject(value)) return false;
  try {
    return isObject((value as Fields)[IMMER_STATE]);
  } catch (error) {
    throw isRevoked(value) ? finished() : error;
  }
}
