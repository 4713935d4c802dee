// Code fragments that several emitters share. The functions return or write source, so a comment
// that starts with "Whether" describes what the generated expression tests.

import { isArray } from '../../core/forms.js';
import { isKey, readKey, writeKey } from '../../core/keys.js';
import { NONE } from '../../core/none.js';
import { reportCollected } from '../interpreter/interpret.js';
import { READING } from '../operation.js';
import type { Builder } from './builder.js';
import { type Code, code } from './code.js';
import type { Emitter, ParsedPath, Target } from './emitter.js';
import { Generator, VALUE } from './generator.js';

/**
 * Whether the value is an ordinary object, by the same quick test as in `formOf`. It also accepts
 * `Object.create(base)`, which is read in the same way. It avoids `!= null` and `?.`, which are
 * slower in V8.
 */
export const isOrdinaryObject = (): Code =>
  code`value !== undefined && value !== null && value.constructor === Object && value[Symbol.toStringTag] === undefined`;

/** Whether a spread copies an ordinary object without losing its prototype. */
export const hasPlainPrototype = (): Code =>
  code`Object.getPrototypeOf(value) === Object.prototype`;

/**
 * Whether two values are the same by `Object.is`. V8 does not inline that call, so a cheap
 * comparison comes first and rules out most changed values.
 */
export const isSame = (old: Code, edited: Code): Code =>
  code`(${old} === ${edited} || ${old} !== ${old}) && Object.is(${old}, ${edited})`;

/**
 * Whether `value[key]` returns the same as `readKey`. They differ for a key of `Object.prototype`,
 * such as `__proto__` or `toString`.
 */
export function emitIsDirect(js: Builder, key: Code, isBareKey?: boolean): Code {
  const isOrdinary = code`${isOrdinaryObject()} && Object.prototype[${key}] === undefined`;
  return js.const('isDirect', isBareKey ? isOrdinary : code`${isKey}(${key}) && ${isOrdinary}`);
}

/** Emits the call of `next` on `child`. In a transform, also stores the result at the key. */
export function emitChild(
  generator: Generator,
  key: Code,
  isDirect: Code,
  child: Code,
  next: Target,
): void {
  const { js } = generator;
  if (!generator.writing) {
    js.return(generator.call(next, child));
    return;
  }
  const edited = js.const('edited', generator.call(next, child));
  js.returnIf(isSame(child, edited), VALUE);
  js.if(code`${isDirect} && ${edited} !== ${NONE} && ${hasPlainPrototype()}`, () => {
    const copy = js.const('copy', code`{ ...value }`);
    js.line(code`${copy}[${key}] = ${edited}`);
    js.return(copy);
  });
  js.return(code`${writeKey}(value, ${key}, ${edited})`);
}

export const emitKey: Emitter = (generator, step, next) =>
  generator.define('atKey', (js) => {
    const key = step.arg;
    const isDirect = emitIsDirect(js, key, step.isBareKey);
    const child = js.const('child', code`${isDirect} ? value[${key}] : ${readKey}(value, ${key})`);
    emitChild(generator, key, isDirect, child, next);
  });

export const emitFilter: Emitter = (generator, { arg }, next) => {
  const { name } = generator.define('filter', (js) => {
    const test = js.const('test', arg);
    js.return(code`${test}(value) ? ${generator.call(next, VALUE)} : ${generator.unmatched}`);
  });
  return { name, filter: [arg, next] };
};

/**
 * Returns a function that emits the body of a loop: it calls `next` on an item, and returns the
 * variable that holds the result. If a predicate directly follows the loop, the body tests it
 * inline. A rejected item then skips the check for whether it has changed.
 */
export function itemVisitor(generator: Generator, next: Target): (item: Code) => Code {
  const { js } = generator;
  const [filter, rest = next] = next.filter ?? [];
  const test = filter && js.const('test', filter);
  return (item) => {
    if (test) js.line(code`if (${item} !== ${NONE} && !${test}(${item})) continue`);
    return js.const('result', code`${item} === ${NONE} ? ${NONE} : ${generator.call(rest, item)}`);
  };
}

export function emitSelectLoop(
  generator: Generator,
  loop: 'forEach' | 'forOwn',
  next: Target,
): void {
  const { js } = generator;
  const visit = itemVisitor(generator, next);
  js[loop](VALUE, (item) => {
    const result = visit(item);
    js.returnIf(code`${result} !== ${NONE}`, result);
  });
  js.return(code`${NONE}`);
}

/** The expression that calls a callback with the value, and with any collected values. */
export const emitReport = (callback: Code, writing: boolean): Code =>
  code`collected.length === 0 ? ${callback}(value) : ${reportCollected}(${callback}, value, collected, ${writing})`;

/** Generates a function that returns the first match of a path, or `NONE`. */
export function emitFirstMatch({ js, guards }: Generator, path: ParsedPath): Target {
  const reader = new Generator(js, guards, READING);
  return reader.emit(
    path,
    reader.define('found', () => js.return(VALUE)),
  );
}

/** Returns a function that builds the test for whether a path matches anything in a value. */
export function emitTest(generator: Generator, path: ParsedPath): (value: Code) => Code {
  const only = isArray(path) && path.length === 1 ? (path[0] as ParsedPath) : path;
  if (!isArray(only) && only.emitter === emitFilter) {
    const test = generator.js.const('test', only.arg);
    return (value) => code`${test}(${value})`;
  }
  const first = emitFirstMatch(generator, path);
  return (value) => code`${generator.call(first, value)} !== ${NONE}`;
}
