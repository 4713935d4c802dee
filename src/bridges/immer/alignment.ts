import { is } from '../../core/forms.js';
import { NONE } from '../../core/none.js';
import type { Change } from '../drafts/diff.js';

/** How many times each value occurs in a part of an array. */
function countValues(
  elements: readonly unknown[],
  start: number,
  end: number,
): Map<unknown, number> {
  const counts = new Map<unknown, number>();
  for (let at = start; at < end; at++)
    counts.set(elements[at], (counts.get(elements[at]) ?? 0) + 1);
  return counts;
}

const countDown = (counts: Map<unknown, number>, value: unknown): unknown =>
  counts.set(value, (counts.get(value) ?? 0) - 1);

/**
 * Insertions, removals and replacements that turn one array into another, in linear time. Elements
 * are matched by reference, so one removal is one change wherever it is. The list of changes is short,
 * but it may not be the shortest possible.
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

  const oldRemaining = countValues(before, from, oldEnd);
  const newRemaining = countValues(after, from, newEnd);
  const changes: Change[] = [];
  for (let to = from; from < oldEnd || to < newEnd;) {
    const old = from < oldEnd ? before[from] : NONE;
    const fresh = to < newEnd ? after[to] : NONE;
    let takesOld = old !== NONE;
    let takesNew = fresh !== NONE;
    if (takesOld && takesNew && !is(old, fresh)) {
      // An equal primitive elsewhere is taken as a coincidence, unless the lengths differ.
      const mayMove = (value: unknown): boolean =>
        typeof value === 'object' || oldEnd - from !== newEnd - to;
      const oldComesLater = mayMove(old) && Boolean(newRemaining.get(old));
      const newWasLater = mayMove(fresh) && Boolean(oldRemaining.get(fresh));
      if (newWasLater && (!oldComesLater || is(before[from + 1], fresh))) takesNew = false;
      else if (oldComesLater) takesOld = false;
    }
    if (!is(old, fresh)) {
      changes.push({
        key: to,
        before: takesOld ? old : NONE,
        after: takesNew ? fresh : NONE,
      });
    }
    if (takesOld) countDown(oldRemaining, before[from++]);
    if (takesNew) countDown(newRemaining, after[to++]);
  }
  return changes;
}
