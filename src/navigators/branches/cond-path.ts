import type { Emitter, KindWithEmitter, ParsedPath } from '../../compile/codegen/emitter.js';
import { VALUE } from '../../compile/codegen/generator.js';
import { emitTest } from '../../compile/codegen/snippets.js';
import { identity, passes } from '../../compile/interpreter/subpaths.js';
import { fail } from '../../core/errors.js';
import { createNav } from '../../core/navigator.js';
import type { ArgumentPlaces, ExpectedRestSteps } from '../../core/types/check.js';
import type { Guess, HasPending } from '../../core/types/guess.js';
import type { Excluding, GuardOf } from '../../core/types/narrow.js';
import type { InlineNav, Nav } from '../../core/types/nav.js';
import type { Place, Problem, Unless } from '../../core/types/place.js';
import type { OnlyStep, Passing, Walk } from '../../core/types/walk.js';
import { STOP } from '../filters/stop.js';
import type * as check from '../../core/types/check.js';

/** The places where a condition is false. Only a type guard narrows them. */
export type WhereTestFails<From, Steps, Step = OnlyStep<Steps>> =
  Step extends Nav<'pred', infer Test>
    ? WhereTestFails<From, Test>
    : Step extends Nav
      ? From
      : GuardOf<Step> extends [infer Type]
        ? Excluding<From, Type>
        : From;

/** Follows each branch from the places that pass its condition and failed the earlier ones. */
type WalkClauses<From, Clauses> = Clauses extends readonly [infer Test, infer Then, ...infer Rest]
  ? Walk<Passing<From, Test>, Then> | WalkClauses<WhereTestFails<From, Test>, Rest>
  : Clauses extends readonly []
    ? Exclude<From, Place>
    : Problem<'condPath needs a path after each condition: for a default, use STAY as the condition'>;

/**
 * The places that a branch is checked against. These are the `Known` (narrowed) places, unless the
 * condition holds a callback that TypeScript has not inferred yet. Then `From` serves as a guess.
 */
export type BranchPlaces<From, Test, Known> =
  HasPending<Test> extends true ? From | Guess : Unless<Known, Known>;

/** The places that argument number `Index` is checked against. `Earlier` counts the arguments. */
type ClausePlaces<From, Clauses, Index, Earlier extends unknown[] = []> = Index extends
  Earlier['length'] | `${Earlier['length']}`
  ? From
  : [Clauses] extends [readonly [infer Test, infer Then, ...infer Rest]]
    ? Index extends [...Earlier, Test]['length'] | `${[...Earlier, Test]['length']}`
      ? BranchPlaces<From, Test, Passing<From, Test>>
      : ClausePlaces<
          BranchPlaces<From, Test, WhereTestFails<From, Test>>,
          Rest,
          Index,
          [...Earlier, Test, Then]
        >
    : From;

type CheckedClauses<From, Clauses> = {
  [Index in keyof Clauses]: check.Checked<ClausePlaces<From, Clauses, Index>, Clauses[Index]>;
};

declare module '../../core/types/walk.js' {
  interface Rules<From, Arg> {
    condPath: WalkClauses<From, Arg>;
  }
}

const emit: Emitter = (generator, { inner }, next) =>
  generator.define('condPath', (js) => {
    const clauses = inner as ParsedPath[];
    for (let index = 0; index < clauses.length; index += 2) {
      const test = emitTest(generator, clauses[index] as ParsedPath);
      const branch = generator.emit(clauses[index + 1] as ParsedPath, next);
      js.returnIf(test(VALUE), generator.call(branch, VALUE));
    }
    js.return(generator.unmatched);
  });

/** The argument is `[condition, path, condition, path, ...]`. */
export const COND_PATH: KindWithEmitter<readonly unknown[]> = {
  name: 'condPath',
  innerPath: identity,
  route(value, clauses, context) {
    for (let index = 0; index < clauses.length; index += 2) {
      if (passes(clauses[index], value, context)) return clauses[index + 1];
    }
    return STOP;
  },
  emitter: __CODEGEN__ && emit,
  explain: { branchLabel: (index) => (index % 2 ? 'then' : 'if') },
};

/**
 * Chooses a path, like an `if`/`else if` chain. The arguments are pairs of a condition and a path.
 * It follows the path of the first condition that matches something. If no condition does, it
 * matches nothing.
 *
 * @example
 * ```ts
 * select([ALL, condPath((n) => n < 0, STOP, (n) => n < 10, STAY)], [-1, 5, 50]); // => [5]
 * ```
 * @see {@link ifPath}, {@link protocolPath}
 * @group Branches
 */
export function condPath<From, const Clauses extends readonly unknown[]>(
  ...clauses:
    | CheckedClauses<ArgumentPlaces<From>, Clauses>
    | ExpectedRestSteps<Clauses, ArgumentPlaces<From>, ArgumentPlaces<From> | Guess>
): InlineNav<'condPath', Clauses, From> {
  if (clauses.length % 2) {
    fail(
      'INVALID_ARGUMENT',
      'condPath',
      'an even number of arguments',
      clauses.length,
      'Give each condition a path; STAY is a condition that always holds',
    );
  }
  return createNav(COND_PATH, clauses);
}
