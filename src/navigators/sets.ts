import { requireList } from '../core/arguments.js';
import { exchangeEntries } from '../core/entries.js';
import { FILTER_FIRST, fail } from '../core/errors.js';
import { type Entry, Form, formOf, is } from '../core/forms.js';
import { editItems, withItems } from '../core/items.js';
import { type Kind, createNav } from '../core/navigator.js';
import { NONE } from '../core/none.js';
import type { Within } from '../core/types/items.js';
import type { Nav } from '../core/types/nav.js';
import type { Below, Place, Problem, Unknown } from '../core/types/place.js';
import { type Gap, insertionKind } from './insertions.js';

type NeedsSet = 'This step needs a Set';

/** `[set, its member type]`, as `ArraysAt` gives for arrays. */
type SetsOf<At extends Place, Data> =
  Data extends ReadonlyMap<unknown, unknown>
    ? Problem<NeedsSet>
    : Data extends ReadonlySet<infer Member>
      ? [Below<At, Data, unknown, true>, Member]
      : Data extends null | undefined
        ? [At['write']] extends [Problem<unknown>]
          ? [Below<At, never, At['write'], true>, never]
          : never
        : Problem<NeedsSet>;

type SetsAt<From> = From extends Place
  ? unknown extends From['read']
    ? [Unknown<From>, unknown]
    : SetsOf<From, From['read']>
  : From;

type NotAMember = 'The members of this Set have another type';

type MemberOf<Sets, Wanted> = Sets extends [infer Set extends Place, infer Member]
  ? [Member] extends [never]
    ? never
    : [Wanted] extends [Member]
      ? Within<Set, Member, Member>
      : Problem<NotAMember>
  : Sets;

type PartOf<Sets, Wanted> = Sets extends [infer At extends Place, infer Member]
  ? [Member] extends [never]
    ? At
    : [Wanted & Member] extends [never]
      ? [Wanted] extends [never]
        ? Within<At, Set<Member>, ReadonlySet<Member>>
        : Problem<NotAMember>
      : Within<At, Set<Member>, ReadonlySet<Member>>
  : Sets;

declare module '../core/types/walk.js' {
  interface Rules<From, Arg> {
    setElem: MemberOf<SetsAt<From>, Arg>;
    subset: PartOf<SetsAt<From>, Arg>;
    NONE_ELEM: Gap<SetsAt<From>>;
  }
}

function setOf(data: unknown, step: string): ReadonlySet<unknown> {
  if (data == null) return new Set();
  return formOf(data) === Form.Set
    ? (data as ReadonlySet<unknown>)
    : fail('WRONG_CONTAINER', step, 'a Set', data, FILTER_FIRST);
}

const MEMBER: Kind<unknown> = {
  name: 'setElem',
  select: (next, member) => (data) => (setOf(data, 'setElem').has(member) ? next(member) : NONE),
  transform: (next, member) => (data) => {
    if (!setOf(data, 'setElem').has(member)) return data;
    const edited = next(member);
    if (is(member, edited)) return data;
    const wanted = new Set([member]);
    return editItems(data, (each) => (wanted.has(each) ? edited : each), 'setElem');
  },
};

const intersect = (set: ReadonlySet<unknown>, wanted: ReadonlySet<unknown>): Set<unknown> =>
  new Set([...set].filter((member) => wanted.has(member)));

function membersGiven(edited: unknown): unknown[] {
  if (edited === NONE || edited == null) return [];
  if (formOf(edited) !== Form.Set) {
    fail('INVALID_REPLACEMENT', 'subset', 'a Set to write', edited, 'For its members, add ALL');
  }
  return [...(edited as Set<unknown>)].filter((member) => member !== NONE);
}

const asEntries = (members: Iterable<unknown>): Entry[] =>
  [...members].map((member) => [member, true]);

const SUBSET: Kind<ReadonlySet<unknown>> = {
  name: 'subset',
  select: (next, wanted) => (data) => next(intersect(setOf(data, 'subset'), wanted)),
  transform: (next, wanted) => (data) => {
    const set = setOf(data, 'subset');
    const taken = intersect(set, wanted);
    const given = membersGiven(next(new Set(taken)));
    const kept = given.filter((member) => taken.has(member));
    if (kept.length === taken.size && given.every((member) => set.has(member))) return data;
    // With as many members as before, each is taken to be the edit of the one at its position.
    let position = 0;
    const members =
      given.length === taken.size
        ? [...set].map((member) => (taken.has(member) ? given[position++] : member))
        : exchangeEntries(asEntries(set), taken, new Map(asEntries(given))).map(
            ([member]) => member,
          );
    return withItems(set, members, 'subset');
  },
};

function addMember(data: unknown, member: unknown, _: undefined, step: string): unknown {
  const set = setOf(data, step);
  return set.has(member) ? data : withItems(set, [...set, member], step);
}

/**
 * Goes to this member of a Set, if it is there. Writing replaces it in place. Writing `NONE`
 * removes it.
 *
 * @example
 * ```ts
 * setval(setElem('a'), NONE, new Set(['a', 'b'])); // => new Set(['b'])
 * ```
 * @group Sets
 */
export function setElem<const Member>(member: Member): Nav<'setElem', Member> {
  return createNav(MEMBER, member);
}

/**
 * Goes to a Set of those of these members that are there. What is written takes their place, and
 * creates a missing Set. Writing `NONE` removes them all.
 *
 * @example
 * ```ts
 * setval(subset([1, 2]), new Set([9]), new Set([1, 3])); // => new Set([9, 3])
 * ```
 * @group Sets
 */
export function subset<Member>(
  members: ReadonlySet<Member> | readonly Member[],
): Nav<'subset', Member> {
  return createNav(SUBSET, new Set(requireList('subset', members)));
}

/**
 * Goes to a new member of a Set, so writing adds one, and creates a missing Set. It selects
 * nothing. Writing `NONE` or `undefined` adds nothing.
 *
 * @example
 * ```ts
 * const post: { tags?: Set<string> } = {};
 * setval(['tags', NONE_ELEM], 'new', post); // => { tags: new Set(['new']) }
 * ```
 * @group Sets
 */
export const NONE_ELEM: Nav<'NONE_ELEM'> = /* @__PURE__ */ createNav(
  /* @__PURE__ */ insertionKind('NONE_ELEM', addMember),
  undefined,
);
