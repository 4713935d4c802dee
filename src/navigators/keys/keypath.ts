import type { KindWithEmitter } from '../../compile/codegen/emitter.js';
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

export const KEY: KindWithEmitter<unknown> = {
  name: 'keypath',
  select: (data, key, at, context) => context.next(readKey(data, key), at, key),
  transform: transformKey,
  emitter: __CODEGEN__ && emitKey,
  explain: { visits: 'key' },
};

/** Returns a navigator that takes one step of the given kind for each key. */
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- as in `createNav`
export const stepPerKey = <Typed, Key>(kind: Kind<Key>, keys: readonly Key[]): Typed =>
  keys.length === 1
    ? createNav(kind, keys[0] as Key)
    : sequenceNav(keys.map((key) => createNav(kind, key)));

/**
 * Follows the keys one after another, like plain keys in a path, but also accepts Map keys of any
 * type. A missing key reads as `undefined`; to skip it instead, use {@link must}. Writing `NONE`
 * removes the last key.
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
