// Decides, for each call, between generated code and the walk. Code must earn its cost, and most of
// an app's paths never do. So calls are sampled, as by a profiler: the others touch no cache.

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

/** Adds to the work done on the path's shape, and generates its code once that is enough. */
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

/** Unlike an assignment, this does not throw for a path that its user has deeply frozen. */
const cacheOnPath = (
  { writing }: Operation,
  named: NamedPath,
  compiled: CompiledPath | null | undefined,
): boolean => Reflect.set(named.traversals, writing ? 'transform' : 'select', compiled);

/** Credits a walked call, which took `visits`, with the work of all calls since the last sample. */
export function sample(operation: Operation, path: unknown, visits: number): void {
  // At even intervals, ids that take turns could give the same one every time.
  work.visits = totalWork % SAMPLING_JITTER;
  if (settings.disabled) return;
  const weight = visits < LONG_SCAN ? 1 : LONG_SCAN_WEIGHT;
  attributeWork(operation, path, Math.max(visits, SAMPLED_WORK) * weight);
  if (isNamed(path)) cacheOnPath(operation, path, undefined);
}

function lookUp(operation: Operation, path: unknown): CompiledPath | undefined {
  if (settings.eager) attributeWork(operation, path, HOT_PATH_WORK);
  const compiled = findCompiled(operation, path);
  operation.latest = compiled?.fits(path) ? compiled : undefined;
  return operation.latest;
}

/** Runs the code that the path keeps, or gives `MISS`. */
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

/** Runs the code for the path's shape, or gives `MISS`. */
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
