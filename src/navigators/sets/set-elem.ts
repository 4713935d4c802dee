import { is } from '../../core/forms.js';
import { editItems } from '../../core/items.js';
import { type Kind, createNav } from '../../core/navigator.js';
import { NONE } from '../../core/none.js';
import type { Within } from '../../core/types/items.js';
import type { Nav } from '../../core/types/nav.js';
import type { Place, Problem } from '../../core/types/place.js';
import { type IsMember, type NotAMember, type SetsAt, requireSet } from './set-of.js';

type MemberPlace<Sets, Wanted> = Sets extends [infer Set extends Place, infer Member]
  ? [Member] extends [never]
    ? never
    : IsMember<Wanted, Member> extends true
      ? Within<Set, Member, Member>
      : Problem<NotAMember>
  : Sets;

declare module '../../core/types/walk.js' {
  interface Rules<From, Arg> {
    setElem: MemberPlace<SetsAt<From>, Arg>;
  }
}

const SET_ELEM: Kind<unknown> = {
  name: 'setElem',
  select: (data, member, at, context) =>
    requireSet(data, 'setElem').has(member) ? context.next(member, at) : NONE,
  transform(data, member, at, context) {
    if (!requireSet(data, 'setElem').has(member)) return data;
    const edited = context.next(member, at);
    if (is(member, edited)) return data;
    const wanted = new Set([member]);
    return editItems(data, (each) => (wanted.has(each) ? edited : each), 'setElem');
  },
  explain: { visits: 'items' },
};

/**
 * Goes to the given member of a Set, if the Set has it. Writing replaces the member and keeps its
 * position. Writing `NONE` removes it. To add or toggle a member, use {@link contains}.
 *
 * @example
 * ```ts
 * setval(setElem('a'), NONE, new Set(['a', 'b'])); // => new Set(['b'])
 * ```
 * @see {@link contains}, {@link NONE_ELEM}, {@link subset}
 * @group Sets
 */
export function setElem<const Member>(member: Member): Nav<'setElem', Member> {
  return createNav(SET_ELEM, member);
}
