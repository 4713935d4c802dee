import { code } from '../../compile/codegen/code.js';
import type { Emitter, KindWithEmitter, ParsedPath } from '../../compile/codegen/emitter.js';
import { Generator, VALUE } from '../../compile/codegen/generator.js';
import { UNCHECKED_DEPTH } from '../../compile/limits.js';
import { enterLevel } from '../../compile/interpreter/recursion.js';
import { identity } from '../../compile/interpreter/subpaths.js';
import { requireFunction } from '../../core/errors.js';
import { createNav } from '../../core/navigator.js';
import type { ArgumentPlaces } from '../../core/types/check.js';
import type { Guess } from '../../core/types/guess.js';
import type { InlineNav, Nav } from '../../core/types/nav.js';
import type { Fault, Place, UnknownChild, WithoutCollected } from '../../core/types/place.js';
import type { Walk } from '../../core/types/walk.js';
import type * as check from '../../core/types/check.js';

/**
 * Marks a place where `self` restarts the path. `Fixpoint` replaces it with the matches from there.
 */
type RecursionPoint<At> = At extends Place ? ['again', At] : At;

/** The same places, with any number of the values that they have collected. */
type CollectingMore<To> = To extends Place
  ? To['collected'] extends [infer First, ...infer Others]
    ? Place<To['read'], To['write'], To['traits'], [First, ...(First | Others[number])[]]>
    : To
  : To;

/**
 * The result once the limit of rounds is reached. If the last round found no new types of value, but
 * only more collected values, then `To` already has every type that can match. Otherwise the match is
 * `unknown`.
 */
type WhenOnlyCollecting<To, Next, Seen> = [WithoutCollected<Next>] extends [WithoutCollected<Seen>]
  ? CollectingMore<To>
  : UnknownChild<Place>;

/**
 * Follows the body from every place where it restarts, until no new place appears. A body that
 * collects values produces a new place in every round, so the search stops after 12 rounds.
 */
type Fixpoint<From, Body, Seen, Rounds extends unknown[] = [], To = Walk<From, Body>> = [
  Extract<To, Fault>,
] extends [never]
  ? Exclude<Extract<To, ['again', unknown]>[1], Seen> extends infer Next
    ? [Next] extends [never]
      ? Exclude<To, ['again', unknown]>
      : Rounds['length'] extends 12
        ? WhenOnlyCollecting<Exclude<To, ['again', unknown]>, Next, Seen>
        : Fixpoint<From | Next, Body, Seen | Next, [...Rounds, Next]>
    : never
  : To;

declare module '../../core/types/walk.js' {
  interface Rules<From, Arg> {
    self: RecursionPoint<From>;
    recursivePath: Fixpoint<From, Arg, From>;
  }
}

const emitRecursion: Emitter = (outer, step, next) =>
  outer.define('recursion', (js, level) => {
    // In deep data the interpreter takes over, because it detects cycles and uses less stack.
    js.returnIf(code`depth >= ${UNCHECKED_DEPTH}`, outer.callInterpreter(step, next));
    const inner = new Generator(js, outer.guards, outer.writing, { step, next, level });
    js.return(
      inner.call(
        inner.emit(step.inner as ParsedPath, next),
        VALUE,
        code`collected`,
        code`depth + 1`,
      ),
    );
  });

/**
 * `self` can only compile to a call of the enclosing recursion's function if it is the last step of
 * its own body. Otherwise different steps follow it, and it is interpreted.
 */
const emitSelf: Emitter = (generator, step, next) => {
  const { recursion } = generator;
  if (recursion?.next !== next) return generator.emitInterpreted(step, next);
  generator.guards.push(code`${step.arg} === ${recursion.step.arg}`);
  return recursion.level;
};

/** The argument of both kinds is the body. That array's identity links `self` to its recursion. */
const RECURSION: KindWithEmitter<readonly unknown[]> = {
  name: 'recursivePath',
  innerPath: identity,
  recursive: true,
  route: enterLevel,
  emitter: __CODEGEN__ && emitRecursion,
};

const SELF: KindWithEmitter<readonly unknown[]> = {
  name: 'self',
  recursive: true,
  route: enterLevel,
  emitter: __CODEGEN__ && emitSelf,
};

// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- as in `createNav`
export function recursion<Typed>(define: (self: Nav<'self'>) => unknown): Typed {
  const body: unknown[] = [];
  body[0] = define(createNav(SELF, body));
  return createNav(RECURSION, body);
}

/**
 * Builds a path that can refer to itself: `define` receives `self`, a step that restarts the path.
 * It throws if the recursion goes deeper than 2,500 levels, or if the data has a cycle that it
 * keeps following.
 *
 * @example
 * ```ts
 * type Tree = number | Tree[];
 * const tree: Tree[] = [1, [2, [3]]];
 * const LEAVES = recursivePath((self) => ifPath(Array.isArray, [ALL, self], STAY));
 * transform(LEAVES, (n) => n * 10, tree); // => [10, [20, [30]]]
 * ```
 * @see {@link walker}, {@link lazyPath}
 * @group Recursion
 */
export function recursivePath<From, const Steps>(
  define: (self: Nav<'self'>) => check.Checked<ArgumentPlaces<From> | Guess, Steps>,
): InlineNav<'recursivePath', Steps, From | Guess> {
  return recursion(requireFunction('recursivePath', define));
}
