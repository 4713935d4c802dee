// Decides, for each call, between generated code and the walk. Code must earn its cost, and most of
// an app's paths never do. So calls are sampled, as by a profiler: the others touch no cache.

import { isArray } from '../../core/forms.js';
import type { OnMatch } from '../../core/navigator.js';
import { work } from '../../core/work.js';
import { isNamed } from '../check.js';
import type { NamedPath } from '../named-path.js';
import { type Operation, checkAndWalk } from '../operation.js';
import { settings } from '../settings.js';
import { evaluate } from './evaluate.js';
import { MISS, type Traversal, generate } from './generate.js';
import {
  EARNING_PERIOD,
  EARNING_WORK,
  LONG_SCAN,
  LONG_SCAN_WEIGHT,
  READ_STEP_WORK,
  SAMPLED_WORK,
  WRITE_STEP_WORK,
} from './limits.js';
import { addShape, findTraversal, keepTraversal, tokensOf } from './shapes.js';

let workUntilSample = SAMPLED_WORK;
let totalWork = 0;

/** Adds to the work done on the path's shape, and generates its code once that is enough. */
function credit(operation: Operation, path: unknown, amount: number): void {
  const shape = settings.refused ? undefined : addShape(operation, path);
  if (!shape || shape.traversal) return;
  if (totalWork - shape.workSince > EARNING_PERIOD) {
    shape.work = 0;
    shape.workSince = totalWork;
  }
  shape.work += amount;
  totalWork += amount;
  const traversal =
    shape.work >= EARNING_WORK && evaluate(generate(tokensOf(shape), operation.writing));
  if (!traversal) return;
  keepTraversal(shape, traversal);
  operation.hasCode = true;
}

const slotOf = ({ writing }: Operation): 'select' | 'transform' =>
  writing ? 'transform' : 'select';

/** Unlike an assignment, this does not throw for a path that its user has deeply frozen. */
const remember = (
  operation: Operation,
  named: NamedPath,
  traversal: Traversal | null | undefined,
): boolean => Reflect.set(named.traversals, slotOf(operation), traversal);

function walkAndCount(
  operation: Operation,
  path: unknown,
  data: unknown,
  onMatch: OnMatch,
  length: number,
): unknown {
  const before = work.visits;
  const result = checkAndWalk(operation, path, data, onMatch);
  const visits = work.visits - before;
  const amount =
    length * (operation.writing ? WRITE_STEP_WORK : READ_STEP_WORK) +
    (visits < LONG_SCAN ? visits : visits * LONG_SCAN_WEIGHT);
  workUntilSample -= amount;
  if (workUntilSample < 0) {
    workUntilSample = SAMPLED_WORK;
    credit(operation, path, Math.max(amount, SAMPLED_WORK));
    if (isNamed(path)) remember(operation, path, undefined);
  }
  return result;
}

function lookUp(operation: Operation, path: unknown): Traversal | undefined {
  if (settings.eager) credit(operation, path, EARNING_WORK);
  const traversal = operation.hasCode ? findTraversal(operation, path) : undefined;
  return (operation.latest = traversal?.fits(path) ? traversal : undefined);
}

function dispatchNamed(
  operation: Operation,
  named: NamedPath,
  data: unknown,
  onMatch: OnMatch,
): unknown {
  let traversal = operation.writing ? named.traversals.transform : named.traversals.select;
  if (traversal === undefined || (traversal === null && settings.eager)) {
    traversal =
      (operation.latest?.fits(named) ? operation.latest : lookUp(operation, named)) ?? null;
    remember(operation, named, traversal);
  }
  if (traversal) return traversal.run(named, data, onMatch);
  return walkAndCount(operation, named, data, onMatch, named.arg.length);
}

function lookUpAndRun(
  operation: Operation,
  path: unknown,
  data: unknown,
  onMatch: OnMatch,
): unknown {
  const traversal = lookUp(operation, path);
  if (traversal) return traversal.run(path, data, onMatch);
  return walkAndCount(operation, path, data, onMatch, isArray(path) ? path.length : 1);
}

export function dispatch(
  operation: Operation,
  path: unknown,
  data: unknown,
  onMatch: OnMatch,
): unknown {
  if (!isArray(path) && isNamed(path)) return dispatchNamed(operation, path, data, onMatch);
  const result = operation.latest ? operation.latest.attempt(path, data, onMatch) : MISS;
  return result === MISS ? lookUpAndRun(operation, path, data, onMatch) : result;
}
