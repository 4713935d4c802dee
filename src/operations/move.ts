import { checkSteps } from '../compile/check.js';
import { createOperation } from '../compile/operation.js';
import { awaitingData, write } from '../compile/run.js';
import { stepsOf } from '../compile/walk.js';
import { allEntries } from '../core/entries.js';
import { PathError, requireValue } from '../core/errors.js';
import { type Entry, Form, formOf, is, isKeyed, isObject } from '../core/forms.js';
import { listItems } from '../core/items.js';
import type { OnMatch } from '../core/navigator.js';
import { NONE } from '../core/none.js';
import type { IsUndecided } from '../core/types/guess.js';
import type { MessageOf, Reads, Sealed } from '../core/types/place.js';
import type {
  Destination,
  IsRemovable,
  NoState,
  ProblemAt,
  StorableAt,
  Updater,
} from '../core/types/results.js';
import type * as check from '../core/types/check.js';

type Moved<From> = Exclude<Reads<From>, undefined>;

/** Demands the sentence in place of the last step, so that the error lands there. */
type AtLastStep<Steps, Sentence> = Steps extends readonly [...infer Before, unknown]
  ? readonly [...{ [Index in keyof Before]: unknown }, { readonly because: Sentence }]
  : { readonly because: Sentence };

/** Demands a sentence if the match at `From` cannot be taken out. */
type Source<From, Steps> =
  IsUndecided<From> extends true
    ? unknown
    : IsRemovable<From> extends true
      ? unknown
      : AtLastStep<
          Steps,
          'move cannot remove a required key or an element of a tuple: make the key optional, or move an entry or element'
        >;

/** Demands a sentence if the match at `From` cannot be stored at `To`. */
type Target<From, To, Steps> =
  IsUndecided<From | To> extends true
    ? unknown
    : [ProblemAt<To>] extends [never]
      ? [Moved<From>] extends [StorableAt<To>]
        ? unknown
        : AtLastStep<
            Steps,
            'The item does not have the type declared where it goes: end this path at a place for one such item, as with AFTER_ELEM'
          >
      : AtLastStep<Steps, MessageOf<ProblemAt<To>>>;

const taking = /* @__PURE__ */ createOperation(true);
const placing = /* @__PURE__ */ createOperation(true);

const tooMany = (side: string): PathError =>
  new PathError(
    'TOO_MANY_MATCHES',
    `move needs one match of its ${side} path, but found several. Narrow the path, as with find.`,
  );

/** The pairs of children under equal keys, or `undefined` if the containers differ in their keys. */
function pairsOf(before: unknown, after: unknown): Entry[] | undefined {
  const form = formOf(before);
  if (!isObject(before) || form === Form.Other || form !== formOf(after)) return undefined;
  if (!isKeyed(before, form)) {
    const [old, fresh] = [listItems(before, 'move'), listItems(after, 'move')];
    return old.length === fresh.length
      ? Array.from(old, (child, at) => [child, fresh[at]])
      : undefined;
  }
  const [old, fresh] = [allEntries(before, 'move'), new Map(allEntries(after, 'move'))];
  const hasSameKeys = old.length === fresh.size && old.every(([key]) => fresh.has(key));
  return hasSameKeys ? old.map(([key, child]) => [child, fresh.get(key)]) : undefined;
}

/** Whether the two differ only by the copies that were made on the way to the item and back. */
function isBackInPlace(item: unknown, data: unknown, moved: unknown): boolean {
  // A Map's iterator also visits what is added on the way.
  const copies = new Map([[moved, data]]);
  for (const [after, before] of copies) {
    const pairs = is(before, item) || is(after, item) ? undefined : pairsOf(before, after);
    if (!pairs) return false;
    for (const [old, fresh] of pairs) if (!is(old, fresh)) copies.set(fresh, old);
  }
  return true;
}

function moveItem(from: unknown, to: unknown, data: unknown): unknown {
  checkSteps(stepsOf(to));
  let item: unknown;
  const take: OnMatch = (...match) => {
    // An absent key reads `undefined`, and holds nothing to move.
    if (match.at(-1) === undefined) return undefined;
    if (item !== undefined) throw tooMany('first');
    item = match.at(-1);
    return NONE;
  };
  const without = write(taking, from, take, data);
  if (item === undefined || is(without, data)) return data;

  let places = 0;
  const place: OnMatch = () => {
    if (++places > 1) throw tooMany('second');
    return item;
  };
  const moved = write(placing, to, place, without);
  return places === 0 || isBackInPlace(item, data, moved) ? data : moved;
}

/**
 * Removes the one match of `from`, and writes it at the one place that `to` reaches in the result.
 * If either finds nothing, or the item lands where it was, the data itself comes back, so an item
 * is never lost. Several matches on either side throw.
 *
 * @param from - The path to the item.
 * @param to - The path to its new place, followed after the item has been taken out.
 * @returns The new data, or the very same if nothing moved.
 * @example
 * ```ts
 * const board = { todo: ['a', 'b'], done: ['c'] };
 * move(['todo', FIRST], ['done', AFTER_ELEM], board); // => { todo: ['b'], done: ['c', 'a'] }
 * move(['todo', FIRST], ['todo', beforeIndex(1)], board); // => { todo: ['b', 'a'], done: ['c'] }
 * ```
 * @see {@link indexNav}
 * @group Operations
 */
export function move<State = NoState, const From = unknown, const To = unknown>(
  from: check.DatalessPath<State, From> & Source<Destination<State, From>, From>,
  to: check.DatalessPath<State, To> & Target<Destination<State, From>, Destination<State, To>, To>,
): Updater<State>;
export function move<State, const From, const To>(
  from: check.Path<State, From> & Source<Destination<State, From>, From>,
  to: check.Path<State, To> & Target<Destination<State, From>, Destination<State, To>, To>,
  data: State,
): Sealed<State>;
export function move(from: unknown, to: unknown, data?: unknown): unknown {
  requireValue('move', arguments.length > 1);
  return arguments.length > 2 ? moveItem(from, to, data) : awaitingData(moveItem, from, to);
}
