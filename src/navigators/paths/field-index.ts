// The step for an array index in a `fieldPath` name. If the parent is missing, a write creates an
// array, whereas a plain number key would create an object.

import { accessorEmitter } from '../../compile/codegen/accessor.js';
import type { KindWithEmitter } from '../../compile/codegen/emitter.js';
import { fail } from '../../core/errors.js';
import { formOf, is, isIndexed } from '../../core/forms.js';
import { listItems, withItems } from '../../core/items.js';
import { readKey } from '../../core/keys.js';
import { NONE } from '../../core/none.js';
import { storeAtIndex } from '../../core/steps.js';
import type { AtKey } from '../../core/types/keys.js';
import type { Nav } from '../../core/types/nav.js';
import type {
  InvalidWrite,
  Below,
  WriteProblem,
  Place,
  Problem,
  WithRead,
  UnknownChild,
} from '../../core/types/place.js';

export type FieldIndex<Index> = Nav<'fieldIndex', Index>;

/** The element of a missing array. It is only writable if the array may have any length. */
type ElementOfMissing<At extends Place, DeclaredType = NonNullable<At['write']>> = Below<
  At,
  undefined,
  [DeclaredType] extends [readonly (infer Element)[]]
    ? Element[] extends DeclaredType
      ? Element
      : Problem<'The tuple may be missing, and one element would not make a whole one: use nilToVal to supply it, or DEFINED to skip it'>
    : WriteProblem<
        At,
        'The parent may be missing, and an index would make it an array: use nilToVal to supply it'
      >,
  true
>;

type AtFieldIndex<From, Index> = From extends Place
  ? unknown extends From['read']
    ? UnknownChild<From>
    : | AtKey<WithRead<From, NonNullable<From['read']>>, Index>
      | ([Extract<From['read'], null | undefined>] extends [never] ? never : ElementOfMissing<From>)
  : From;

/**
 * Padding stores `undefined` in the array, so the element type must allow `undefined` no matter
 * what the rest of the path writes.
 */
type CheckPadding<From> = From extends Place
  ? From['write'] extends infer DeclaredType
    ? DeclaredType extends readonly (infer Element)[]
      ? undefined extends Element
        ? never
        : Element[] extends DeclaredType
          ? InvalidWrite<
              Problem<'pad fills the array with undefined: add undefined to the type of its elements'>
            >
          : never
      : never
    : never
  : never;

declare module '../../core/types/walk.js' {
  interface Rules<From, Arg> {
    fieldIndex: AtFieldIndex<From, Arg>;
    paddedIndex: AtFieldIndex<From, Arg> | CheckPadding<From>;
  }
}

/** A field name may come from a request, so a huge index must not be able to exhaust memory. */
const MAX_PADDED_INDEX = 10_000;

const NUMERIC_ID_HINT = 'For a numeric id, quote it, as in rows["7"]';

/** Handles a write at an index past the end of `elements`. Returns the new elements, or throws. */
type WritePastEnd = (elements: readonly unknown[], index: number, value: unknown) => unknown[];

const throwOutOfRange: WritePastEnd = ({ length }, index) =>
  fail(
    'OUT_OF_RANGE',
    'fieldPath',
    `an index from 0 to ${length}`,
    index,
    `To fill the array up to it, pass { pad: true }. ${NUMERIC_ID_HINT}`,
  );

const pad: WritePastEnd = (elements, index, value) =>
  index > MAX_PADDED_INDEX
    ? fail('OUT_OF_RANGE', 'pad', `an index up to ${MAX_PADDED_INDEX}`, index, NUMERIC_ID_HINT)
    : Array.from({ length: index + 1 }, (_, at) => (at < index ? elements[at] : value));

function indexKind(writePastEnd: WritePastEnd): KindWithEmitter<number> {
  function store(data: unknown, index: number, element: unknown, edited: unknown): unknown {
    const writes = edited !== NONE && !is(element, edited);
    const elements =
      writes && (data == null || isIndexed(data, formOf(data))) && listItems(data, 'fieldPath');
    return elements && index > elements.length
      ? withItems(data, writePastEnd(elements, index, edited), 'fieldPath')
      : storeAtIndex(data, index, element, edited);
  }
  return {
    name: 'fieldIndex',
    select: (data, index, at, context) => context.next(readKey(data, index), at, index),
    transform(data, index, at, context) {
      const element = readKey(data, index);
      return store(data, index, element, context.next(element, at, index));
    },
    emitter: __CODEGEN__ && accessorEmitter('fieldIndex', readKey, store),
    explain: { visits: 'key' },
  };
}

export const FIELD_INDEX: KindWithEmitter<number> = /* @__PURE__ */ indexKind(throwOutOfRange);
export const PADDED_INDEX: KindWithEmitter<number> = /* @__PURE__ */ indexKind(pad);
