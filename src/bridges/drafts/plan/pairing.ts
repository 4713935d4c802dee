// Pairs the children of a container with those of its later versions, which come newest first. The
// lineage knows what a path did. In a function's result, a new object is presumed to be the new version
// of the one whose place it has.

import { is, isObject } from '../../../core/forms.js';
import { listItems } from '../../../core/items.js';
import { type Change, changesOfEntries } from '../diff.js';
import type { VersionLog } from '../version-log.js';
import type { Snapshot } from '../read/snapshot.js';

interface Knowledge {
  readonly lineage: VersionLog;
  readonly snapshot: Snapshot;
  isOld(value: object): boolean;
}

type Pair = Pick<Change, 'before' | 'after'>;

/** A copy, as V8 reads that several times faster than a frozen array. */
export const elementsOf = (list: unknown): unknown[] => [...listItems(list, 'A draft')];

function presume(parent: unknown, pairs: readonly Pair[], known: Knowledge): void {
  const { lineage, snapshot } = known;
  let leaving: Set<unknown> | undefined;
  for (const { before, after } of pairs) {
    if (!isObject(before) || !isObject(after) || lineage.follows(before, after)) continue;
    // The parts of a given value are given too.
    if (lineage.givenAs(parent)) lineage.storing(after, 'value');
    const origin = lineage.originOf(after) ?? after;
    // In a frozen result, as Immer gives, it tells nothing that a child is frozen.
    const isThere = Object.isFrozen(parent)
      ? (leaving ??= new Set(pairs.map((pair) => pair.before))).has(origin)
      : Object.isFrozen(origin) || snapshot.made?.has(origin) === true || known.isOld(origin);
    if (!isThere && !lineage.givenAs(origin)) lineage.presume(before, origin);
  }
}

/** The changes from the first version of an object or Map to the last. */
export function entryChanges(versions: readonly object[], known: Knowledge): Change[] {
  let changes: Change[] = [];
  for (let step = versions.length - 1; step > 0; step--) {
    changes = changesOfEntries(versions[step] as object, versions[step - 1] as object);
    presume(versions[step - 1], changes, known);
  }
  return versions.length > 2
    ? changesOfEntries(versions.at(-1) as object, versions[0] as object)
    : changes;
}

/** The positions that differ, if each holds a new version of its own element. It spares a long list the rest. */
export function editedInPlace(
  old: unknown[],
  fresh: unknown[],
  lineage: VersionLog,
): number[] | undefined {
  if (old.length !== fresh.length) return undefined;
  const edited: number[] = [];
  for (let at = 0; at < old.length; at++) {
    if (old[at] === fresh[at]) continue;
    if (!lineage.follows(old[at], fresh[at])) return undefined;
    edited.push(at);
  }
  return edited;
}

/** For each element of the last version of an array or Set, its position in the first, or -1. */
export function sourcesOf(versions: readonly unknown[], known: Knowledge): number[] {
  let sources: number[] | undefined;
  for (let step = versions.length - 1; step > 0; step--) {
    const earlier = sources;
    sources = sourcesIn(elementsOf(versions[step]), versions[step - 1], known);
    if (earlier) sources = sources.map((source) => earlier[source] ?? -1);
  }
  return sources ?? [];
}

function sourcesIn(old: readonly unknown[], list: unknown, known: Knowledge): number[] {
  const { lineage } = known;
  const fresh = elementsOf(list);
  const shift = old.length - fresh.length;
  const removed = lineage.removedFrom(list);
  if (removed?.size === shift) return [...old.keys()].filter((at) => !removed.has(at));

  const sources = fresh.map(() => -1);
  const pairs = (from: number, to: number): boolean =>
    (is(old[from], fresh[to]) || lineage.follows(old[from], fresh[to])) &&
    (sources[to] = from) >= 0;
  let [start, end] = [0, fresh.length];
  while (start < end && start < old.length && pairs(start, start)) start++;
  while (end > start && end + shift > start && pairs(end - 1 + shift, end - 1)) end--;

  const unpaired: number[] = [];
  for (let at = start; at < end; at++) if (shift !== 0 || !pairs(at, at)) unpaired.push(at);
  const waiting = new Map<unknown, number[]>();
  for (let at = end + shift - 1; at >= start && unpaired.length > 0; at--) {
    if (!isObject(old[at]) || (shift === 0 && sources[at] === at)) continue;
    if (!waiting.get(old[at])?.push(at)) waiting.set(old[at], [at]);
  }
  for (const at of waiting.size > 0 ? unpaired : []) {
    const version = lineage.versionsOf(fresh[at]).find((each) => waiting.get(each)?.length);
    sources[at] = waiting.get(version)?.pop() ?? -1;
  }
  if (shift === 0 && unpaired.every((at) => sources[at] === -1)) {
    presume(
      list,
      unpaired.map((at) => ({ before: old[at], after: fresh[at] })),
      known,
    );
    for (const at of unpaired) sources[at] = at;
  }
  return sources;
}
