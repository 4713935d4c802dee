import { createNav } from '../../core/navigator.js';
import type { Context } from '../../core/types/check.js';
import type { InlineNav, Nav } from '../../core/types/nav.js';
import type { Passing } from '../../core/types/walk.js';
import { type BranchContext, COND_PATH, type WhereTestFails } from './cond-path.js';
import type * as check from '../../core/types/check.js';

/**
 * Takes the first path if the condition matches something. Otherwise it takes the second, or
 * matches nothing if there is none. `NONE` does what it does at the end of the path taken.
 *
 * @example
 * ```ts
 * const rows = [{ sale: true, low: 1, high: 2 }, { sale: false, low: 3, high: 4 }];
 * select([ALL, ifPath((row) => row.sale, 'low', 'high')], rows); // => [1, 4]
 * ```
 * @see {@link condPath}
 * @group Branches
 */
export function ifPath<From, const Test, const Then, const Else = Nav<'STOP'>>(
  condition: check.Checked<Context<From>, Test>,
  then: check.Checked<BranchContext<Context<From>, Test, Passing<Context<From>, Test>>, Then>,
  otherwise?: check.Checked<
    BranchContext<Context<From>, Test, WhereTestFails<Context<From>, Test>>,
    Else
  >,
): InlineNav<'condPath', [Test, Then, [], Else], From>;
export function ifPath(condition: unknown, then: unknown, ...otherwise: unknown[]): unknown {
  // By argument count, so that an `undefined` id in its place is still refused as a step.
  return createNav(
    COND_PATH,
    otherwise.length ? [condition, then, [], otherwise[0]] : [condition, then],
  );
}
