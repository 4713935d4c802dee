// Plans for the real drafts what the updater has done to their stand-ins. See `read/focus.ts`.

import { Form, is, isObject } from '../../../core/forms.js';
import { NONE } from '../../../core/none.js';
import { childAt, hasKey, listKeys } from '../children.js';
import type { EditOptions } from '../edit-context.js';
import type { Branch, StandIn } from '../read/focus.js';
import type { Route } from '../read/routes.js';
import type { VersionLog } from '../version-log.js';
import type { Planner } from './planner.js';

const childOrNone = (container: object, key: unknown): unknown =>
  childAt(container, key) ?? (hasKey(container, key) ? childAt(container, key) : NONE);

/** Whether a change below the stand-in may be written field by field, and not stored whole. */
export function mayEditThroughDrafts(standIn: StandIn, options: EditOptions): boolean {
  const { target, branches } = standIn;
  for (const { key, child, standIn: below } of branches ?? []) {
    if (!isObject(child)) continue;
    const mayEdit = below
      ? mayEditThroughDrafts(below, options)
      : options.keepsPatchesSmall || !target.acceptsDrafts || target.heldAt(key, child) !== child;
    if (mayEdit) return true;
  }
  return false;
}

/** New keys must be added in the order in which the result has them. */
function inOrderOf(result: object, branches: Branch[]): Branch[] {
  if (branches.length < 2) return branches;
  const positions = new Map(listKeys(result).map((key, position) => [key, position]));
  const positionOf = ({ key }: Branch): number => positions.get(key) ?? -1;
  return [...branches].sort((left, right) => positionOf(left) - positionOf(right));
}

/** Appends the result's items. If the stand-in had a member, `contains` has removed it. */
function planAdditions({ target, value }: StandIn, result: object, planner: Planner): void {
  const isNew = (item: unknown): boolean =>
    target.form !== Form.Set || !(target.draft as Set<unknown>).has(item);
  planner.append(target, [...(result as unknown[])].filter(isNew), [...(value as unknown[])]);
}

export function planStandIn(
  standIn: StandIn,
  result: object,
  log: VersionLog,
  planner: Planner,
): void {
  const { target, value, branches } = standIn;
  if (value === result) return;
  if (!branches) {
    planAdditions(standIn, result, planner);
    return;
  }
  for (const { key, child: before, standIn: below } of inOrderOf(result, branches)) {
    const after = childOrNone(result, key);
    if (below) {
      planStandIn(below, after as object, log, planner);
    } else if (
      log.isWatching &&
      before !== NONE &&
      after !== NONE &&
      log.wasKeyEverAbsent(result, key)
    ) {
      // One stage removed the key and a later stage added it again, so it has moved to the end.
      planner.change(target, key, before, NONE);
      planner.change(target, key, NONE, after);
    } else if (!is(before, after)) {
      // An unwatched path reported no versions. Its result is a version unless `setval` stored it.
      if (!log.isWatching && !log.isReplacement(after)) log.made(before, after);
      planner.change(target, key, before, after);
    }
  }
}

/**
 * Handles a `setval` of the object that was there already. The data has not changed, but a plain
 * assignment would still unlink a draft that the recipe holds. We can do the same if the path has
 * only keys, because only then do we know where the value was written.
 */
export function planSameValue(
  root: StandIn,
  routes: Route[],
  log: VersionLog,
  planner: Planner,
): void {
  if (routes.length !== 1) return;
  let standIn = root;
  for (let level = 1; level < (routes[0] as Route).steps.length; level++) {
    const below = standIn.branches?.[0]?.standIn;
    if (!below) return;
    standIn = below;
  }
  for (const { key, child } of standIn.branches ?? [])
    if (isObject(child) && log.isFromCaller(child)) planner.unlink(standIn.target, key, child);
}
