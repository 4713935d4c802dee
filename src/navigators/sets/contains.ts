import { accessorEmitter } from '../../compile/codegen/accessor.js';
import type { KindWithEmitter } from '../../compile/codegen/emitter.js';
import { settings } from '../../compile/settings.js';
import { fail, failContainer, requireValue } from '../../core/errors.js';
import { Form, formOf, isIndexed } from '../../core/forms.js';
import { listItems, withItems } from '../../core/items.js';
import { createNav } from '../../core/navigator.js';
import { NONE } from '../../core/none.js';
import type { Contents, TupleShapeMessage } from '../../core/types/keys.js';
import type { Nav } from '../../core/types/nav.js';
import type { HasParts } from '../../core/types/parts.js';
import type { Below, ChildWrite, Place, Problem } from '../../core/types/place.js';
import type { Allowing } from '../../core/types/results.js';
import { work } from '../../core/work.js';
import type { IsMember } from './set-of.js';

type MissingContainerMessage =
  'The Set or array may be missing: put NIL_TO_SET or NIL_TO_ARRAY before contains';

type Membership<At extends Place, Member, Value, Write> =
  IsMember<Value, Member> extends true
    ? Below<At, boolean, ChildWrite<At, Write>, Write extends boolean ? true : false>
    : [Value & Member] extends [never]
      ? Problem<'The members here have another type: pass a value of that type'>
      : Below<
          At,
          boolean,
          Problem<'This value may not have the type of the members here: narrow it first'>,
          Write extends boolean ? true : false
        >;

type ContainedIn<At extends Place, Data, Value> = Data extends readonly (infer Element)[]
  ? Membership<
      At,
      Element,
      Value,
      [Element[], HasParts<At>] extends [Data, false] ? boolean : Problem<TupleShapeMessage>
    >
  : Data extends ReadonlyMap<unknown, unknown>
    ? Problem<'contains needs a Set or an array: for a key, use must(key)'>
    : Data extends ReadonlySet<infer Member>
      ? Membership<At, Member, Value, boolean>
      : Data extends null | undefined
        ? Below<At, false, Problem<MissingContainerMessage> & Allowing<false>, true>
        : Problem<'contains needs a Set or an array: for a key, use must(key)'>;

declare module '../../core/types/walk.js' {
  interface Rules<From, Arg> {
    contains: From extends Place
      ? unknown extends From['read']
        ? Below<From, boolean, boolean, true>
        : ContainedIn<From, Contents<From>, Arg>
      : From;
  }
}

function hasMember(data: unknown, member: unknown): boolean {
  const form = formOf(data);
  if (form === Form.Set) return (data as ReadonlySet<unknown>).has(member);
  if (form !== Form.Nullish && !isIndexed(data, form))
    failContainer('contains', 'a Set or an array', data);
  const elements = listItems(data, 'contains');
  if (__CODEGEN__) work.visits += elements.length;
  return elements.includes(member);
}

function withMembership(
  data: unknown,
  member: unknown,
  wasMember: boolean,
  edited: unknown,
): unknown {
  if (typeof edited !== 'boolean' && edited !== NONE)
    fail(
      'INVALID_REPLACEMENT',
      'contains',
      'true, false or NONE to write',
      edited,
      'To replace a member, use setElem or find',
    );
  if ((edited === true) === wasMember) return data;
  if (data == null)
    failContainer(
      'contains',
      'a Set or an array to add to',
      data,
      'Put NIL_TO_SET or NIL_TO_ARRAY before it',
    );
  settings.journal?.storing(member, 'member');
  const members = listItems(data, 'contains');
  const unwanted = [member];
  return withItems(
    data,
    wasMember
      ? Array.from(members).filter((each) => !unwanted.includes(each))
      : [...members, member],
    'contains',
  );
}

const kind: KindWithEmitter<unknown> = {
  name: 'contains',
  select: (data, member, at, context) => context.next(hasMember(data, member), at),
  transform(data, member, at, context) {
    const wasMember = hasMember(data, member);
    return withMembership(data, member, wasMember, context.next(wasMember, at));
  },
  emitter: __CODEGEN__ && /* @__PURE__ */ accessorEmitter('contains', hasMember, withMembership),
};

/**
 * Goes to a boolean that says whether a Set or array contains the value, comparing like `includes`.
 * Writing `true` appends the value if it is absent, and throws if the Set or array is missing.
 * Writing `false` or `NONE` removes every occurrence. To go to the member itself, use
 * {@link setElem}.
 *
 * @example
 * ```ts
 * transform(['tags', contains('new')], (has) => !has, { tags: ['old'] }); // => { tags: ['old', 'new'] }
 * ```
 * @see {@link setElem}, {@link NONE_ELEM}
 * @group Sets
 */
export function contains<const Value>(value: Value): Nav<'contains', Value> {
  requireValue('contains', arguments.length > 0 && value !== NONE);
  return createNav(kind, value);
}
