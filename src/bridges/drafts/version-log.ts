// Which value became which, as the walk and the updaters report it.

import { is, isArray, isObject } from '../../core/forms.js';
import { indexOf } from '../../core/indices.js';
import type { Journal } from '../../core/journal.js';
import { NONE } from '../../core/none.js';
import { type Frame, type Watcher, watching } from '../../core/watching.js';
import { holds } from './diff.js';

export class VersionLog implements Journal, Watcher {
  #previous: Map<unknown, unknown> | undefined;
  /** For a result that has a history already, such as a constant that a function gives twice. */
  #next: Map<unknown, unknown> | undefined;
  #given: Map<unknown, 'value' | 'member'> | undefined;
  #removals: Map<unknown, Set<number>> | undefined;
  #stored: unknown;
  #presumed: Set<unknown> | undefined;

  /** Where no draft is to be written into, the way through the data does not matter. */
  constructor(readonly isWatching: boolean) {}

  watch(path: unknown): unknown {
    return this.isWatching ? watching(path, this) : path;
  }

  storing(value: unknown, as: 'value' | 'member' | 'moved item'): void {
    this.#stored = value;
    if (isObject(value) && as !== 'moved item') (this.#given ??= new Map()).set(value, as);
  }

  made(before: unknown, after: unknown): void {
    if (!isObject(before) || !isObject(after) || before === after) return;
    if (!this.#previous?.has(after)) (this.#previous ??= new Map()).set(after, before);
    else if (!this.follows(before, after)) (this.#next ??= new Map()).set(before, after);
  }

  onResult(frame: Frame, result: unknown): unknown {
    if (result === NONE) this.#noteRemoval(frame);
    else if (!is(frame.value, result) && result !== this.#stored) {
      this.made(frame.value, result);
      const removed = this.#removals?.get(frame);
      if (removed) this.#removals?.set(result, removed);
    }
    return result;
  }

  /** By its index, since a list may hold one object twice. */
  #noteRemoval(frame: Frame): void {
    if (!isArray(frame.above?.value) || indexOf(frame.key) === Infinity) return;
    const removed = this.#removals?.get(frame.above) ?? new Set();
    (this.#removals ??= new Map()).set(frame.above, removed.add(indexOf(frame.key)));
  }

  /** The indices that a path removed from the version before this list. */
  removedFrom(list: unknown): ReadonlySet<number> | undefined {
    return this.#removals?.get(list);
  }

  /** Notes a version that only its place speaks for. */
  presume(before: object, after: object): void {
    this.made(before, after);
    (this.#presumed ??= new Set()).add(after);
  }

  isPresumed(old: object, value: object): boolean {
    const presumed = this.#presumed;
    return (
      presumed !== undefined &&
      this.versionsOf(value, old).some((each) => each !== old && presumed.has(each))
    );
  }

  /** Whether an earlier version of the container was without this key. */
  hasLacked(container: object, key: unknown): boolean {
    return (
      this.isWatching && this.versionsOf(container).some((each) => !holds(each as object, key))
    );
  }

  /** The first version of a value that has earlier ones. */
  originOf(value: object): object | undefined {
    return this.#previous?.has(value) ? (this.versionsOf(value).at(-1) as object) : undefined;
  }

  /** Whether the caller gave the value to be stored, and as what. */
  givenAs(value: unknown): 'value' | 'member' | undefined {
    return this.#given?.get(value);
  }

  /** The value and its earlier versions, newest first, back to `old` if that is one. */
  versionsOf(value: unknown, old: unknown = NONE): unknown[] {
    const versions = [value];
    // A function may give an earlier version again, which makes a circle.
    for (let each = value; each !== old && versions.length <= (this.#previous?.size ?? 0) + 1;) {
      each = each === this.#next?.get(old) ? old : this.#previous?.get(each);
      if (each === undefined) break;
      versions.push(each);
    }
    return versions;
  }

  follows(old: unknown, value: unknown): boolean {
    if (value === old || !isObject(value)) return isObject(value);
    return this.#previous?.has(value) === true && this.versionsOf(value, old).at(-1) === old;
  }
}
