// What `beforeMatch` and `afterMatch` share. Each searches the list, and then continues with a gap:
// the insertion point at the position that it found.

import { identity } from '../../compile/interpreter/subpaths.js';
import { failContainer } from '../../core/errors.js';
import { Form, formOf, isIndexed } from '../../core/forms.js';
import { listItems, withItems } from '../../core/items.js';
import { type Kind, createNav } from '../../core/navigator.js';
import type { ItemArgumentPlaces, ListArgumentPlaces } from '../../core/types/check.js';
import type { ArraysAt, Items } from '../../core/types/items.js';
import type { Unwrapped } from '../../core/types/keys.js';
import type { Place, Problem, Unless, WithRead } from '../../core/types/place.js';
import type { Passing, PropagateFaults } from '../../core/types/walk.js';
import { STOP } from '../filters/stop.js';
import type { SetsAt } from '../sets/set-of.js';
import { type InsertionPoint, insertElement, insertionKind } from './before-index.js';
import { type Condition, indexOfMatch } from './search.js';

type NeedsListMessage = 'This step needs an array or Set: to add a key to an object, use that key';

/** A missing list has no element to match, so it is never created, and has no insertion point. */
type GapsIn<At extends Place, Data> = Data extends null | undefined
  ? never
  : Data extends readonly unknown[]
    ? InsertionPoint<ArraysAt<WithRead<At, Data>>>
    : Data extends ReadonlyMap<unknown, unknown>
      ? Problem<NeedsListMessage>
      : Data extends ReadonlySet<unknown>
        ? InsertionPoint<SetsAt<WithRead<At, Data>>>
        : Problem<NeedsListMessage>;

type GapsAt<From> = From extends Place
  ? unknown extends From['read']
    ? InsertionPoint<ArraysAt<From>>
    : GapsIn<From, Unwrapped<From['read']>>
  : From;

/** The insertion points in the lists at `From`, unless the condition `Steps` has a mistake. */
export type GapsBeside<From, Steps> = Unless<
  PropagateFaults<GapsAt<From>>,
  Unless<Passing<Items<From>, Steps>, GapsAt<From>>
>;

/** The places that the arguments are checked against, or the error if the value is not a list. */
export type GapArgumentPlaces<
  From,
  Found = Extract<GapsAt<ListArgumentPlaces<From>>, Problem<unknown>>,
> = [Found] extends [never] ? ItemArgumentPlaces<From> : Found;

function insertInList(list: unknown, value: unknown, position: number, step: string): unknown {
  if (formOf(list) !== Form.Set) return insertElement(list, value, position, step);
  if ((list as ReadonlySet<unknown>).has(value)) return list;
  const members = [...listItems(list, step)];
  members.splice(position, 0, value);
  return withItems(list, members, step);
}

/** `move` recognises this kind by its name, and reads the position from its argument. */
const GAP = /* @__PURE__ */ insertionKind('gap', insertInList);

export const besideMatchKind = (name: string, side: 'before' | 'after'): Kind<Condition> => ({
  name,
  innerPath: identity,
  route(data, condition, context) {
    const form = formOf(data);
    if (!isIndexed(data, form) && form !== Form.Set && form !== Form.Nullish)
      failContainer(name, 'an array or Set', data);
    const index = indexOfMatch(listItems(data, name), condition, context);
    // `move` finds the gap among the steps of the running context. A step that `route` returns on its
    // own is not among those, so the gap is wrapped in an array.
    return index < 0 ? STOP : [createNav(GAP, side === 'before' ? index : index + 1)];
  },
  explain: { visits: 'items' },
});
