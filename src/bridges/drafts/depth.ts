import { PathError } from '../../core/errors.js';

/** The bridges recurse over changed data. This limit stops them before the stack overflows. */
const MAX_LEVELS = 1200;

/** Returns the depth one level further down, or throws `TOO_DEEP`. */
export function deeper(depth: number): number {
  if (depth < MAX_LEVELS) return depth + 1;
  throw new PathError(
    'TOO_DEEP',
    `The Immer bridge needs changed data at most ${MAX_LEVELS} levels deep, but found more levels. Flatten the data.`,
  );
}
