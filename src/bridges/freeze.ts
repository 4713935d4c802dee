import { isDraft } from 'immer';
import { type Fields, isArray, isPlainObject } from '../core/forms.js';

/** Deeper than this, as on a cycle, the job is left to Immer. */
const MAX_LEVELS = 32;

/**
 * Freezes what is new in the successor of a frozen state, and tells whether all of it is now
 * frozen. Immer would do the same, but by examining every element of a changed array, where
 * comparing with the old one is several times faster. Anything but arrays and plain objects is left
 * to Immer.
 */
export function freezeChanges(old: unknown, value: unknown, depth = 0): boolean {
  if (typeof value !== 'object' || !value) return true;
  if (isDraft(value)) return false;
  if (Object.isFrozen(value)) return true;
  if (depth > MAX_LEVELS) return false;
  if (isArray(value)) {
    const before = isArray(old) ? old : [];
    for (let at = 0; at < value.length; at++) {
      if (value[at] !== before[at] && !freezeChanges(before[at], value[at], depth + 1))
        return false;
    }
  } else {
    if (!isPlainObject(value)) return false;
    const before = Object(old) as Fields;
    for (const key of Object.keys(value)) {
      if (value[key] !== before[key] && !freezeChanges(before[key], value[key], depth + 1))
        return false;
    }
  }
  Object.freeze(value);
  return true;
}
