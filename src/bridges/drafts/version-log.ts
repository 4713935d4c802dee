// Records which value is a new version of which, while the updater runs. Comparing the result with
// the input cannot tell an edited row from a different row in its place. The difference matters,
// because a draft that the recipe holds must follow an edit, and must not follow a replacement.

import { is, isArray, isObject } from '../../core/forms.js';
import { toArrayIndex } from '../../core/indices.js';
import type { Journal } from '../../core/journal.js';
import { NONE } from '../../core/none.js';
import { type Frame, type Watcher, watching } from '../../core/watching.js';
import { hasKey } from './children.js';
import type { Route } from './read/routes.js';

/** `after` is a new version of `before`. */
interface Link {
  readonly before: object;
  readonly after: object;
  /** Increases with each value that gets a link. A child is linked before its container. */
  readonly order: number;
  /**
   * It is true if one of the updater's own paths made the change. It is false for a change inside a
   * callback, because the callback may mean its result as an edit or as a separate copy.
   */
  isCertain: boolean;
}

export class VersionLog implements Journal {
  /** The first link that leads to each value. */
  #linkTo: Map<unknown, Link> | undefined;
  /** Further links to a value, such as a constant that a callback returns twice, by their start. */
  #extraLinkFrom: Map<unknown, Link> | undefined;
  /** For each list that a path has removed elements from, their old indexes. */
  #removedIndexes: Map<unknown, Set<number>> | undefined;
  /** The same indexes while the new list is still being built, by the old list's frame. */
  #pendingRemovals: Map<Frame, Set<number>> | undefined;
  /** For each list that a path has inserted an element into, that element's index. */
  #insertedIndexes: Map<unknown, number> | undefined;
  /** The values that `setval` or `contains` stored, and who supplied each. */
  #replacements: Map<unknown, 'caller' | 'callback'> | undefined;
  #members: Set<unknown> | undefined;
  #movedItems: Set<unknown> | undefined;
  #lastStored: unknown;
  /**
   * How many watched operations are running. At 1, one of the updater's own paths is running, and
   * above that an operation inside a callback. An updater of unknown paths counts as such a callback.
   */
  #nesting: number;
  /** The routes that must run in their rewritten form. The last is the next to run. */
  #rewrittenRoutes: Route[] | undefined;
  /** If false, paths run unobserved and at full speed. */
  readonly isWatching: boolean;

  /** `routes` is `undefined` if the updater is, or includes, a function whose paths are not known. */
  constructor(routes: Route[] | undefined, options: { readonly isWatching: boolean }) {
    this.#nesting = routes ? 0 : 1;
    this.isWatching = options.isWatching;
    for (const route of routes ?? [])
      if (route.isRewritten) (this.#rewrittenRoutes ??= []).push(route);
    this.#rewrittenRoutes?.reverse();
  }

  get #isBetweenOwnPaths(): boolean {
    return this.#nesting === 0;
  }

  get #isInNestedOperation(): boolean {
    return this.#nesting > 1;
  }

  watch(path: unknown): unknown {
    const isRewritten = this.#isBetweenOwnPaths && this.#rewrittenRoutes?.at(-1)?.path === path;
    const steps = (isRewritten ? this.#rewrittenRoutes?.pop()?.steps : undefined) ?? path;
    return this.isWatching ? watching(steps, this.#startOperation()) : steps;
  }

  #startOperation(): Watcher {
    const outerNesting = this.#nesting++;
    return {
      onResult: (frame, result) => {
        this.#noteResult(frame, result, outerNesting === 0);
        // The frame of the root is the last to end.
        if (!frame.above) this.#nesting = outerNesting;
        return result;
      },
    };
  }

  #noteResult(frame: Frame, result: unknown, isCertain: boolean): void {
    if (result === NONE) this.#noteRemoval(frame);
    else if (!is(frame.value, result) && result !== this.#lastStored) {
      this.#link(frame.value, result, isCertain);
      const removed = this.#pendingRemovals?.get(frame);
      if (removed) (this.#removedIndexes ??= new Map()).set(result, removed);
    }
  }

  /** Notes the index and not the value, because a list may hold one object twice. */
  #noteRemoval({ above, key }: Frame): void {
    if (!above || !isArray(above.value) || toArrayIndex(key) === Infinity) return;
    const removed = this.#pendingRemovals?.get(above) ?? new Set();
    (this.#pendingRemovals ??= new Map()).set(above, removed.add(toArrayIndex(key)));
  }

  made(before: unknown, after: unknown): void {
    this.#link(before, after, this.#isBetweenOwnPaths);
  }

  /** Notes that `after` is taken for a version of `before`, only because it is in the same place. */
  assumeVersion(before: object, after: object): void {
    this.#link(before, after, false);
  }

  #link(before: unknown, after: unknown, isCertain: boolean): void {
    if (!isObject(before) || !isObject(after) || before === after) return;
    const link = { before, after, order: this.#linkTo?.size ?? 0, isCertain };
    if (!this.#linkTo?.has(after)) {
      (this.#linkTo ??= new Map()).set(after, link);
    } else if (!this.isVersionOf(before, after)) {
      (this.#extraLinkFrom ??= new Map()).set(before, link);
    } else if (isCertain) {
      // A callback made `after` with a core operation, and has now returned it for `before`.
      for (const each of this.#linksBack(after, before)) each.isCertain = true;
    }
  }

  inserted(list: unknown, index: number): void {
    (this.#insertedIndexes ??= new Map()).set(list, index);
  }

  storing(value: unknown, as: 'value' | 'member' | 'moved item'): void {
    this.#lastStored = value;
    if (!isObject(value)) return;
    if (as === 'moved item') {
      (this.#movedItems ??= new Set()).add(value);
      return;
    }
    (this.#replacements ??= new Map()).set(
      value,
      this.#isInNestedOperation ? 'callback' : 'caller',
    );
    if (as === 'member') (this.#members ??= new Set()).add(value);
  }

  /** If the container is a replacement, then so is its child. */
  inheritReplacement(container: unknown, child: object): void {
    const supplier = this.#replacements?.get(container);
    if (supplier) this.#replacements?.set(child, supplier);
  }

  /** Whether `setval` or `contains` stored the value. It is then no version of what it replaces. */
  isReplacement(value: unknown): boolean {
    return this.#replacements?.has(value) === true;
  }

  /** Whether `contains` stored the value. It will be looked up by identity, so it must not be copied. */
  isMember(value: unknown): boolean {
    return this.#members?.has(value) === true;
  }

  wasMoved(value: unknown): boolean {
    return this.#movedItems?.has(value) === true;
  }

  /** Whether the updater was built with this replacement. It cannot then have come from the snapshot. */
  isFromCaller(value: unknown): boolean {
    return this.#replacements?.get(value) === 'caller';
  }

  /** All values for which `isFromCaller` is true. */
  callerValues(): object[] {
    return [...(this.#replacements?.keys() ?? [])].filter((value) =>
      this.isFromCaller(value),
    ) as object[];
  }

  /** The indexes that a path removed from the previous version of this list. */
  indexesRemovedFor(list: unknown): ReadonlySet<number> | undefined {
    return this.#removedIndexes?.get(list);
  }

  /** The index at which a path inserted an element, to make this list. */
  indexInsertedFor(list: unknown): number | undefined {
    return this.#insertedIndexes?.get(list);
  }

  /** The links from a value back to `old`, or to its first version if `old` is not among them. */
  #linksBack(value: unknown, old: unknown): Link[] {
    const links: Link[] = [];
    const extra = this.#extraLinkFrom?.get(old);
    // A callback may return an earlier version again. The limit ends the cycle that this makes.
    const limit = this.#linkTo?.size ?? 0;
    for (let version = value; version !== old && links.length <= limit;) {
      const link = extra?.after === version ? extra : this.#linkTo?.get(version);
      if (!link) break;
      links.push(link);
      version = link.before;
    }
    return links;
  }

  /** The value and its earlier versions, newest first. The list stops at `old`. */
  versionsOf(value: unknown, old: unknown = NONE): unknown[] {
    const versions = [value];
    if (this.#linkTo?.has(value))
      for (const link of this.#linksBack(value, old)) versions.push(link.before);
    return versions;
  }

  /** The first version of a value, or `undefined` if it has no earlier one. */
  earliestVersionOf(value: object): object | undefined {
    return this.#linkTo?.has(value) ? this.#linksBack(value, NONE).at(-1)?.before : undefined;
  }

  /** Whether `value` is the object `old`, or a later version of it. */
  isVersionOf(old: unknown, value: unknown): boolean {
    if (value === old) return isObject(value);
    const link = this.#linkTo?.get(value);
    return (
      link !== undefined && (link.before === old || this.versionsOf(value, old).at(-1) === old)
    );
  }

  /** Like `isVersionOf`, but only the updater's own paths count. */
  isCertainVersionOf(old: unknown, value: unknown): boolean {
    const latest = this.#linkTo?.get(value);
    if (latest && latest.before === old) return latest.isCertain;
    return (
      this.isVersionOf(old, value) && this.#linksBack(value, old).every((link) => link.isCertain)
    );
  }

  /** Whether the updater made both values, and made `value` first. */
  wasMadeBefore(value: unknown, other: unknown): boolean {
    const otherLink = this.#linkTo?.get(other);
    return (
      otherLink !== undefined && (this.#linkTo?.get(value)?.order ?? Infinity) < otherLink.order
    );
  }

  /** Whether an earlier version of the container did not have this key. */
  wasKeyEverAbsent(container: object, key: unknown): boolean {
    return this.versionsOf(container).some((version) => !hasKey(version as object, key));
  }
}
