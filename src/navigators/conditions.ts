import { append, code } from '../compile/code.js';
import { compose } from '../compile/compose.js';
import type { Emitter, InlinedKind, Steps } from '../compile/emitter.js';
import { VALUE, emitTest, unmatched } from '../compile/snippets.js';
import { composeTest } from '../compile/subpaths.js';
import { fail } from '../core/errors.js';
import { type Link, type Next, createNav } from '../core/navigator.js';
import { NONE } from '../core/none.js';
import type { Checked, CheckedSteps, Context, Uninferable } from '../core/types/check.js';
import type { Guess, HasPending } from '../core/types/guess.js';
import type { Excluding, GuardOf } from '../core/types/narrow.js';
import type { InlineNav, Nav } from '../core/types/nav.js';
import type { Place, Problem, Unless } from '../core/types/place.js';
import type { OnlyStep, Passing, Walk } from '../core/types/walk.js';
import { STOP } from './filters.js';

/** The places where a condition does not hold. */
type Failing<From, Steps, Step = OnlyStep<Steps>> =
  Step extends Nav<'pred', infer Test>
    ? Failing<From, Test>
    : Step extends Nav
      ? From
      : GuardOf<Step> extends [infer Type]
        ? Excluding<From, Type>
        : From;

type Branches<From, Clauses> = Clauses extends readonly [infer Test, infer Then, ...infer Rest]
  ? Walk<Passing<From, Test>, Then> | Branches<Failing<From, Test>, Rest>
  : Clauses extends readonly []
    ? Exclude<From, Place>
    : Problem<'condPath needs a path after each condition'>;

/** The context of a branch, whose condition may not be known yet. */
type After<From, Test, Known> = HasPending<Test> extends true ? From | Guess : Unless<Known, Known>;

type ClauseContext<From, Clauses, Index, Passed extends unknown[] = []> = Index extends
  Passed['length'] | `${Passed['length']}`
  ? From
  : [Clauses] extends [readonly [infer Test, infer Then, ...infer Rest]]
    ? Index extends [...Passed, Test]['length'] | `${[...Passed, Test]['length']}`
      ? After<From, Test, Passing<From, Test>>
      : ClauseContext<After<From, Test, Failing<From, Test>>, Rest, Index, [...Passed, Test, Then]>
    : From;

type CheckedClauses<From, Clauses> = {
  [Index in keyof Clauses]: Checked<ClauseContext<From, Clauses, Index>, Clauses[Index]>;
};

declare module '../core/types/walk.js' {
  interface Rules<From, Arg> {
    condPath: Branches<From, Arg>;
    selected: Passing<From, Arg>;
    notSelected: Unless<Walk<From, Arg>, Failing<From, Arg>>;
  }
}

const emit: Emitter = (generator, { inner }, next, writing) => {
  const clauses = inner as Steps[];
  const body = code``;
  for (let at = 0; at < clauses.length; at += 2) {
    const test = emitTest(generator, clauses[at] as Steps);
    const then = generator.emit(clauses[at + 1] as Steps, next, writing);
    append(body, code`if(${test(VALUE)})return ${then(VALUE)};`);
  }
  return generator.define(code`${body}return ${unmatched(writing)}`);
};

const link: Link<readonly unknown[]> = (next, clauses, collected, writing) => {
  const tests: Next[] = [];
  const branches: Next[] = [];
  for (let at = 0; at < clauses.length; at += 2) {
    tests.push(composeTest(clauses[at], collected));
    branches.push(compose(next, clauses[at + 1], collected, writing));
  }
  return (value) => {
    for (let at = 0; at < tests.length; at++) {
      const test = tests[at] as Next;
      if (test(value)) return (branches[at] as Next)(value);
    }
    return writing ? value : NONE;
  };
};

/** Its argument is `[condition, path, condition, path, ...]`. */
export const CONDITION: InlinedKind<readonly unknown[]> = {
  name: 'condPath',
  nested: true,
  select: link,
  transform: link,
  emit: __CODEGEN__ && emit,
};

/**
 * Takes the path after the first condition that matches something, and matches nothing if none
 * does. `NONE` does what it does at the end of that path.
 *
 * @example
 * ```ts
 * select([ALL, condPath((n) => n < 0, STOP, (n) => n < 10, STAY)], [-1, 5, 50]); // => [5]
 * ```
 * @group Branches
 */
export function condPath<From, const Clauses extends readonly unknown[]>(
  ...clauses:
    | CheckedClauses<Context<From>, Clauses>
    | Uninferable<Clauses, Context<From>, Context<From> | Guess>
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
  return createNav(CONDITION, clauses);
}

/**
 * Takes the first path if the condition matches something. Otherwise it takes the second, or
 * matches nothing if there is none. `NONE` does what it does at the end of the path taken.
 *
 * @example
 * ```ts
 * const rows = [{ sale: true, low: 1, high: 2 }, { sale: false, low: 3, high: 4 }];
 * select([ALL, ifPath((row) => row.sale, 'low', 'high')], rows); // => [1, 4]
 * ```
 * @group Branches
 */
export function ifPath<From, const Test, const Then, const Else = Nav<'STOP'>>(
  condition: Checked<Context<From>, Test>,
  then: Checked<After<Context<From>, Test, Passing<Context<From>, Test>>, Then>,
  otherwise?: Checked<After<Context<From>, Test, Failing<Context<From>, Test>>, Else>,
): InlineNav<'condPath', [Test, Then, [], Else], From>;
export function ifPath(condition: unknown, then: unknown, ...otherwise: unknown[]): unknown {
  // By argument count, so that an `undefined` id in its place is still refused as a step.
  return createNav(
    CONDITION,
    otherwise.length ? [condition, then, [], otherwise[0]] : [condition, then],
  );
}

/**
 * Stays if the path matches something in the value. `NONE` does what it does at the step before.
 *
 * @example
 * ```ts
 * select([ALL, selected(ALL, (n) => n > 2)], [[1, 2], [2, 3]]); // => [[2, 3]]
 * ```
 * @group Filters
 */
export function selected<From, const Steps extends readonly unknown[]>(
  ...path: CheckedSteps<Context<From>, Steps>
): InlineNav<'selected', Steps, From> {
  return createNav(CONDITION, [path, []]);
}

/**
 * Stays if the path matches nothing in the value. `NONE` does what it does at the step before.
 *
 * @example
 * ```ts
 * select([ALL, notSelected(ALL, (n) => n > 2)], [[1, 2], [2, 3]]); // => [[1, 2]]
 * ```
 * @group Filters
 */
export function notSelected<From, const Steps extends readonly unknown[]>(
  ...path: CheckedSteps<Context<From>, Steps>
): InlineNav<'notSelected', Steps, From> {
  return createNav(CONDITION, [path, STOP, [], []]);
}
