import { requireInteger } from '../core/arguments.js';
import { withItems } from '../core/items.js';
import { type Kind, createNav } from '../core/navigator.js';
import { NONE } from '../core/none.js';
import { requireIndex, sequenceOf } from '../core/sequences.js';
import type { ArraysAt, Within } from '../core/types/items.js';
import type { Nav } from '../core/types/nav.js';
import type { Place } from '../core/types/place.js';

export type Gap<Containers> = Containers extends [infer Container extends Place, infer Element]
  ? Within<Container, undefined, Element | undefined>
  : Containers;

declare module '../core/types/walk.js' {
  interface Rules<From, Arg> {
    beforeIndex: Gap<ArraysAt<From>>;
  }
}

/** A point that selects nothing, and where a transform inserts what it gives for `undefined`. */
export function insertionKind<Arg>(
  name: string,
  insert: (data: unknown, value: unknown, arg: Arg, step: string) => unknown,
): Kind<Arg> {
  return {
    name,
    select: () => () => NONE,
    transform: (next, arg) => (data) => {
      const value = next(undefined);
      return value === undefined || value === NONE ? data : insert(data, value, arg, name);
    },
  };
}

function insertElement(
  data: unknown,
  value: unknown,
  index: number | undefined,
  step: string,
): unknown {
  const elements = [...sequenceOf(data, step)];
  elements.splice(requireIndex(step, index ?? elements.length, elements.length), 0, value);
  return withItems(data, elements, step);
}

const BEFORE_INDEX = /* @__PURE__ */ insertionKind('beforeIndex', insertElement);

/**
 * Goes to the gap before an index, so writing inserts an element there. It selects nothing. Writing
 * `NONE` or `undefined` inserts nothing.
 *
 * @example
 * ```ts
 * setval(beforeIndex(1), 'b', ['a', 'c']); // => ['a', 'b', 'c']
 * ```
 * @group Sequences
 */
export function beforeIndex(index: number): Nav<'beforeIndex'> {
  return createNav(BEFORE_INDEX, requireInteger('beforeIndex', index));
}

/**
 * Goes to the gap before the first element, so writing prepends one. It selects nothing. Writing
 * `NONE` or `undefined` inserts nothing.
 *
 * @example
 * ```ts
 * setval(BEFORE_ELEM, 1, [2, 3]); // => [1, 2, 3]
 * ```
 * @group Sequences
 */
export const BEFORE_ELEM: Nav<'beforeIndex'> = /* @__PURE__ */ createNav(
  /* @__PURE__ */ insertionKind('BEFORE_ELEM', insertElement),
  0,
);

/**
 * Goes to the gap after the last element, so writing appends one, and creates a missing array. It
 * selects nothing. Writing `NONE` or `undefined` inserts nothing.
 *
 * @example
 * ```ts
 * const groups: Record<string, number[]> = {};
 * setval(['odd', AFTER_ELEM], 1, groups); // => { odd: [1] }
 * ```
 * @group Sequences
 */
export const AFTER_ELEM: Nav<'beforeIndex'> = /* @__PURE__ */ createNav(
  /* @__PURE__ */ insertionKind('AFTER_ELEM', insertElement),
  undefined,
);
