import type { AnyPath, Nav } from '../../core/types/nav.js';
import type { Below, Place } from '../../core/types/place.js';
import { namedPath } from './sequence.js';

declare module '../../core/types/walk.js' {
  interface Rules<From, Arg> {
    unchecked: From extends Place ? Below<From, Arg, unknown, true> : From;
  }
}

/**
 * Wraps steps that TypeScript should not check, such as keys built at run time. The matches are
 * assumed to have the type `Focus`, and any value may be written.
 *
 * @example
 * ```ts
 * const keys = 'user.age'.split('.');
 * transform(unchecked<number>(keys), (age) => age + 1, { user: { age: 30 } }); // => { user: { age: 31 } }
 * ```
 * @see {@link pathOf}, {@link fieldPath}
 * @group Paths
 */
export function unchecked<Focus = unknown>(...steps: AnyPath[]): Nav<'unchecked', NoInfer<Focus>> {
  return namedPath(steps);
}
