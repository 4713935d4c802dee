import type { InlinedKind } from '../../compile/codegen/emitter.js';
import { emitKey } from '../../compile/codegen/snippets.js';
import { readKey } from '../../core/keys.js';
import { type Kind, createNav } from '../../core/navigator.js';
import { transformKey } from '../../core/steps.js';
import type { AtKeys } from '../../core/types/keys.js';
import type { Nav } from '../../core/types/nav.js';
import { sequenceNav } from '../paths/sequence.js';

declare module '../../core/types/walk.js' {
  interface Rules<From, Arg> {
    keypath: AtKeys<From, Arg>;
  }
}

export const KEY: InlinedKind<unknown> = {
  name: 'keypath',
  select: (data, key, at, context) => context.next(readKey(data, key), at, key),
  transform: transformKey,
  emit: __CODEGEN__ && emitKey,
  explain: { visits: 'key' },
};

// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- as in `createNav`
export const stepPerKey = <Typed, Key>(kind: Kind<Key>, keys: readonly Key[]): Typed =>
  keys.length === 1
    ? createNav(kind, keys[0] as Key)
    : sequenceNav(keys.map((key) => createNav(kind, key)));

/**
 * Goes through keys in turn, as bare keys in a path do, but takes any key of a Map. An absent key
 * reads as `undefined`. Writing `NONE` removes the last key. To skip an absent key, use
 * {@link must}.
 *
 * @example
 * ```ts
 * select(keypath(true, 'n'), new Map([[true, { n: 1 }]])); // => [1]
 * ```
 * @see {@link must}, {@link nthpath}, {@link fieldPath}
 * @group Keys
 */
export function keypath<const Keys extends readonly unknown[]>(
  ...keys: Keys
): Nav<'keypath', Keys> {
  return stepPerKey(KEY, keys);
}
