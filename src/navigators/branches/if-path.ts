import { createNav } from '../../core/navigator.js';
import type { ArgumentPlaces } from '../../core/types/check.js';
import type { InlineNav, Nav } from '../../core/types/nav.js';
import type { Passing } from '../../core/types/walk.js';
import { type BranchPlaces, COND_PATH, type WhereTestFails } from './cond-path.js';
import type * as check from '../../core/types/check.js';

/**
 * Follows `then` if the condition matches something, and `otherwise` if it does not. Without
 * `otherwise`, a value that fails the condition is skipped.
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
  condition: check.Checked<ArgumentPlaces<From>, Test>,
  then: check.Checked<
    BranchPlaces<ArgumentPlaces<From>, Test, Passing<ArgumentPlaces<From>, Test>>,
    Then
  >,
  otherwise?: check.Checked<
    BranchPlaces<ArgumentPlaces<From>, Test, WhereTestFails<ArgumentPlaces<From>, Test>>,
    Else
  >,
): InlineNav<'condPath', [Test, Then, [], Else], From>;
export function ifPath(condition: unknown, then: unknown, ...otherwise: unknown[]): unknown {
  // Count the arguments instead of testing for `undefined`. An id that is accidentally `undefined`
  // must throw as an invalid step, and not pass for an omitted branch.
  return createNav(
    COND_PATH,
    otherwise.length ? [condition, then, [], otherwise[0]] : [condition, then],
  );
}
