import { requireFunction } from '../../core/errors.js';
import { Form, formOf, isPlainObject } from '../../core/forms.js';
import { createNav } from '../../core/navigator.js';
import type { Beneath } from '../../core/types/descendants.js';
import type { GuardOf, Narrowed } from '../../core/types/narrow.js';
import type { Nav } from '../../core/types/nav.js';
import type { AsRead, Below, Place } from '../../core/types/place.js';
import { COND_PATH } from '../branches/cond-path.js';
import { ALL } from '../collections/all.js';
import { MAP_VALS } from '../collections/map-vals.js';
import { recursion } from './recursive-path.js';

type AnyDescendant<From> = From extends Place
  ? Below<
      From,
      unknown,
      unknown extends From['write'] ? unknown : AsRead & Beneath<From['read']>,
      true
    >
  : From;

declare module '../../core/types/walk.js' {
  interface Rules<From, Arg> {
    walker: GuardOf<Arg> extends [infer Type]
      ? Narrowed<AnyDescendant<From>, Type>
      : AnyDescendant<From>;
  }
}

function hasElements(value: unknown): boolean {
  const form = formOf(value);
  return form === Form.Array || form === Form.Set;
}

const hasValues = (value: unknown): boolean => isPlainObject(value) || formOf(value) === Form.Map;

/** `condPath` clauses that go to each child of a container and continue with `self`. */
export const descendClauses = (self: unknown): unknown[] => [
  hasElements,
  [ALL, self],
  hasValues,
  [MAP_VALS, self],
];

/**
 * Goes to every value, at any depth, that passes the test. It searches plain objects, arrays, Maps
 * and Sets, but does not search inside a value that passed. Writing `NONE` removes the value.
 *
 * @example
 * ```ts
 * transform(walker((x) => typeof x === 'number'), (n) => n + 1, { a: [1, { b: 2 }], c: 'x' }); // => { a: [2, { b: 3 }], c: 'x' }
 * ```
 * @see {@link PREWALK}, {@link recursivePath}
 * @group Recursion
 */
export function walker<Test extends (value: unknown) => unknown>(test: Test): Nav<'walker', Test> {
  requireFunction('walker', test);
  return recursion((self) => createNav(COND_PATH, [test, [], ...descendClauses(self)]));
}
