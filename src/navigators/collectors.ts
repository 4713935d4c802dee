import { type Code, code } from '../compile/code.js';
import type { Call, Emitter, InlinedKind, Step } from '../compile/emitter.js';
import { VALUE } from '../compile/snippets.js';
import { composeSelect, identity } from '../compile/subpaths.js';
import { fail, requireFunction } from '../core/errors.js';
import { type Kind, type Link, type Next, createNav } from '../core/navigator.js';
import { NONE } from '../core/none.js';
import { KEY } from '../core/steps.js';
import type { CheckedSteps, Context } from '../core/types/check.js';
import type { Callback, Calling, ResultOf } from '../core/types/narrow.js';
import type { InlineNav, Nav } from '../core/types/nav.js';
import type { Collecting, Fresh, Place, Reads, Unless } from '../core/types/place.js';
import type { MatchAt } from '../core/types/results.js';
import type { Walk } from '../core/types/walk.js';
import { MUST } from './keys.js';

declare module '../core/types/walk.js' {
  interface Rules<From, Arg> {
    VAL: From extends Place ? Collecting<From, From['read']> : From;
    putval: Collecting<From, Arg>;
    collector: Calling<Arg, [Reads<From>], Collecting<From, ResultOf<Arg>>>;
    collect: Unless<Walk<Fresh<From>, Arg>, Collecting<From, MatchAt<Walk<Fresh<From>, Arg>>[]>>;
    collectOne: Unless<
      Walk<Fresh<From>, Arg>,
      Collecting<
        From,
        MatchAt<Walk<Fresh<From>, Arg>> | (Arg extends readonly PropertyKey[] ? never : undefined)
      >
    >;
  }
}

const linkCollector: Link<Next> = (next, read, collected) => (value) => {
  const found = read(value);
  collected.push(found === NONE ? undefined : found);
  try {
    return next(value);
  } finally {
    collected.pop();
  }
};

const pushing = (found: Code, next: Call): Code =>
  code`const o=${found};c.push(o===${NONE}?undefined:o);try{return ${next(VALUE)}}finally{c.pop()}`;

const COLLECTOR: InlinedKind<Next> = {
  name: 'collector',
  select: linkCollector,
  transform: linkCollector,
  emit:
    __CODEGEN__ &&
    (({ bind, define }, { arg }, next) => define(pushing(code`${bind(arg)}(v)`, next))),
};

const linkAll: Link<unknown> = (next, path, collected, writing) =>
  linkCollector(next, composeSelect(path, true), collected, writing);

const ALL_MATCHES: Kind<unknown> = { name: 'collect', select: linkAll, transform: linkAll };

const linkOne: Link<unknown> = (next, path, collected, writing) => {
  const gather = composeSelect(path, true);
  const only: Next = (value) => {
    const matches = gather(value);
    if (matches.length > 1)
      fail(
        'TOO_MANY_MATCHES',
        'collectOne',
        'a count of 0 or 1 matches',
        matches.length,
        'Narrow its path, or use collect',
      );
    return matches[0];
  };
  return linkCollector(next, only, collected, writing);
};

/** Keys cannot match twice, so they need no count. */
const emitOne: Emitter = ({ define, emit }, { inner }, next) => {
  const steps = inner as Step[];
  if (!steps.every(({ kind }) => kind === KEY || kind === MUST)) return undefined;
  return define(pushing(emit(steps, (value) => value, false)(VALUE), next));
};

const ONE_MATCH: InlinedKind<unknown> = {
  name: 'collectOne',
  nested: true,
  select: linkOne,
  transform: linkOne,
  emit: __CODEGEN__ && emitOne,
};

/**
 * Stays, and collects the value. Collected values come before the match, in a transform function's
 * arguments and in what `select` gives. `NONE` does what it does at the step before.
 *
 * @example
 * ```ts
 * transform([ALL, VAL, 'total'], (row, _) => row.price * 2, [{ price: 3, total: 0 }]); // => [{ price: 3, total: 6 }]
 * ```
 * @group Collectors
 */
export const VAL: Nav<'VAL'> = /* @__PURE__ */ createNav(COLLECTOR, identity);

/**
 * Stays, and collects this value. `NONE` does what it does at the step before.
 *
 * @example
 * ```ts
 * transform([ALL, putval(10)], (extra, n) => extra + n, [1, 2]); // => [11, 12]
 * ```
 * @group Collectors
 */
export function putval<Value>(value: Value): Nav<'putval', Value> {
  return createNav(COLLECTOR, () => value);
}

/**
 * Stays, and collects an array of all matches of the path. `NONE` does what it does at the step
 * before.
 *
 * @example
 * ```ts
 * transform([collect(ALL), ALL], (all, n) => n / all.length, [2, 4]); // => [1, 2]
 * ```
 * @group Collectors
 */
export function collect<From, const Steps extends readonly unknown[]>(
  ...path: CheckedSteps<Fresh<Context<From>>, Steps>
): InlineNav<'collect', Steps, From> {
  return createNav(ALL_MATCHES, path);
}

/**
 * Stays, and collects the one match of the path, or `undefined`; several throw. `NONE` does what it
 * does at the step before.
 *
 * @example
 * ```ts
 * select([ALL, collectOne('id'), 'tags', ALL], [{ id: 1, tags: ['a', 'b'] }]); // => [[1, 'a'], [1, 'b']]
 * ```
 * @group Collectors
 */
export function collectOne<From, const Steps extends readonly unknown[]>(
  ...path: CheckedSteps<Fresh<Context<From>>, Steps>
): InlineNav<'collectOne', Steps, From> {
  return createNav(ONE_MATCH, path);
}

/**
 * Makes a collector: it stays, and collects what a function makes of the value. `NONE` does what it
 * does at the step before.
 *
 * @example
 * ```ts
 * const LENGTH = defineCollector((list: readonly unknown[]) => list.length);
 * select([LENGTH, ALL], ['a', 'b']); // => [[2, 'a'], [2, 'b']]
 * ```
 * @group Your own
 */
export function defineCollector<From, Read extends Callback<From, [value: Reads<Context<From>>]>>(
  read: Read,
): InlineNav<'collector', Read, From> {
  return createNav(COLLECTOR, requireFunction('defineCollector', read));
}
