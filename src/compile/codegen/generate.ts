// Generates the program for a shape: one function that checks whether a path has the shape, and one
// that runs such a path. See docs/internals/code-generation.md.

import type { Kind, OnMatch } from '../../core/navigator.js';
import { checkSteps } from '../check.js';
import { Builder, type Program } from './builder.js';
import { type Code, code } from './code.js';
import { type ParsedPath, emitterOf } from './emitter.js';
import { Generator, VALUE } from './generator.js';
import { ANY_KEY, PREDICATE, type Token, hasInlinedPath, tokenOf } from './shapes.js';
import { emitFilter, emitKey, emitReport } from './snippets.js';

/** The generated functions for one shape. */
export interface CompiledPath {
  /** Whether the path has the shape that this code was generated for. */
  fits(path: unknown): boolean;
  /** Runs the path, which must fit. */
  run(path: unknown, data: unknown, onMatch: OnMatch): unknown;
  /** `fits` and `run` in one call. Returns `MISS` if the path does not fit. */
  attempt(path: unknown, data: unknown, onMatch: OnMatch): unknown;
}

/** Means that no generated code ran, so the caller must interpret the path. */
export const MISS = /* @__PURE__ */ Symbol('MISS');

/**
 * Consumes the tokens of one step or one array of steps. Adds the guards that check, at run time,
 * that the expression `source` has this shape.
 */
function parse(tokens: Token[], source: Code, guards: Code[]): ParsedPath {
  const token = tokens.shift() as Token;
  if (typeof token === 'number') {
    guards.push(code`Array.isArray(${source}) && ${source}.length === ${token}`);
    return Array.from({ length: token }, (_, index) =>
      parse(tokens, code`${source}[${index}]`, guards),
    );
  }
  if (typeof token === 'string') {
    guards.push(code`${source} === ${token}`);
    return { source, arg: code`${token}`, emitter: emitKey, isBareKey: true };
  }
  if (token === PREDICATE) {
    guards.push(code`typeof ${source} === 'function'`);
    return { source, arg: source, emitter: emitFilter };
  }
  guards.push(code`${tokenOf}(${source}) === ${token}`);
  if (token === ANY_KEY) return { source, arg: source, emitter: emitKey, isBareKey: true };
  const kind = token as Kind;
  const step = { source, arg: code`${source}.arg`, emitter: emitterOf(kind) };
  if (hasInlinedPath(kind)) return { ...step, inner: parse(tokens, step.arg, guards) };
  if (kind.innerPath) guards.push(code`${isWellFormed}(${source})`);
  return step;
}

/**
 * A guard for a step whose inner path is not part of the shape. If that path is invalid, it throws
 * the same error as an interpreted call, before any data is visited.
 */
function isWellFormed(step: unknown): true {
  checkSteps([step]);
  return true;
}

export function generate(tokens: Token[], writing: boolean): Program {
  const js = new Builder();
  const guards: Code[] = [];
  const steps = parse(tokens, code`path`, guards);
  const generator = new Generator(js, guards, writing);
  const end = generator.define('end', () => js.return(emitReport(code`onMatch`, writing)));
  const start = generator.emit(steps, end);
  const nothing = js.const('nothing', code`[]`);
  js.function(code`run`, code`path, value, onMatch`, () => {
    js.return(generator.call(start, VALUE, nothing, code`0`));
  });
  js.function(code`fits`, code`path`, () => {
    for (const guard of guards) js.returnIf(code`!(${guard})`, code`false`);
    js.return(code`true`);
  });
  js.function(code`attempt`, code`path, value, onMatch`, () => {
    js.return(code`fits(path) ? run(path, value, onMatch) : ${MISS}`);
  });
  js.return(code`{ fits, run, attempt }`);
  return js.finish();
}
