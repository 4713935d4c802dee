import type { Emitter, KindWithEmitter, ParsedPath } from '../../compile/codegen/emitter.js';
import { VALUE } from '../../compile/codegen/generator.js';
import { emitFirstMatch, emitKey } from '../../compile/codegen/snippets.js';
import { identity, selectSubpath } from '../../compile/interpreter/subpaths.js';
import { fail } from '../../core/errors.js';
import { isArray } from '../../core/forms.js';
import { type Kind, type Visit, createNav } from '../../core/navigator.js';
import type { CheckedSteps, ArgumentPlaces } from '../../core/types/check.js';
import type { InlineNav } from '../../core/types/nav.js';
import type { AddCollected, WithoutCollected, Unless } from '../../core/types/place.js';
import type { MatchAt } from '../../core/types/results.js';
import type { Walk } from '../../core/types/walk.js';
import { MUST } from '../keys/must.js';
import { emitCollecting, visitCollecting } from './collector.js';

declare module '../../core/types/walk.js' {
  interface Rules<From, Arg> {
    collect: Unless<
      Walk<WithoutCollected<From>, Arg>,
      AddCollected<From, MatchAt<Walk<WithoutCollected<From>, Arg>>[]>
    >;
    collectOne: Unless<
      Walk<WithoutCollected<From>, Arg>,
      AddCollected<
        From,
        | MatchAt<Walk<WithoutCollected<From>, Arg>>
        | (Arg extends readonly PropertyKey[] ? never : undefined)
      >
    >;
  }
}

const visitAll: Visit<readonly unknown[]> = (value, path, at, context) =>
  visitCollecting(value, selectSubpath(path, value, context), at, context);

const COLLECT: Kind<readonly unknown[]> = {
  name: 'collect',
  innerPath: identity,
  select: visitAll,
  transform: visitAll,
};

const visitOne: Visit<readonly unknown[]> = (value, path, at, context) => {
  const matches = selectSubpath(path, value, context);
  if (matches.length > 1) {
    const fix = 'Narrow its path, or use collect';
    fail('TOO_MANY_MATCHES', 'collectOne', 'a count of 0 or 1 matches', matches.length, fix);
  }
  return visitCollecting(value, matches[0], at, context);
};

/** Only a path made of keys is inlined: it cannot match twice, so its matches need no counting. */
const emitOne: Emitter = (generator, step, next) => {
  const isKeyStep = (each: ParsedPath): boolean =>
    !isArray(each) && (each.emitter === emitKey || each.emitter === MUST.emitter);
  if (!(step.inner as ParsedPath[]).every(isKeyStep)) return generator.emitInterpreted(step, next);
  return generator.define('collectOne', () => {
    emitCollecting(
      generator,
      generator.call(emitFirstMatch(generator, step.inner as ParsedPath), VALUE),
      next,
    );
  });
};

const COLLECT_ONE: KindWithEmitter<readonly unknown[]> = {
  name: 'collectOne',
  innerPath: identity,
  select: visitOne,
  transform: visitOne,
  emitter: __CODEGEN__ && emitOne,
};

/**
 * Collects an array of everything that the path matches, and continues from the current value. See
 * {@link VAL} for how collected values reach you.
 *
 * @example
 * ```ts
 * transform([collect(ALL), ALL], (all, n) => n / all.length, [2, 4]); // => [1, 2]
 * ```
 * @see {@link collectOne}
 * @group Collectors
 */
export function collect<From, const Steps extends readonly unknown[]>(
  ...path: CheckedSteps<WithoutCollected<ArgumentPlaces<From>>, Steps>
): InlineNav<'collect', Steps, From> {
  return createNav(COLLECT, path);
}

/**
 * Collects the single match of the path, or `undefined` if there is none, and continues from the
 * current value. Throws if the path has more than one match.
 *
 * @example
 * ```ts
 * select([ALL, collectOne('id'), 'tags', ALL], [{ id: 1, tags: ['a', 'b'] }]); // => [[1, 'a'], [1, 'b']]
 * ```
 * @see {@link collect}, {@link VAL}
 * @group Collectors
 */
export function collectOne<From, const Steps extends readonly unknown[]>(
  ...path: CheckedSteps<WithoutCollected<ArgumentPlaces<From>>, Steps>
): InlineNav<'collectOne', Steps, From> {
  return createNav(COLLECT_ONE, path);
}
