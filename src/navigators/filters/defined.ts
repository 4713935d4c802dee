import type { KindWithEmitter } from '../../compile/codegen/emitter.js';
import { emitFilter } from '../../compile/codegen/snippets.js';
import { type ValueFn, createNav } from '../../core/navigator.js';
import type { Nav } from '../../core/types/nav.js';
import type { Place, WithRead } from '../../core/types/place.js';

type NonNullishPlaces<From> = From extends Place
  ? unknown extends From['read']
    ? From
    : WithRead<From, NonNullable<From['read']>>
  : From;

declare module '../../core/types/walk.js' {
  interface Rules<From, Arg> {
    DEFINED: NonNullishPlaces<From>;
  }
}

/** It works like the kind of `pred`. Its own name lets a batch know that no user code runs here. */
const kind: KindWithEmitter<ValueFn> = {
  name: 'DEFINED',
  route: (_, test) => test,
  emitter: __CODEGEN__ && emitFilter,
};

/**
 * Skips the value if it is `null` or `undefined`.
 *
 * @example
 * ```ts
 * select([ALL, DEFINED], [0, null, 1]); // => [0, 1]
 * ```
 * @see {@link must}
 * @group Filters
 */
export const DEFINED: Nav<'DEFINED'> = /* @__PURE__ */ createNav(kind, (value) => value != null);
