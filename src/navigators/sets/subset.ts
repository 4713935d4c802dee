import { requireList } from '../../core/arguments.js';
import { exchangeEntries } from '../../core/entries.js';
import { fail } from '../../core/errors.js';
import { type Entry, Form, formOf } from '../../core/forms.js';
import { withItems } from '../../core/items.js';
import { type Kind, createNav } from '../../core/navigator.js';
import { NONE } from '../../core/none.js';
import type { Within } from '../../core/types/items.js';
import type { Nav } from '../../core/types/nav.js';
import type { Place, Problem } from '../../core/types/place.js';
import { type NotAMember, type SetsAt, requireSet } from './set-of.js';

type SubsetPlace<Sets, Wanted> = Sets extends [infer At extends Place, infer Member]
  ? [Member] extends [never]
    ? At
    : [Wanted & Member] extends [never]
      ? [Wanted] extends [never]
        ? Within<At, Set<Member>, ReadonlySet<Member>>
        : Problem<NotAMember>
      : Within<At, Set<Member>, ReadonlySet<Member>>
  : Sets;

declare module '../../core/types/walk.js' {
  interface Rules<From, Arg> {
    subset: SubsetPlace<SetsAt<From>, Arg>;
  }
}

const intersect = (set: ReadonlySet<unknown>, wanted: ReadonlySet<unknown>): Set<unknown> =>
  new Set(Array.from(set).filter((member) => wanted.has(member)));

function replacementMembers(edited: unknown): unknown[] {
  if (edited === NONE || edited == null) return [];
  if (formOf(edited) !== Form.Set) {
    fail('INVALID_REPLACEMENT', 'subset', 'a Set to write', edited, 'For its members, add ALL');
  }
  return Array.from(edited as Set<unknown>).filter((member) => member !== NONE);
}

const asEntries = (members: Iterable<unknown>): Entry[] =>
  Array.from(members).map((member) => [member, true]);

const SUBSET: Kind<ReadonlySet<unknown>> = {
  name: 'subset',
  select: (data, wanted, at, context) =>
    context.next(intersect(requireSet(data, 'subset'), wanted), at),
  transform(data, wanted, at, context) {
    const set = requireSet(data, 'subset');
    const selected = intersect(set, wanted);
    const replacement = replacementMembers(context.next(new Set(selected), at));
    const kept = replacement.filter((member) => selected.has(member));
    if (kept.length === selected.size && replacement.every((member) => set.has(member)))
      return data;
    // If the size is unchanged, each new member takes the position of the one that it replaces.
    let position = 0;
    const members =
      replacement.length === selected.size
        ? Array.from(set, (member) => (selected.has(member) ? replacement[position++] : member))
        : exchangeEntries(asEntries(set), selected, new Map(asEntries(replacement))).map(
            ([member]) => member,
          );
    return withItems(set, members, 'subset');
  },
};

/**
 * Goes to the intersection of a Set with the given members. The Set that you write replaces those
 * members. If the outer Set is missing, it is created. Writing `NONE` removes them all.
 *
 * @example
 * ```ts
 * setval(subset([1, 2]), new Set([9]), new Set([1, 3])); // => new Set([9, 3])
 * ```
 * @see {@link setElem}
 * @group Sets
 */
export function subset<Member>(
  members: ReadonlySet<Member> | readonly Member[],
): Nav<'subset', Member> {
  return createNav(SUBSET, new Set(requireList('subset', members)));
}
