// Shared code for the Set navigators.

import { failContainer } from '../../core/errors.js';
import { Form, formOf } from '../../core/forms.js';
import type { Leaf } from '../../core/types/keys.js';
import type {
  Below,
  WriteProblem,
  ChildWrite,
  Place,
  Problem,
  UnknownChild,
} from '../../core/types/place.js';

type NeedsSet = 'This step needs a Set: for an array, use AFTER_ELEM, find or contains';

/** `[place of the Set, member type]`: the equivalent of `ArraysAt` for Sets. */
type SetsOf<At extends Place, Data> =
  Data extends ReadonlyMap<unknown, unknown>
    ? Problem<NeedsSet>
    : Data extends ReadonlySet<infer Member>
      ? [Below<At, Data, ChildWrite<At, unknown>, true>, Member]
      : Data extends null | undefined
        ? SetInPlaceOfMissing<At, Extract<At['write'], ReadonlySet<unknown>>>
        : Problem<NeedsSet>;

type SetInPlaceOfMissing<At extends Place, DeclaredType> = unknown extends At['write']
  ? never
  : [DeclaredType] extends [never]
    ? [
        Below<
          At,
          never,
          WriteProblem<
            At,
            'The value may be missing, and this would make it a Set: put DEFINED before this step'
          >,
          true
        >,
        never,
      ]
    : [DeclaredType] extends [At['read']]
      ? never
      : SetsOf<At, DeclaredType>;

/** Removes the `readonly` that a `const` type parameter adds at every depth of a literal. */
type DeepMutable<Value> = Value extends Leaf | ReadonlySet<unknown> | ReadonlyMap<unknown, unknown>
  ? Value
  : Value extends object
    ? { -readonly [Key in keyof Value]: DeepMutable<Value[Key]> }
    : Value;

export type IsMember<Value, Member> = [Value] extends [Member]
  ? true
  : [DeepMutable<Value>] extends [Member]
    ? true
    : false;

export type SetsAt<From> = From extends Place
  ? unknown extends From['read']
    ? [UnknownChild<From>, unknown]
    : SetsOf<From, [From['read']] extends [never] ? undefined : From['read']>
  : From;

export type NotAMember = 'The members of this Set have another type: pass a value of that type';

/** Returns `data` if it is a Set, or an empty Set if it is missing. Throws for anything else. */
export function requireSet(data: unknown, step: string): ReadonlySet<unknown> {
  if (data == null) return new Set();
  return formOf(data) === Form.Set
    ? (data as ReadonlySet<unknown>)
    : failContainer(step, 'a Set', data);
}
