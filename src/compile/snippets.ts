// Expressions that several emitters share. In generated code `v` is the value at hand.

import { getPrototypeOf, is, isArray } from '../core/forms.js';
import { isKey, readKey, writeKey } from '../core/keys.js';
import { NONE } from '../core/none.js';
import { FILTER } from '../core/steps.js';
import { type Code, code } from './code.js';
import type { Call, Emitter, Generator, Steps } from './emitter.js';

export const VALUE: Code = /* @__PURE__ */ code`v`;

/** Whether the value `o` was left as it is, `x` being its edit. */
export const UNCHANGED: Code = /* @__PURE__ */ code`${is}(o,x)`;

/** Whether `{...v}` is a faithful copy. The first test lets the engine fold the second away. */
export const IS_PLAIN: Code = /* @__PURE__ */ code`v?.constructor===Object&&${getPrototypeOf}(v)===Object.prototype`;

/** What a step gives for a value that it does not match. */
export const unmatched = (writing: boolean): Code => (writing ? VALUE : code`${NONE}`);

/** Whether `v[key]` follows the rules for keys. It does not for `__proto__` or `toString`. */
export const isOrdinary = (key: unknown): Code =>
  code`${isKey}(${key})&&v?.constructor===Object&&!(${key} in Object.prototype)`;

/** Goes on from `o`, the value at a key, and in a transform stores the result at that key. */
export const throughKey = (key: unknown, next: Call, writing: boolean): Code =>
  writing
    ? code`const x=${next(code`o`)};if(${UNCHANGED})return v;if(x!==${NONE}&&${isOrdinary(key)}&&${IS_PLAIN}){const w={...v};w[${key}]=x;return w}return ${writeKey}(v,${key},x)`
    : code`return ${next(code`o`)}`;

export const emitKey: Emitter = ({ bind, define }, { arg }, next, writing) => {
  const key = typeof arg === 'string' ? arg : bind(arg);
  return define(
    code`const o=${isOrdinary(key)}?v[${key}]:${readKey}(v,${key});${throughKey(key, next, writing)}`,
  );
};

export const emitFilter: Emitter = ({ bind, define }, { arg }, next, writing) =>
  define(code`return ${bind(arg)}(v)?${next(VALUE)}:${unmatched(writing)}`);

/** The expression for whether a path matches anything in a value. */
export function emitTest({ bind, emit }: Generator, path: Steps): Call {
  const only = isArray(path) && path.length === 1 ? (path[0] as Steps) : path;
  if (!isArray(only) && only.kind === FILTER) {
    const test = bind(only.arg);
    return (value) => code`${test}(${value})`;
  }
  const first = emit(path, (value) => value, false);
  return (value) => code`(${first(value)})!==${NONE}`;
}
