// Pairs each child of a changed container with the old child that it came from. The log knows what
// the paths did. In a function's result, children are paired by identity, and then by their place.
//
// A container may have gone through several versions, one for each stage of a `flow`. The functions
// here take all versions, newest first, and compare them one step at a time.

import { is, isObject } from '../../../core/forms.js';
import { elementsOf } from '../children.js';
import { type Change, changesOfEntries } from '../diff.js';
import type { EditContext } from '../edit-context.js';
import type { VersionLog } from '../version-log.js';
import { NEW, type OldIndexes } from '../writes.js';

type Pair = Pick<Change, 'before' | 'after'>;

/**
 * Logs each new object as a version of the old object in its place, as `{ ...row, done: true }` is.
 * An object that already existed, or that `setval` stored, is not a version: it replaces the old one.
 */
function assumeVersions(container: unknown, pairs: readonly Pair[], context: EditContext): void {
  const { log } = context.run;
  let formerSiblings: Set<unknown> | undefined;
  for (const { before, after } of pairs) {
    if (!isObject(before) || !isObject(after) || log.isVersionOf(before, after)) continue;
    log.inheritReplacement(container, after);
    const origin = log.earliestVersionOf(after) ?? after;
    if (log.isReplacement(origin)) continue;
    // Everything in a frozen result is frozen, so there only a former sibling is known to have existed.
    if (Object.isFrozen(container)) formerSiblings ??= new Set(pairs.map((pair) => pair.before));
    const existed = formerSiblings ? formerSiblings.has(origin) : context.isExisting(origin);
    if (!existed) log.assumeVersion(before, origin);
  }
}

/** The changes from the oldest version of an object or Map to the newest. */
export function changedEntries(versions: readonly object[], context: EditContext): Change[] {
  let changes: Change[] = [];
  for (let step = versions.length - 1; step > 0; step--) {
    changes = changesOfEntries(versions[step] as object, versions[step - 1] as object);
    assumeVersions(versions[step - 1], changes, context);
  }
  return versions.length > 2
    ? changesOfEntries(versions.at(-1) as object, versions[0] as object)
    : changes;
}

/** Two versions of a list, one step apart. */
interface ListStep {
  /** The earlier array or Set, whose elements are `old`. */
  readonly before: unknown;
  readonly old: readonly unknown[];
  readonly fresh: readonly unknown[];
  readonly log: VersionLog;
}

/** Whether the new element is the old element, or what one of the updater's own paths made of it. */
function isSameItem({ before, old, fresh, log }: ListStep, from: number, to: number): boolean {
  if (is(old[from], fresh[to])) return true;
  // If a list holds one row twice and an earlier stage has edited one of the two, the edited row is a
  // version of the other one too. So only an edit that was made in this step counts.
  return log.isCertainVersionOf(old[from], fresh[to]) && !log.wasMadeBefore(fresh[to], before);
}

/**
 * Finds an old index for each of the `unpaired` new elements, among the `unused` old ones. Identity
 * comes first. In `[setval('id', 9, row), row]`, the second element is the old row, and the first is
 * only a copy of it. Primitives are left unpaired, because they have no drafts.
 */
function findOldIndexes(step: ListStep, unused: number[], unpaired: number[]): OldIndexes {
  const { old, fresh, log } = step;
  // A list may hold an object twice. The indexes are stored in reverse, so that `pop` takes the first.
  const indexesOf = new Map<unknown, number[]>();
  for (let at = unused.length - 1; at >= 0 && unpaired.length > 0; at--) {
    const from = unused[at] as number;
    const indexes = indexesOf.get(old[from]);
    if (indexes) indexes.push(from);
    else if (isObject(old[from])) indexesOf.set(old[from], [from]);
  }
  const byIdentity = unpaired.map((to) => indexesOf.get(fresh[to])?.pop() ?? NEW);
  return byIdentity.map((from, at) => {
    if (from !== NEW || indexesOf.size === 0) return from;
    const versions = log.versionsOf(fresh[unpaired[at] as number]);
    const source = versions.find((version) => indexesOf.get(version)?.length);
    return indexesOf.get(source)?.pop() ?? NEW;
  });
}

/** Returns `undefined` if no element has moved. Each changed element is then paired by its place. */
function pairSameLength(
  step: ListStep,
  list: unknown,
  context: EditContext,
): OldIndexes | undefined {
  const { old, fresh } = step;
  const changed: number[] = [];
  for (let at = 0; at < old.length; at++)
    if (old[at] !== fresh[at] && !isSameItem(step, at, at)) changed.push(at);
  if (changed.length === 0) return undefined;

  const found = findOldIndexes(step, changed, changed);
  if (found.every((from, at) => from === NEW || from === changed[at])) {
    const pairs = changed.map((at) => ({ before: old[at], after: fresh[at] }));
    assumeVersions(list, pairs, context);
    return undefined;
  }
  const oldIndexes = old.map((_, at) => at);
  changed.forEach((to, at) => (oldIndexes[to] = found[at] as number));
  return oldIndexes;
}

function range(start: number, end: number): number[] {
  const numbers: number[] = [];
  for (let number = start; number < end; number++) numbers.push(number);
  return numbers;
}

/** Most insertions and removals leave both ends alone, so only the part between them is searched. */
function pairResized(step: ListStep, insertedAt = Infinity): OldIndexes {
  const { old, fresh } = step;
  let start = 0;
  let oldEnd = old.length;
  let newEnd = fresh.length;
  // An inserted element may be identical to its neighbour, so the common start has to end before it.
  const maxStart = Math.min(oldEnd, newEnd, insertedAt);
  while (start < maxStart && isSameItem(step, start, start)) start++;
  while (start < oldEnd && start < newEnd && isSameItem(step, oldEnd - 1, newEnd - 1)) {
    oldEnd--;
    newEnd--;
  }
  const middle = findOldIndexes(step, range(start, oldEnd), range(start, newEnd));
  return range(0, start).concat(middle, range(oldEnd, old.length));
}

function pairOneStep(
  before: unknown,
  after: unknown,
  context: EditContext,
): OldIndexes | undefined {
  const { log } = context.run;
  const step = { before, old: elementsOf(before), fresh: elementsOf(after), log };
  const { length } = step.old;
  if (length === step.fresh.length) return pairSameLength(step, after, context);
  // If the logged removals explain the whole change of length, nothing has to be compared.
  const removed = log.indexesRemovedFor(after);
  return removed?.size === length - step.fresh.length
    ? range(0, length).filter((at) => !removed.has(at))
    : pairResized(step, log.indexInsertedFor(after));
}

/** Pairs the newest version of an array or Set with the oldest. Returns `undefined` if no index changes. */
export function pairElements(
  versions: readonly unknown[],
  context: EditContext,
): OldIndexes | undefined {
  let oldIndexes: OldIndexes | undefined;
  for (let step = versions.length - 1; step > 0; step--) {
    const earlier = oldIndexes;
    const later = pairOneStep(versions[step], versions[step - 1], context);
    oldIndexes = earlier && later ? later.map((from) => earlier[from] ?? NEW) : (earlier ?? later);
  }
  return oldIndexes;
}
