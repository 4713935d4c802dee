// Which value became which, as the walk and the updaters report it.

import { is, isArray, isObject } from '../../core/forms.js';
import { indexOf } from '../../core/indices.js';
import type { Journal } from '../../core/journal.js';
import { NONE } from '../../core/none.js';
import { type Frame, type Watcher, arrivalOf, watching } from '../../core/watching.js';

export class Lineage implements Journal, Watcher {
  readonly #previous = new Map<unknown, unknown>();
  /** For a result that has a history already, such as a constant that a function gives twice. */
  #next: Map<unknown, unknown> | undefined;
  #given: Map<unknown, 'value' | 'member'> | undefined;
  #removals: Map<unknown, number[]> | undefined;
  #stored: unknown;
  /** The frame whose result came last. */
  #latest: Frame | undefined;
  readonly #copies = new Set<unknown>();

  watch(path: unknown): unknown {
    return watching(path, this);
  }

  storing(value: unknown, as: 'value' | 'member' | 'moved item'): void {
    this.#stored = value;
    if (isObject(value) && as !== 'moved item') (this.#given ??= new Map()).set(value, as);
  }

  made(before: unknown, after: unknown): void {
    if (!isObject(before) || !isObject(after) || before === after) return;
    if (!this.#previous.has(after)) this.#previous.set(after, before);
    else if (!this.follows(before, after)) (this.#next ??= new Map()).set(before, after);
  }

  onResult(frame: Frame, result: unknown): unknown {
    if (result === NONE) this.#noteRemoval(arrivalOf(frame) === frame ? frame : undefined);
    else if (!is(frame.value, result) && result !== this.#stored) {
      if (this.#latest?.above === frame && !this.#previous.has(result)) this.#copies.add(result);
      this.made(frame.value, result);
      const removed = this.#removals?.get(frame);
      if (removed) this.#removals?.set(result, removed);
    }
    this.#latest = frame;
    return result;
  }

  /** By its index, since a list may hold one object twice. */
  #noteRemoval(frame: Frame | undefined): void {
    if (!isArray(frame?.above?.value) || indexOf(frame.key) === Infinity) return;
    const removed = (this.#removals ??= new Map<unknown, number[]>()).get(frame.above) ?? [];
    this.#removals.set(frame.above, removed);
    removed.push(indexOf(frame.key));
  }

  /** The indices that a path removed from the version before this list. */
  removedFrom(list: unknown): readonly number[] | undefined {
    return this.#removals?.get(list);
  }

  /** Whether a step made the value, as a copy of a container on its way. */
  isCopy(value: unknown): boolean {
    return this.#copies.has(value);
  }

  /** Whether the caller gave the value to be stored, and as what. */
  givenAs(value: unknown): 'value' | 'member' | undefined {
    return this.#given?.get(value);
  }

  /** The value and its earlier versions, newest first, back to `old` if that is one. */
  versionsOf(value: unknown, old: unknown = NONE): unknown[] {
    const versions = [value];
    // A function may give an earlier version again, which makes a circle.
    for (let each = value; each !== old && versions.length <= this.#previous.size + 1;) {
      each = each === this.#next?.get(old) ? old : this.#previous.get(each);
      if (each === undefined) break;
      versions.push(each);
    }
    return versions;
  }

  follows(old: unknown, value: unknown): boolean {
    return isObject(value) && this.versionsOf(value, old).at(-1) === old;
  }
}
