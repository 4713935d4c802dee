// Chooses which of the two engines runs a call:
//
// - `interpreter/` can run any path, and defines what a path means.
// - `codegen/` compiles frequently used paths to JavaScript, which must behave the same.
//
// The other files in this folder serve both engines. See docs/internals/interpreter.md and
// docs/internals/code-generation.md.

import { withPathShown } from './failed-path.js';
import { isArray } from '../core/forms.js';
import type { OnMatch, ValueFn } from '../core/navigator.js';
import { NONE } from '../core/none.js';
import { emptied } from '../core/root.js';
import { withPathEdit } from '../core/updater-path.js';
import { work } from '../core/work.js';
import { checkSteps, isNamed } from './check.js';
import { runInline, runNamed, sample } from './codegen/dispatch.js';
import { MISS } from './codegen/generate.js';
import { READ_STEP_WORK, SAMPLED_WORK, WRITE_STEP_WORK } from './codegen/limits.js';
import type { Operation } from './operation.js';
import { settings } from './settings.js';
import { interpret, stepsOf } from './interpreter/interpret.js';

/**
 * Runs a path with its generated code, if it has any. Otherwise interprets the path, and counts the
 * work that took, so that a path which is used heavily gets compiled.
 */
export function run(operation: Operation, path: unknown, data: unknown, onMatch: OnMatch): unknown {
  try {
    const named = !isArray(path) && isNamed(path) ? path : undefined;
    if (__CODEGEN__ && (named ?? (operation.hasCode || settings.eager)) && !settings.disabled) {
      const result = named
        ? runNamed(operation, named, data, onMatch)
        : runInline(operation, path, data, onMatch);
      if (result !== MISS) return result;
    }
    const { writing } = operation;
    const steps = named ? named.arg : checkSteps(stepsOf(path));
    if (!__CODEGEN__) return interpret(steps, data, onMatch, writing);
    const before = work.visits;
    const result = interpret(steps, data, onMatch, writing);
    work.visits += steps.length * (writing ? WRITE_STEP_WORK : READ_STEP_WORK);
    if (work.visits > SAMPLED_WORK) sample(operation, path, work.visits - before);
    return result;
  } catch (error) {
    throw withPathShown(error, path);
  }
}

/**
 * Runs a writing operation and returns the new data. It repeats the bodies of `frozenIfConfigured`
 * and `settleRoot`, which saves three calls in code that V8 has not optimised yet.
 */
export function write(operation: Operation, path: unknown, edit: OnMatch, data: unknown): unknown {
  const { freeze, journal } = settings;
  freeze?.(data);
  const edited = run(operation, journal ? journal.watch(path) : path, data, edit);
  const result = edited === NONE ? emptied(data) : edited;
  freeze?.(result);
  return result;
}

/** The data-last form of a writing operation: a function from the data to the new data. */
export const createUpdater = (operation: Operation, path: unknown, edit: OnMatch): ValueFn =>
  withPathEdit((data: unknown) => write(operation, path, edit, data), path, edit);

/**
 * The data-last form of any other operation. The closure is created here because a closure inside
 * the operation would make V8 allocate the captured variables on every call, even a call that
 * passes its data.
 */
export const dataLast =
  <Args extends unknown[]>(apply: (...args: [...Args, data: unknown]) => unknown, ...args: Args) =>
  (data: unknown): unknown =>
    apply(...args, data);
