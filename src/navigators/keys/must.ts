import { code } from '../../compile/codegen/code.js';
import type { Emitter, KindWithEmitter } from '../../compile/codegen/emitter.js';
import { emitChild, emitIsDirect } from '../../compile/codegen/snippets.js';
import { is } from '../../core/forms.js';
import { readPresent, writeKey } from '../../core/keys.js';
import { NONE } from '../../core/none.js';
import type { AtKeys } from '../../core/types/keys.js';
import type { Nav } from '../../core/types/nav.js';
import { stepPerKey } from './keypath.js';

declare module '../../core/types/walk.js' {
  interface Rules<From, Arg> {
    // The `never` means that a missing key is skipped.
    must: AtKeys<From, Arg, never>;
  }
}

const emit: Emitter = (generator, step, next) =>
  generator.define('must', (js) => {
    const key = js.const('key', step.arg);
    const isDirect = emitIsDirect(js, key);
    const direct = code`${key} in value ? value[${key}] : ${NONE}`;
    const child = js.const(
      'child',
      code`${isDirect} ? (${direct}) : ${readPresent}(value, ${key})`,
    );
    js.returnIf(code`${child} === ${NONE}`, generator.unmatched);
    emitChild(generator, key, isDirect, child, next);
  });

export const MUST: KindWithEmitter<unknown> = {
  name: 'must',
  select(data, key, at, context) {
    const value = readPresent(data, key);
    return value === NONE ? NONE : context.next(value, at, key);
  },
  transform(data, key, at, context) {
    const value = readPresent(data, key);
    const edited = value === NONE ? NONE : context.next(value, at, key);
    return is(value, edited) ? data : writeKey(data, key, edited);
  },
  emitter: __CODEGEN__ && emit,
  explain: { visits: 'key' },
};

/**
 * Follows the keys one after another, and matches nothing if one is missing. A plain key would
 * match `undefined` there, and a write would add the key. Writing `NONE` removes the last key.
 *
 * @example
 * ```ts
 * const byId: Record<string, { done: boolean }> = { a: { done: false } };
 * setval([must('a'), 'done'], true, byId); // => { a: { done: true } }
 * setval([must('stale'), 'done'], true, byId) === byId; // => true
 * ```
 * @see {@link keypath}, {@link DEFINED}, {@link nilToVal}
 * @group Keys
 */
export function must<const Keys extends readonly unknown[]>(...keys: Keys): Nav<'must', Keys> {
  return stepPerKey(MUST, keys);
}
