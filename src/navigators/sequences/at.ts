import { requireInteger } from '../../core/arguments.js';
import { isArray } from '../../core/forms.js';
import { editItems, itemsOf, listItems } from '../../core/items.js';
import { type ExplainHints, type Kind, createNav } from '../../core/navigator.js';
import { NONE } from '../../core/none.js';
import { transformKey } from '../../core/steps.js';
import type { CollectionsAt, ItemsOf } from '../../core/types/items.js';
import type { RemovableElement } from '../../core/types/keys.js';
import type { Nav } from '../../core/types/nav.js';
import type { HasParts, PartsAt } from '../../core/types/parts.js';
import type { Below, ChildWrite, Place, UnknownChild } from '../../core/types/place.js';
import type { RestAt } from '../../core/types/tuples.js';

/** `[Element]` for a tuple's element at a literal index, or `[]` if the element is not known. */
type TupleElement<Data, Index extends number> = `${Index}` extends keyof Data
  ? [Required<Data>[`${Index}`]]
  : [Index, Data] extends [-1, readonly [...unknown[], infer Last]]
    ? [Last]
    : [];

type ItemAt<At extends Place, Data, Index extends number> = Data extends readonly unknown[]
  ? TupleElement<Data, Index> extends [infer Element]
    ? HasParts<At> extends true
      ? PartsAt<At, Index extends -1 ? '1' : `${Index}`>
      : Below<At, Element, ChildWrite<At, Element>, false>
    : [RestAt<Data, Index>] extends [never]
      ? ItemsOf<At, Data>
      : RemovableElement<At, RestAt<Data, Index>, never>
  : ItemsOf<At, Data>;

declare module '../../core/types/walk.js' {
  interface Rules<From, Arg> {
    at: From extends Place
      ? unknown extends From['read']
        ? UnknownChild<From>
        : Arg extends number
          ? ItemAt<From, CollectionsAt<From>, Arg>
          : never
      : From;
  }
}

/** Creates the kind of `at`, `FIRST` or `LAST`. The argument is an index, which may be negative. */
export function positionKind(name: string, hints?: ExplainHints): Kind<number> {
  const fromStart = (data: unknown, index: number): number =>
    index < 0 ? listItems(data, name).length + index : index;
  return {
    name,
    select(data, index, at, context) {
      const wanted = fromStart(data, index);
      if (isArray(data))
        return wanted >= 0 && wanted < data.length ? context.next(data[wanted], at, wanted) : NONE;
      let position = 0;
      for (const item of itemsOf(data, name))
        if (position++ === wanted) return context.next(item, at, wanted);
      return NONE;
    },
    transform(data, index, at, context) {
      const wanted = fromStart(data, index);
      if (isArray(data))
        return wanted >= 0 && wanted < data.length ? transformKey(data, wanted, at, context) : data;
      let position = 0;
      return editItems(
        data,
        (item) => (position++ === wanted ? context.next(item, at, wanted) : item),
        name,
      );
    },
    explain: { visits: 'items', ...hints },
  };
}

const AT = /* @__PURE__ */ positionKind('at');

/**
 * Goes to the element at an index. A negative index counts from the end. If the index is out of
 * range, it matches nothing. Writing `NONE` removes the element.
 *
 * @example
 * ```ts
 * setval(at(-2), 0, [1, 2, 3]); // => [1, 0, 3]
 * ```
 * @see {@link find}, {@link FIRST}, {@link LAST}, {@link nthpath}
 * @group Sequences
 */
export function at<Index extends number>(index: Index): Nav<'at', Index> {
  return createNav(AT, requireInteger('at', index));
}
