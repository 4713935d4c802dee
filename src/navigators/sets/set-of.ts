// What the Set navigators have in common.

import { failContainer } from '../../core/errors.js';
import { Form, formOf } from '../../core/forms.js';
import type { Below, Place, Problem, Unknown } from '../../core/types/place.js';

type NeedsSet = 'This step needs a Set: for an array, use AFTER_ELEM, find or contains';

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

export type SetsAt<From> = From extends Place
  ? unknown extends From['read']
    ? [Unknown<From>, unknown]
    : SetsOf<From, From['read']>
  : From;

export type NotAMember = 'The members of this Set have another type: pass a value of that type';

export function setOf(data: unknown, step: string): ReadonlySet<unknown> {
  if (data == null) return new Set();
  return formOf(data) === Form.Set
    ? (data as ReadonlySet<unknown>)
    : failContainer(step, 'a Set', data);
}
