// Finds the generated code for a call, and decides when to generate more. Compiling has a cost that
// most of an app's paths would never repay. To find the few that do, we sample interpreted calls as
// a profiler does. A call that is not sampled adds nothing to the cache.

import type { OnMatch } from '../../core/navigator.js';
import { work } from '../../core/work.js';
import { isNamed } from '../check.js';
import type { NamedPath } from '../named-path.js';
import type { Operation } from '../operation.js';
import { settings } from '../settings.js';
import { recordSample, totalWork } from './hot-paths.js';
import { evaluate } from './evaluate.js';
import { MISS, type CompiledPath, generate } from './generate.js';
import {
  HOT_PATH_WORK,
  LONG_SCAN,
  LONG_SCAN_WEIGHT,
  SAMPLED_WORK,
  SAMPLING_JITTER,
} from './limits.js';
import { addShape, findCompiled, storeCompiled, tokensOf } from './shapes.js';

/** Records work for the path's shape, and compiles the shape once it is hot. */
function attributeWork(operation: Operation, path: unknown, amount: number): void {
  if (settings.refused) return;
  const shape = addShape(operation, path);
  if (!shape || shape.compiled) return;
  const hotShape = recordSample(shape, amount);
  if (!hotShape || hotShape.compiled) return;
  const compiled = evaluate(generate(tokensOf(hotShape), operation.writing));
  if (!compiled) return;
  storeCompiled(hotShape, compiled);
  operation.hasCode = true;
}

/** Uses `Reflect.set` because an assignment would throw if the user has deeply frozen the path. */
const cacheOnPath = (
  { writing }: Operation,
  named: NamedPath,
  compiled: CompiledPath | null | undefined,
): boolean => Reflect.set(named.traversals, writing ? 'transform' : 'select', compiled);

/**
 * Attributes the work of all calls since the last sample to this call's path. `visits` is the work
 * of this call alone.
 */
export function sample(operation: Operation, path: unknown, visits: number): void {
  // Vary the interval. If calls cycle through ids, a fixed interval could always sample the same
  // id.
  work.visits = totalWork % SAMPLING_JITTER;
  if (settings.disabled) return;
  const weight = visits < LONG_SCAN ? 1 : LONG_SCAN_WEIGHT;
  attributeWork(operation, path, Math.max(visits, SAMPLED_WORK) * weight);
  if (isNamed(path)) cacheOnPath(operation, path, undefined);
}

/** Finds the path's code in the cache, and remembers it as the operation's latest code. */
function lookUp(operation: Operation, path: unknown): CompiledPath | undefined {
  if (settings.eager) attributeWork(operation, path, HOT_PATH_WORK);
  const compiled = findCompiled(operation, path);
  operation.latest = compiled?.fits(path) ? compiled : undefined;
  return operation.latest;
}

/** Runs the code that is cached on a named path. Returns `MISS` if it has no code. */
export function runNamed(
  operation: Operation,
  named: NamedPath,
  data: unknown,
  onMatch: OnMatch,
): unknown {
  let compiled = operation.writing ? named.traversals.transform : named.traversals.select;
  if (compiled === undefined || (compiled === null && settings.eager)) {
    compiled =
      (operation.latest?.fits(named) ? operation.latest : lookUp(operation, named)) ?? null;
    cacheOnPath(operation, named, compiled);
  }
  return compiled ? compiled.run(named, data, onMatch) : MISS;
}

/** Runs the code for the path's shape. Returns `MISS` if it has no code. */
export function runInline(
  operation: Operation,
  path: unknown,
  data: unknown,
  onMatch: OnMatch,
): unknown {
  const result = operation.latest ? operation.latest.attempt(path, data, onMatch) : MISS;
  if (result !== MISS) return result;
  const compiled = lookUp(operation, path);
  return compiled ? compiled.run(path, data, onMatch) : MISS;
}
