import { settleRoot } from '../core/root.js';
import { type End, interpret } from './compose.js';
import { evaluate } from './evaluate.js';
import { generate } from './generate.js';
import { HOT_CALLS } from './limits.js';
import { settings } from './settings.js';
import { MISS, type Traversal, shapeOf, tokensOf } from './shapes.js';

/** Each operation has generated code of its own, so that its `end` can be inlined there. */
export interface Operation {
  readonly writing: boolean;
  /** The code that ran last. Its own check of the path is quicker than a look-up in the cache. */
  latest?: Traversal;
}

function lookUpAndRun(operation: Operation, path: unknown, data: unknown, end: End): unknown {
  const shape = shapeOf(operation, path);
  if (shape?.calls === HOT_CALLS && !settings.refused) {
    shape.traversal = evaluate(generate(tokensOf(shape), operation.writing));
  }
  const result = shape?.traversal ? (operation.latest = shape.traversal)(path, data, end) : MISS;
  return result === MISS ? interpret(path, data, end, operation.writing) : result;
}

/** Runs a path: as generated code once its shape is hot, and on closures until then. */
export function run(operation: Operation, path: unknown, data: unknown, end: End): unknown {
  if (!__CODEGEN__ || settings.disabled) return interpret(path, data, end, operation.writing);
  const result = operation.latest ? operation.latest(path, data, end) : MISS;
  return result === MISS ? lookUpAndRun(operation, path, data, end) : result;
}

/** Runs a writing operation to its result. */
export const write = (operation: Operation, path: unknown, edit: End, data: unknown): unknown =>
  settleRoot(data, run(operation, path, data, edit));

/**
 * An operation without its data. A closure written in the operation itself would make every call
 * allocate its variables, with data or without.
 */
export const awaitingData =
  <Args extends unknown[]>(apply: (...args: [...Args, data: unknown]) => unknown, ...args: Args) =>
  (data: unknown): unknown =>
    apply(...args, data);
