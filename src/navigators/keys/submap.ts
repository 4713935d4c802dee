import { requireList } from '../../core/arguments.js';
import { allEntries, exchangeEntries, normalKey, withAllEntries } from '../../core/entries.js';
import { fail } from '../../core/errors.js';
import { type Entry, Form, formOf, is, isKeyed } from '../../core/forms.js';
import { readPresent } from '../../core/keys.js';
import { type Kind, createNav } from '../../core/navigator.js';
import { NONE } from '../../core/none.js';
import type { PairsAt } from '../../core/types/items.js';
import type { AtKey, Unwrapped } from '../../core/types/keys.js';
import type { Empty, Nav } from '../../core/types/nav.js';
import type {
  Below,
  WriteProblem,
  ChildWrite,
  MayBeEmpty,
  Place,
  Problem,
  UnknownChild,
  WithRead,
  Unless,
} from '../../core/types/place.js';
import type { IsOneKey, IsRecordKey, EquivalentKey } from '../../core/types/properties.js';
import { requireKeyed } from '../../core/values.js';

type PickKeys<Data, Key> =
  Data extends ReadonlyMap<unknown, unknown>
    ? Data
    : IsRecordKey<Data, EquivalentKey<Data, Key>> extends true
      ? Data
      : Pick<Data, EquivalentKey<Data, Key> & keyof Data>;

/** The submap of a missing value reads as an empty object, and writing it stores a plain object. */
type SubmapOfMissing<
  At extends Place,
  Key,
  DeclaredType = NonNullable<At['read'] | Exclude<At['write'], Problem<unknown>>>,
> = Below<
  At,
  DeclaredType extends ReadonlyMap<unknown, unknown> ? Empty : Partial<PickKeys<DeclaredType, Key>>,
  [
    MayBeEmpty<NonNullable<At['write']>>,
    Extract<DeclaredType, ReadonlyMap<unknown, unknown>>,
  ] extends [true, never]
    ? Partial<PickKeys<DeclaredType, Key>>
    : WriteProblem<
        At,
        'The object may be missing: use must(id) to skip it, or nilToVal to supply it'
      >,
  true
>;

type SubmapOf<At extends Place, Data, Key> = Data extends null | undefined
  ? SubmapOfMissing<At, Key>
  : Below<
      At,
      PickKeys<Data, Key>,
      ChildWrite<At, PickKeys<Data, Key>>,
      MayBeEmpty<PickKeys<Data, Key>>
    >;

type Submaps<From, Key> = From extends Place
  ? unknown extends From['read']
    ? UnknownChild<From>
    : SubmapOf<From, Unwrapped<From['read']>, Key>
  : From;

/** Whether the type of a list says which keys it holds: a tuple with one key in each position. */
type IsExactList<Keys> = [Keys] extends [readonly []]
  ? true
  : [Keys] extends [readonly [infer First, ...infer Rest]]
    ? IsOneKey<First> extends true
      ? IsExactList<Rest>
      : false
    : false;

type WithoutRequiredKeys<At extends Place, Picked> =
  MayBeEmpty<Picked> extends true ? never : WithRead<At, Partial<Picked>>;

/**
 * For a list that may hold only some of its keys. A second place reads the object without them. The
 * first place stays, so that a write still cannot remove a required key. A record or Map has no
 * required keys, and needs no second place.
 */
type WithKeysMissing<To> = To extends Place ? To | WithoutRequiredKeys<To, To['read']> : To;

declare module '../../core/types/walk.js' {
  interface Rules<From, Arg> {
    submap: Unless<PairsAt<From> | AtKey<From, Arg>, Submaps<From, Arg>>;
    partialSubmap: WithKeysMissing<Rules<From, Arg>['submap']>;
  }
}

const name = 'submap';

function pick(data: unknown, keys: readonly unknown[]): Map<unknown, unknown> {
  requireKeyed(data, name);
  const entries = keys.map((key) => [normalKey(data, key), readPresent(data, key)] as const);
  return new Map(entries.filter(([, value]) => value !== NONE));
}

/**
 * The submap of a class instance is a plain object, because the class's methods may need the fields
 * that were left out.
 */
const buildSubmap = (data: unknown, picked: ReadonlyMap<unknown, unknown>): unknown =>
  withAllEntries(formOf(data) === Form.Object ? undefined : data, Array.from(picked), name);

function replacementEntries(data: unknown, edited: unknown): Map<unknown, unknown> {
  if (edited === NONE || edited == null) return new Map();
  if (!isKeyed(edited, formOf(edited))) {
    fail(
      'INVALID_REPLACEMENT',
      name,
      'an object or Map to write',
      edited,
      'For its values, add MAP_VALS',
    );
  }
  const entries = allEntries(edited, name).filter(([, value]) => value !== NONE);
  return new Map(entries.map(([key, value]) => [normalKey(data, key), value]));
}

const kind: Kind<readonly unknown[]> = {
  name,
  select: (data, keys, at, context) => context.next(buildSubmap(data, pick(data, keys)), at),
  transform(data, keys, at, context) {
    const picked = pick(data, keys);
    const replacement = replacementEntries(data, context.next(buildSubmap(data, picked), at));
    const isUnchanged = ([key, value]: Entry): boolean => is(readPresent(data, key), value);
    const removed = Array.from(picked.keys()).filter((key) => !replacement.has(key));
    const writesNothing = Array.from(replacement).every(isUnchanged);
    if (writesNothing && !removed.length) return data;
    const entries = allEntries(data, name);
    const own = new Set(entries.map(([key]) => key));
    // Inherited properties cannot be removed, and unchanged ones must not become own properties.
    if (writesNothing && !removed.some((key) => own.has(key))) return data;
    const written = new Map(
      Array.from(replacement).filter((entry) => own.has(entry[0]) || !isUnchanged(entry)),
    );
    const replacedKeys = new Set(Array.from(picked.keys()).filter((key) => own.has(key)));
    return withAllEntries(data, exchangeEntries(entries, replacedKeys, written), name);
  },
};

/**
 * Goes to an object or Map that has only the given keys. The entries that you write replace those
 * keys, and may include new keys. Writing `NONE` removes all the given keys. If the type of the list
 * does not say which keys it holds, every key of the match is typed as optional.
 *
 * @example
 * ```ts
 * select(submap(['a', 'c']), { a: 1, b: 2, c: 3 }); // => [{ a: 1, c: 3 }]
 * ```
 * @see {@link eachKey}
 * @group Keys
 */
export function submap<const Key, const Keys = readonly Key[]>(
  keys: (readonly Key[] | ReadonlySet<Key>) & Keys,
): Nav<IsExactList<Keys> extends true ? 'submap' : 'partialSubmap', Key> {
  return createNav(kind, requireList(name, keys));
}
