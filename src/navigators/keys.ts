import { code } from '../compile/code.js';
import type { Emitter, InlinedKind } from '../compile/emitter.js';
import { emitKey, unmatched } from '../compile/snippets.js';
import { requireInteger } from '../core/arguments.js';
import { is } from '../core/forms.js';
import { readKey, writeKey } from '../core/keys.js';
import { type Kind, type Link, createNav } from '../core/navigator.js';
import { NONE } from '../core/none.js';
import { requireIndex, sequenceOf } from '../core/sequences.js';
import { KEY } from '../core/steps.js';
import type { ArraysAt } from '../core/types/items.js';
import type { AtKey, AtKeys } from '../core/types/keys.js';
import type { Nav } from '../core/types/nav.js';
import type { Unless } from '../core/types/place.js';
import { inRow } from './path.js';

type AtIndices<From, Indices> = Indices extends readonly [infer Index, ...infer Rest]
  ? AtIndices<Unless<ArraysAt<From>, AtKey<From, Index, never>>, Rest>
  : AtKeys<From, Indices>;

declare module '../core/types/walk.js' {
  interface Rules<From, Arg> {
    keypath: AtKeys<From, Arg>;
    must: AtKeys<From, Arg, never>;
    nthpath: AtIndices<From, Arg>;
  }
}

const emitMust: Emitter = (generator, step, next, writing) =>
  emitKey(
    generator,
    step,
    next,
    writing,
    (value, key, isDirect, old, rest) =>
      code`(${old}=${isDirect}?${key} in ${value}?${value}[${key}]:${NONE}:${readKey}(${value},${key},${NONE}),${old}===${NONE}?${unmatched(writing, value)}:${rest})`,
  );

export const MUST: InlinedKind<unknown> = {
  name: 'must',
  select: (next, key) => (data) => {
    const value = readKey(data, key, NONE);
    return value === NONE ? NONE : next(value);
  },
  transform: (next, key) => (data) => {
    const value = readKey(data, key, NONE);
    const edited = value === NONE ? NONE : next(value);
    return is(value, edited) ? data : writeKey(data, key, edited);
  },
  emit: __CODEGEN__ && emitMust,
};

const linkIndex: Link<number> = (next, index, collected, writing) => {
  const atIndex = (writing ? KEY.transform : KEY.select)(next, index, collected, writing);
  return (data) => {
    requireIndex('nthpath', index, sequenceOf(data, 'nthpath').length - 1);
    return atIndex(data);
  };
};

const INDEX: Kind<number> = { name: 'nthpath', select: linkIndex, transform: linkIndex };

// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- as in `createNav`
const eachInTurn = <Typed, Key>(kind: Kind<Key>, keys: readonly Key[]): Typed =>
  keys.length === 1
    ? createNav(kind, keys[0] as Key)
    : inRow(keys.map((key) => createNav(kind, key)));

/**
 * Goes through keys in turn, as bare keys in a path do, but takes any key of a Map. An absent key
 * reads as `undefined`. Writing `NONE` removes the last key.
 *
 * @example
 * ```ts
 * select(keypath(true, 'n'), new Map([[true, { n: 1 }]])); // => [1]
 * ```
 * @group Keys
 */
export function keypath<const Keys extends readonly unknown[]>(
  ...keys: Keys
): Nav<'keypath', Keys> {
  return eachInTurn(KEY, keys);
}

/**
 * Goes through keys in turn, and matches nothing if one is absent. Writing `NONE` removes the last
 * key.
 *
 * @example
 * ```ts
 * const byId: Record<string, { done: boolean }> = { a: { done: false } };
 * setval([must('a'), 'done'], true, byId); // => { a: { done: true } }
 * setval([must('stale'), 'done'], true, byId) === byId; // => true
 * ```
 * @group Keys
 */
export function must<const Keys extends readonly unknown[]>(...keys: Keys): Nav<'must', Keys> {
  return eachInTurn(MUST, keys);
}

/**
 * Goes through array indices in turn, and throws if one is out of range, in a select too. Writing
 * `NONE` removes the element.
 *
 * @example
 * ```ts
 * select(nthpath(1, 0), [[1], [2]]); // => [2]
 * select(nthpath(2), [[1], [2]]); // throws OUT_OF_RANGE
 * ```
 * @group Keys
 */
export function nthpath<const Indices extends readonly number[]>(
  ...indices: Indices
): Nav<'nthpath', Indices> {
  return eachInTurn(
    INDEX,
    indices.map((index) => requireInteger('nthpath', index)),
  );
}
