// Writing only what differs pays while little does. A value that has little in common with the old
// one, such as a new page of rows, is assigned as a plain recipe would assign it.

import { is } from '../../core/forms.js';
import { areAlike } from '../drafts/branches.js';
import { childAt } from '../drafts/children.js';
import { listKeys } from '../drafts/diff.js';
import { MANY_WRITES } from '../drafts/plan.js';
import type { Edit } from '../drafts/write.js';

/** Whether many values differ, before any object turns up that the two share. */
function differsWidely(before: unknown, after: object): boolean {
  // A Map's iterator also visits what is added on the way, and each object once.
  const pairs = new Map([[after, before as object]]);
  let differences = 0;
  for (const [fresh, old] of pairs) {
    for (const key of listKeys(fresh)) {
      const [oldChild, child] = [childAt(old, key), childAt(fresh, key)];
      if (is(oldChild, child)) {
        if (typeof child === 'object' && child) return false;
      } else if (areAlike(oldChild, child)) pairs.set(child as object, oldChild as object);
      else if (++differences > MANY_WRITES) return true;
    }
  }
  return false;
}

export function isBetterAssigned(value: unknown, { target, changes: [change] }: Edit): boolean {
  if (!change || change.after !== value || !areAlike(change.before, value)) return false;
  return !target.isHeld(change.oldKey) && differsWidely(change.before, value as object);
}
