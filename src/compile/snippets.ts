// Source that several emitters share. The value at hand is `v` in a function's body, and `value` in
// an expression that is inlined.

import { getPrototypeOf, is, isArray } from '../core/forms.js';
import { isKey, readKey, writeKey } from '../core/keys.js';
import { NONE } from '../core/none.js';
import { FILTER } from '../core/steps.js';
import { type Code, code } from './code.js';
import type { Call, Emitter, Generator, Step, Steps } from './emitter.js';

export const VALUE: Code = [['v']];

/**
 * The cheap test for an ordinary object. It lets `Object.create(base)` through, which reads the
 * same. It is spelt out since V8 is slower with `!= null`, and much slower with `?.`.
 */
export const isObject = (value: Code): Code =>
  code`${value}!==void 0&&${value}!==null&&${value}.constructor===${Object}`;

/** Whether a spread makes a faithful copy. */
export const isPlain = (value: Code): Code =>
  code`${isObject(value)}&&${getPrototypeOf}(${value})===${Object.prototype}`;

/** What a step gives for a value that it does not match. */
export const unmatched = (writing: boolean, value = VALUE): Code =>
  writing ? value : code`${NONE}`;

/** Whether `object[key]` follows the rules for keys. It does not for `__proto__` or `toString`. */
const isOrdinary = (key: unknown): boolean => isKey(key) && !(key in Object.prototype);

/**
 * Puts the key's value in `old`, and goes on with `rest`. With `isDirect`, `value[key]` may be
 * read.
 */
type KeyReader = (value: Code, key: Code | string, isDirect: Code, old: Code, rest: Code) => Code;

const readAny: KeyReader = (value, key, isDirect, old, rest) =>
  code`(${old}=${isDirect}?${value}[${key}]:${readKey}(${value},${key}),${rest})`;

/** Emits a key step. `read` gives its whole expression. */
export const emitKey = (
  { bind, guard, temporary }: Generator,
  { arg }: Step,
  next: Call,
  writing: boolean,
  read = readAny,
): Call => {
  const isLiteral = typeof arg === 'string' && isOrdinary(arg);
  const key = isLiteral ? arg : bind(arg);
  const ordinary = isLiteral || bind(code`${isOrdinary}(${key})`);
  if (isLiteral) guard(code`${Object.prototype}[${key}]===void 0`);
  const old = temporary();
  const edited = temporary();
  return (value) => {
    const rest = writing
      ? code`${is}(${old},${edited}=${next(old)})?${value}:${edited}!==${NONE}&&${ordinary}&&${isPlain(value)}?(${old}={...${value}},${old}[${key}]=${edited},${old}):${writeKey}(${value},${key},${edited})`
      : next(old);
    return read(value, key, code`${ordinary}&&${isObject(value)}`, old, rest);
  };
};

export const emitFilter: Emitter = ({ bind }, { arg }, next, writing) => {
  const test = bind(arg);
  const call: Call = (value) =>
    code`(${test}(${value})?${next(value)}:${unmatched(writing, value)})`;
  call.filter = [test, next];
  return call;
};

/**
 * For a loop: runs the rest on `o`, giving `x`, and sets `t` if that needs attention, as an edit or
 * as a reason to stop. A filter right after the loop is tested here, which spares comparing `o`
 * with itself.
 */
export function visitElement(next: Call, writing: boolean): Code {
  const [test, rest = next] = next.filter ?? [];
  return code`let x=o;const t=${!test || code`${test}(o)`}&&(x=${rest(code`o`)},${writing ? code`!${is}(o,x)` : code`x!==${NONE}`});`;
}

/** The expression for whether a path matches anything in a value. */
export function emitTest({ bind, emit }: Generator, path: Steps): Call {
  const only = isArray(path) && path.length === 1 ? (path[0] as Steps) : path;
  if (!isArray(only) && only.kind === FILTER) {
    const test = bind(only.arg);
    return (value) => code`${test}(${value})`;
  }
  const first = emit(path, (value) => value, false);
  return (value) => code`${first(value)}!==${NONE}`;
}
