import { requireInteger } from '../core/arguments.js';
import { is, isArray } from '../core/forms.js';
import { editItems, itemsOf, listItems } from '../core/items.js';
import { writeKey } from '../core/keys.js';
import { type Kind, type Next, createNav } from '../core/navigator.js';
import { NONE } from '../core/none.js';
import type { ItemsOf } from '../core/types/items.js';
import type { Unwrapped } from '../core/types/keys.js';
import type { Nav } from '../core/types/nav.js';
import type { Below, Place, Unknown } from '../core/types/place.js';

/** The element of a tuple at a literal index, in a tuple; `[]` if that cannot be told. */
type TupleElement<Data, Index extends number> = `${Index}` extends keyof Data
  ? [Required<Data>[`${Index}`]]
  : [Index, Data] extends [-1, readonly [...unknown[], infer Last]]
    ? [Last]
    : [];

type ItemAt<At extends Place, Data, Index extends number> = Data extends readonly unknown[]
  ? TupleElement<Data, Index> extends [infer Element]
    ? Below<At, Element, Element, false>
    : ItemsOf<At, Data>
  : ItemsOf<At, Data>;

declare module '../core/types/walk.js' {
  interface Rules<From, Arg> {
    at: From extends Place
      ? unknown extends From['read']
        ? Unknown<From>
        : ItemAt<From, Unwrapped<From['read']>, Arg & number>
      : From;
  }
}

/** Edits one element of an array. */
export function editElement(array: readonly unknown[], index: number, edit: Next): unknown {
  const element = array[index];
  const edited = edit(element);
  return is(element, edited) ? array : writeKey(array, index, edited);
}

function positionKind(name: string): Kind<number> {
  const fromStart = (data: unknown, index: number): number =>
    index < 0 ? listItems(data, name).length + index : index;
  return {
    name,
    select: (next, index) => (data) => {
      let position = fromStart(data, index);
      if (isArray(data))
        return position >= 0 && position < data.length ? next(data[position]) : NONE;
      for (const item of itemsOf(data, name)) if (!position--) return next(item);
      return NONE;
    },
    transform: (next, index) => (data) => {
      let position = fromStart(data, index);
      if (!isArray(data)) return editItems(data, (item) => (position-- ? item : next(item)), name);
      return position >= 0 && position < data.length ? editElement(data, position, next) : data;
    },
  };
}

const AT = /* @__PURE__ */ positionKind('at');

/**
 * Goes to the first of what {@link ALL} visits, if there is any. Writing `NONE` removes it.
 *
 * @example
 * ```ts
 * transform(FIRST, (letter) => letter.toUpperCase(), 'word' as string); // => 'Word'
 * ```
 * @group Sequences
 */
export const FIRST: Nav<'at', 0> = /* @__PURE__ */ createNav(
  /* @__PURE__ */ positionKind('FIRST'),
  0,
);

/**
 * Goes to the last of what {@link ALL} visits, if there is any. Writing `NONE` removes it.
 *
 * @example
 * ```ts
 * setval(LAST, NONE, [1, 2, 3]); // => [1, 2]
 * ```
 * @group Sequences
 */
export const LAST: Nav<'at', -1> = /* @__PURE__ */ createNav(
  /* @__PURE__ */ positionKind('LAST'),
  -1,
);

/**
 * Goes to the element at an index, counted from the end if negative. Out of range it matches
 * nothing. Writing `NONE` removes the element.
 *
 * @example
 * ```ts
 * setval(at(-2), 0, [1, 2, 3]); // => [1, 0, 3]
 * ```
 * @group Sequences
 */
export function at<Index extends number>(index: Index): Nav<'at', Index> {
  return createNav(AT, requireInteger('at', index));
}
