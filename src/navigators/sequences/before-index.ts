import { settings } from '../../compile/settings.js';
import { requireInteger } from '../../core/arguments.js';
import { isArray } from '../../core/forms.js';
import { textOf, withItems } from '../../core/items.js';
import { type ExplainHints, type Kind, PART, createNav } from '../../core/navigator.js';
import { NONE } from '../../core/none.js';
import { requireIndex, sequenceOf } from '../../core/sequences.js';
import type { ArraysAt, TextIn, Within } from '../../core/types/items.js';
import type { Nav } from '../../core/types/nav.js';
import type { Below, Place, WithRead } from '../../core/types/place.js';

/** A place that reads `undefined` and accepts a new element, from `ArraysAt` or `SetsAt`. */
export type InsertionPoint<Containers> = Containers extends [
  infer Container extends Place,
  infer Element,
  ...unknown[],
]
  ? Within<Container, undefined, Element | undefined>
  : Containers;

/** The insertion points at `From`. An array accepts an element, and a string accepts text. */
type InsertionPointsAt<From, Where> = From extends Place
  ? [NonNullable<From['read']>] extends [never]
    ? InsertionPoint<ArraysAt<From>>
    : [NonNullable<From['read']>] extends [string]
      ? | TextInsertionPoint<TextIn<WithRead<From, NonNullable<From['read']>>>>
        | InsertionPoint<ArraysAt<WithRead<From, Extract<From['read'], null | undefined>>>>
      : InsertionPoint<ArraysAt<From, Where>>
  : From;

type TextInsertionPoint<Text> = Text extends Place
  ? Below<
      Text,
      undefined,
      [Text['write']] extends [string] ? string | undefined : Text['write'],
      true
    >
  : Text;

declare module '../../core/types/walk.js' {
  interface Rules<From, Arg> {
    beforeIndex: InsertionPointsAt<From, Arg extends 'end' ? Arg : 'anywhere'>;
  }
}

/**
 * Creates the kind of an insertion point. A select matches nothing. A transform runs the rest of
 * the path on `undefined`, and inserts the result.
 */
export function insertionKind<Arg>(
  name: string,
  insert: (data: unknown, value: unknown, arg: Arg, step: string) => unknown,
  explain?: ExplainHints,
): Kind<Arg> {
  return {
    name,
    select: () => NONE,
    transform(data, arg, at, context) {
      const value = context.next(undefined, at, PART);
      return value === undefined || value === NONE ? data : insert(data, value, arg, name);
    },
    explain,
  };
}

/** Inserts `value` before `index`, or at the end if there is no index. */
export function insertElement(
  data: unknown,
  value: unknown,
  index: number | undefined,
  step: string,
): unknown {
  // Fast path: appending to a plain array is common, and cannot fail the checks below.
  if (index === undefined && isArray(data) && data.constructor === Array) return [...data, value];
  const sequence = typeof data === 'string' ? data : sequenceOf(data, step);
  const { length } = sequence;
  const position = requireIndex(
    step,
    index ?? length,
    length,
    'Check the index; to append, use AFTER_ELEM',
  );
  if (typeof sequence === 'string')
    return sequence.slice(0, position) + textOf(step, value) + sequence.slice(position);
  const elements = [...sequence];
  if (position === length) elements.push(value);
  else elements.splice(position, 0, value);
  const result = withItems(data, elements, step);
  settings.journal?.inserted?.(result, position);
  return result;
}

const BEFORE_INDEX = /* @__PURE__ */ insertionKind('beforeIndex', insertElement);

/**
 * Goes to the position before an index, so writing inserts an element into an array, or text into a
 * string. Writing `NONE` or `undefined` inserts nothing. In a select it matches nothing.
 *
 * @example
 * ```ts
 * setval(beforeIndex(1), 'b', ['a', 'c']); // => ['a', 'b', 'c']
 * ```
 * @see {@link AFTER_ELEM}, {@link BEFORE_ELEM}
 * @group Sequences
 */
export function beforeIndex(index: number): Nav<'beforeIndex'> {
  return createNav(BEFORE_INDEX, requireInteger('beforeIndex', index));
}
