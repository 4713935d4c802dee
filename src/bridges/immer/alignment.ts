import { is } from '../../core/forms.js';
import { NONE } from '../../core/none.js';
import type { Change } from '../drafts/diff.js';

/** How often each value is still to come. */
function tally(elements: readonly unknown[], start: number, end: number): Map<unknown, number> {
  const counts = new Map<unknown, number>();
  for (let at = start; at < end; at++)
    counts.set(elements[at], (counts.get(elements[at]) ?? 0) + 1);
  return counts;
}

const pass = (counts: Map<unknown, number>, value: unknown): unknown =>
  counts.set(value, (counts.get(value) ?? 0) - 1);

/**
 * Insertions, removals and replacements that turn one array into another, in linear time. Elements
 * are matched by reference, so one removal is one change wherever it is. The list is short, not the
 * shortest.
 */
export function alignElements(before: readonly unknown[], after: readonly unknown[]): Change[] {
  let from = 0;
  let oldEnd = before.length;
  let newEnd = after.length;
  while (from < oldEnd && from < newEnd && is(before[from], after[from])) from++;
  while (from < oldEnd && from < newEnd && is(before[oldEnd - 1], after[newEnd - 1])) {
    oldEnd--;
    newEnd--;
  }

  const oldToCome = tally(before, from, oldEnd);
  const newToCome = tally(after, from, newEnd);
  const changes: Change[] = [];
  for (let to = from; from < oldEnd || to < newEnd;) {
    const old = from < oldEnd ? before[from] : NONE;
    const fresh = to < newEnd ? after[to] : NONE;
    let takesOld = old !== NONE;
    let takesNew = fresh !== NONE;
    if (takesOld && takesNew && !is(old, fresh)) {
      // Equal primitives elsewhere are a coincidence, unless the lengths call for a shift.
      const mayMove = (value: unknown): boolean =>
        typeof value === 'object' || oldEnd - from !== newEnd - to;
      const oldReturns = mayMove(old) && Boolean(newToCome.get(old));
      const newWasThere = mayMove(fresh) && Boolean(oldToCome.get(fresh));
      if (newWasThere && (!oldReturns || is(before[from + 1], fresh))) takesNew = false;
      else if (oldReturns) takesOld = false;
    }
    if (!is(old, fresh)) {
      changes.push({
        key: to,
        before: takesOld ? old : NONE,
        after: takesNew ? fresh : NONE,
      });
    }
    if (takesOld) pass(oldToCome, before[from++]);
    if (takesNew) pass(newToCome, after[to++]);
  }
  return changes;
}
