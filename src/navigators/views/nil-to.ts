import { requireFunction } from '../../core/errors.js';
import { createNav } from '../../core/navigator.js';
import type { Literal, Nav } from '../../core/types/nav.js';
import type { CanRemove } from '../../core/types/parts.js';
import type {
  InvalidWrite,
  Below,
  WriteProblem,
  Fits,
  Place,
  Reads,
} from '../../core/types/place.js';
import { VIEW } from './view.js';

type DeclaredTypeAt<From> = From extends Place ? NonNullable<From['write']> : never;

/** The type that is read. A default that fits the existing or declared type does not widen it. */
type ReadWithDefault<Existing, Value, Fallback> = [Value] extends [Existing]
  ? Existing
  : [Value] extends [Fallback]
    ? Fallback
    : Existing | Value;

type WithDefault<From, Value, Read> = From extends Place
  ? unknown extends From['read']
    ? From
    : [Extract<From['read'], null | undefined>] extends [never]
      ? From
      : Fits<From, Value> extends true
        ? Below<From, Read, From['write'], CanRemove<From>>
        : | Below<From, Read, Read, false>
          | InvalidWrite<
              WriteProblem<
                From,
                'A default is stored, and this one does not have the type declared here: give a whole value'
              >
            >
  : From;

declare module '../../core/types/walk.js' {
  interface Rules<From, Arg> {
    nilToVal: WithDefault<
      From,
      Arg,
      ReadWithDefault<NonNullable<Reads<From>>, Arg, DeclaredTypeAt<From>>
    >;
  }
}

/**
 * Replaces `null` or `undefined` with `fallback`, and keeps any other value. A transform stores the
 * fallback, even if the rest of the path matches nothing. Writing `NONE` removes the value, and
 * does not restore the fallback.
 *
 * @example
 * ```ts
 * const counts: Record<string, number> = {};
 * transform(['pears', nilToVal(0)], (n) => n + 1, counts); // => { pears: 1 }
 * ```
 * @see {@link must}, {@link upsert}, {@link nilToLazy}, {@link NIL_TO_ARRAY}, {@link NIL_TO_SET}
 * @group Views
 */
export function nilToVal<Value extends Literal>(fallback: Value): Nav<'nilToVal', Value> {
  return createNav(VIEW, (value) => value ?? fallback);
}

/**
 * Like {@link nilToVal}, but calls `create` for the fallback, and only when one is needed.
 *
 * @example
 * ```ts
 * const user: { id?: string } = {};
 * select(['id', nilToLazy(() => 'id-' + 1)], user); // => ['id-1']
 * ```
 * @see {@link nilToVal}
 * @group Views
 */
export function nilToLazy<Value extends Literal>(create: () => Value): Nav<'nilToVal', Value> {
  requireFunction('nilToLazy', create);
  return createNav(VIEW, (value) => value ?? create());
}

/**
 * Replaces `null` or `undefined` with a new empty array. As with {@link nilToVal}, a transform
 * stores the array.
 *
 * @example
 * ```ts
 * const post: { tags?: string[] } = {};
 * setval(['tags', NIL_TO_ARRAY, 0], 'new', post); // => { tags: ['new'] }
 * ```
 * @see {@link nilToVal}
 * @group Views
 */
export const NIL_TO_ARRAY: Nav<'nilToVal', never[]> = /* @__PURE__ */ nilToLazy((): never[] => []);

/**
 * Replaces `null` or `undefined` with a new empty Set. As with {@link nilToVal}, a transform stores
 * the Set.
 *
 * @example
 * ```ts
 * const post: { tags?: Set<string> } = {};
 * select(['tags', NIL_TO_SET], post); // => [new Set()]
 * ```
 * @see {@link nilToVal}
 * @group Views
 */
export const NIL_TO_SET: Nav<'nilToVal', Set<never>> = /* @__PURE__ */ nilToLazy(
  () => new Set<never>(),
);
