// Pairs the children of a container with those of its new version. The lineage knows what a path did.
// In a function's result, a new object counts as the new version of the one whose place it has.

import { type Dictionary, type Fields, is, isObject } from '../../core/forms.js';
import { listItems } from '../../core/items.js';
import { shallowCopy } from './children.js';
import { type Change, changesOfEntries, holds, listKeys } from './diff.js';
import type { Lineage } from './lineage.js';

const NOWHERE = -1;

export const elementsOf = (list: unknown): readonly unknown[] => listItems(list, 'A draft');

export class Pairing {
  /** The versions that only their place speaks for. */
  readonly presumed = new Set<unknown>();

  constructor(
    readonly lineage: Lineage,
    /** Whether a value was there before the updater ran, or is frozen. */
    readonly isExisting: (value: object) => boolean,
  ) {}

  /** The changes from the first version of an object or Map to the last, which come newest first. */
  entries(versions: readonly object[]): Change[] {
    const [after, before] = [versions[0], versions.at(-1)] as [object, object];
    let changes: Change[] = [];
    for (let step = versions.length - 1; step > 0; step--) {
      const parent = versions[step - 1] as object;
      changes = changesOfEntries(versions[step] as object, parent);
      this.#presume(parent, changes);
    }
    if (versions.length === 2) return changes;
    // A key that was removed and added again has gone to the end.
    const staying = shallowCopy(before);
    for (const key of listKeys(before)) {
      if (versions.every((version) => holds(version, key))) continue;
      if (staying instanceof Map) (staying as Dictionary).delete(key);
      else delete (staying as Fields)[key as PropertyKey];
    }
    return [...changesOfEntries(before, staying), ...changesOfEntries(staying, after)];
  }

  /** For each element of the last version of an array or Set, its position in the first, or -1. */
  sources(versions: readonly object[]): number[] {
    let sources: number[] | undefined;
    for (let step = versions.length - 1; step > 0; step--) {
      const earlier = sources;
      sources = this.#sourcesIn(elementsOf(versions[step]), versions[step - 1] as object);
      if (earlier) sources = sources.map((source) => earlier[source] ?? NOWHERE);
    }
    return sources ?? [];
  }

  #sourcesIn(old: readonly unknown[], list: object): number[] {
    const { lineage } = this;
    const fresh = elementsOf(list);
    const shift = old.length - fresh.length;
    const removed = new Set(lineage.removedFrom(list));
    if (shift > 0 && removed.size === shift)
      return [...old.keys()].filter((at) => !removed.has(at));

    const sources: number[] = Array<number>(fresh.length).fill(NOWHERE);
    const pairs = (from: number, to: number): boolean =>
      (is(old[from], fresh[to]) || lineage.follows(old[from], fresh[to])) &&
      (sources[to] = from) >= 0;
    let [start, end] = [0, fresh.length];
    while (start < end && start < old.length && pairs(start, start)) start++;
    while (end > start && end + shift > start && pairs(end - 1 + shift, end - 1)) end--;

    const unpaired: number[] = [];
    for (let at = start; at < end; at++) if (shift !== 0 || !pairs(at, at)) unpaired.push(at);
    const waiting = new Map<unknown, number[]>();
    for (let at = end + shift - 1; at >= start; at--) {
      if (!isObject(old[at]) || (shift === 0 && sources[at] === at)) continue;
      if (!waiting.get(old[at])?.push(at)) waiting.set(old[at], [at]);
    }
    for (const at of waiting.size > 0 ? unpaired : []) {
      const version = lineage.versionsOf(fresh[at]).find((each) => waiting.get(each)?.length);
      sources[at] = waiting.get(version)?.pop() ?? NOWHERE;
    }
    if (shift === 0 && unpaired.every((at) => sources[at] === NOWHERE)) {
      this.#presume(
        list,
        unpaired.map((at) => ({ before: old[at], after: fresh[at] })),
      );
      for (const at of unpaired) sources[at] = at;
    }
    return sources;
  }

  #presume(parent: object, changes: readonly Pick<Change, 'before' | 'after'>[]): void {
    const { lineage } = this;
    let leaving: Set<unknown> | undefined;
    for (const { before, after } of changes) {
      if (!isObject(before) || !isObject(after) || lineage.follows(before, after)) continue;
      // The parts of a given value are given too.
      if (lineage.givenAs(parent)) lineage.storing(after, 'value');
      const oldest = lineage.versionsOf(after).at(-1) as object;
      // In a frozen result, as Immer gives, it tells nothing that a child is frozen.
      const isNew = Object.isFrozen(parent)
        ? !(leaving ??= new Set(changes.map((change) => change.before))).has(oldest)
        : !this.isExisting(oldest);
      if (!isNew || lineage.givenAs(oldest)) continue;
      lineage.made(before, oldest);
      this.presumed.add(oldest);
    }
  }
}
