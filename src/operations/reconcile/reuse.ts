// Each `reuse` method returns the old value if it is deeply equal to the fresh value. Otherwise it
// returns the fresh value, which it copies only if some part is replaced by an equal old part.

import { copyFields, keysOf, restorePrototype, sameElements } from '../../core/copies.js';
import { type AnyMap, type Fields, hasOwnProperty, is, isObject } from '../../core/forms.js';
import { withItems, withoutNone } from '../../core/items.js';
import { NONE } from '../../core/none.js';
import { requireDepth } from '../plain-data.js';
import { RepeatCache } from '../repeats.js';
import { comparableTypeOf, hasHiddenFields, hasHiddenSymbols } from './comparable.js';
import { ANY_ELEMENT, OldObjects } from './old-elements.js';
import { type KeyOf, type Pairing, pairingByKey } from './pairing.js';

/** A depth that safely fits on the stack in the worst case, where every level is a Set. */
const MAX_LEVELS = 1200;

/** One run of `reconcile`. */
export class Reconciler {
  readonly #keyOf: KeyOf | undefined;
  readonly #oldRoot: OldObjects;
  readonly #repeats = new RepeatCache();
  /** For each depth, the step that was taken from the container at that depth. */
  readonly #steps: unknown[] = [];

  constructor(old: unknown, keyOf: KeyOf | undefined) {
    this.#oldRoot = new OldObjects(new Set([old]));
    this.#keyOf = keyOf;
  }

  reuse(old: unknown, fresh: unknown, depth: number): unknown {
    const type = old === fresh ? undefined : comparableTypeOf(fresh);
    if (!type) return fresh;
    requireDepth('reconcile', depth, fresh, MAX_LEVELS);
    const partner = comparableTypeOf(old) === type ? old : undefined;
    const visits = this.#repeats.visits;
    let result = this.#repeats.visit(fresh, partner);
    if (result) return result;

    if (type === 'Date') result = partner && is(Number(partner), Number(fresh)) ? old : fresh;
    else if (type === 'array') result = this.#reuseElements(partner as [], fresh as [], depth);
    else if (type === 'Map') result = this.#reuseEntries(partner as AnyMap, fresh as AnyMap, depth);
    else if (type === 'Set') result = this.#reuseMembers(partner as never, fresh as never, depth);
    else result = this.#reuseFields(partner as Fields, fresh as Fields, depth);

    // Hidden fields were not compared or copied, so only the fresh value is sure to be right. Hidden
    // symbols of the old value do not count, because stores such as Solid's add them to all data.
    const isInexact =
      result !== fresh &&
      (hasHiddenFields(fresh as object, type) ||
        hasHiddenSymbols(fresh as object, type) ||
        (result === old && hasHiddenFields(old as object, type)));
    if (isInexact) result = fresh;
    this.#repeats.remember(fresh, partner, result, visits);
    return result;
  }

  #reuseFields(old: Fields | undefined, fresh: Fields, depth: number): unknown {
    const keys = keysOf(fresh);
    let copy: Fields | undefined;
    let same = 0;
    let removed = 0;
    for (let index = 0; index < keys.length; index++) {
      const key = keys[index] as PropertyKey;
      const incoming = fresh[key];
      const before = old !== undefined && hasOwnProperty.call(old, key) ? old[key] : NONE;
      this.#steps[depth] = key;
      const child = isObject(incoming) ? this.reuse(before, incoming, depth + 1) : incoming;
      if (child === NONE) removed++;
      else if (is(before, child)) same++;
      if (child === NONE) delete (copy ??= copyFields(fresh))[key];
      else if (!is(child, incoming)) (copy ??= copyFields(fresh))[key] = child;
    }
    if (old && same === keys.length - removed && same === keysOf(old).length) return old;
    return copy ? restorePrototype(fresh, copy) : fresh;
  }

  #reuseElements(
    old: readonly unknown[] | undefined,
    fresh: readonly unknown[],
    depth: number,
  ): unknown {
    let partnerOf: Pairing | undefined;
    let copy: unknown[] | undefined;
    let isSame = old?.length === fresh.length;
    this.#steps[depth] = ANY_ELEMENT;
    for (let index = 0; index < fresh.length; index++) {
      const incoming = fresh[index];
      if (incoming === NONE) return this.#reuseElements(old, withoutNone([...fresh]), depth);
      let element = incoming;
      if (isObject(incoming)) {
        partnerOf ??= this.#pairing(old ?? [], depth);
        const before = partnerOf(incoming, index);
        element = this.reuse(before, incoming, depth + 1);
        // If the fresh element is itself an object from the old data, keep its reference.
        const isCopy = element !== incoming && element !== before;
        if (isCopy && this.#oldElements(depth).has(incoming)) element = incoming;
        if (element !== incoming) (copy ??= [...fresh])[index] = element;
      }
      isSame &&= is(element, old?.[index]);
    }
    return isSame ? old : (copy ?? fresh);
  }

  #pairing(old: readonly unknown[], depth: number): Pairing {
    const keyOf = this.#keyOf;
    if (!keyOf) return (_, position) => old[position];
    return pairingByKey(old, keyOf, (key) => this.#oldElements(depth).withKey(key, keyOf));
  }

  /** The elements of all old lists that are reached like the list at this depth. */
  #oldElements(depth: number): OldObjects {
    let objects = this.#oldRoot;
    for (let level = 0; level <= depth; level++) objects = objects.below(this.#steps[level]);
    return objects;
  }

  #reuseEntries(old: AnyMap | undefined, fresh: AnyMap, depth: number): unknown {
    const entries: unknown[][] = [];
    for (const [key, value] of fresh) {
      this.#steps[depth] = key;
      if (value !== NONE) entries.push([key, this.reuse(old?.get(key), value, depth + 1)]);
    }
    const flat = entries.flat();
    if (old && sameElements(flat, Array.from(old).flat())) return old;
    return sameElements(flat, Array.from(fresh).flat())
      ? fresh
      : withItems(fresh, entries, 'reconcile');
  }

  #reuseMembers(
    old: ReadonlySet<unknown> | undefined,
    fresh: ReadonlySet<unknown>,
    depth: number,
  ): unknown {
    const [before, incoming] = [old && Array.from(old), Array.from(fresh)];
    const members = this.#reuseElements(before, incoming, depth) as unknown[];
    if (members === before) return old;
    if (members === incoming) return fresh;
    if (new Set(members).size === members.length) return withItems(fresh, members, 'reconcile');
    // Two equal members have reused one old member, so the Set would lose one. Reuse nothing then.
    return new Reconciler(undefined, undefined).reuse(undefined, fresh, depth);
  }
}
