// Reads the start of a path, to tell which key of a container each step goes to.

import { isArray, isObject } from '../../../core/forms.js';
import { toArrayIndex } from '../../../core/indices.js';
import { isKey } from '../../../core/keys.js';
import { KIND, type Navigator } from '../../../core/navigator.js';
import { NONE } from '../../../core/none.js';
import type { PathUse } from '../../../core/updater-path.js';

/** One of an updater's paths, as a flat list of steps. */
export interface Route extends PathUse {
  readonly steps: unknown[];
  /** Whether a step such as `LAST` has been replaced with its index. The updater must then run `steps`. */
  isRewritten: boolean;
}

/** A longer path is not followed. The limit also ends a path that contains itself. */
const MAX_STEPS = 64;

/** The bridges are bundled apart from the navigators, so they recognise a navigator by its name. */
const nameOf = (step: unknown): string | undefined =>
  isObject(step) ? (step as Partial<Navigator>)[KIND]?.name : undefined;

export const argumentOf = (step: unknown): unknown => (step as Navigator).arg;

/** Adds the steps of nested arrays and named paths to the list. Returns false if there are too many. */
function flatten(step: unknown, steps: unknown[], nesting: number): boolean {
  if (nesting > MAX_STEPS || steps.length >= MAX_STEPS) return false;
  const inner = !isArray(step) && nameOf(step) === 'path' ? argumentOf(step) : step;
  if (!isArray(inner)) {
    steps.push(step);
    return true;
  }
  for (const each of inner) if (!flatten(each, steps, nesting + 1)) return false;
  return true;
}

export function routeOf({ path, role }: PathUse): Route {
  const steps: unknown[] = [];
  const isComplete = flatten(path, steps, 0);
  return { path, role, steps: isComplete ? steps : [], isRewritten: false };
}

/** The key of a bare key, `must` or `keypath`. For any other step it is `NONE`. */
export function keyOf(step: unknown): unknown {
  if (isKey(step)) return step;
  const name = nameOf(step);
  return name === 'must' || name === 'keypath' ? argumentOf(step) : NONE;
}

/** These count from the end of an array if their argument is negative. */
const isPosition = (name: string | undefined): boolean =>
  name === 'at' || name === 'FIRST' || name === 'LAST';

const isIndex = (name: string | undefined): boolean => name === 'nthpath' || name === 'fieldIndex';

/** The index that a step goes to in an array of this length, or `Infinity` if it names no single one. */
export function indexIn(length: number, step: unknown): number {
  if (typeof step === 'number') return toArrayIndex(step);
  const name = nameOf(step);
  if (!isPosition(name)) return toArrayIndex(isIndex(name) ? argumentOf(step) : keyOf(step));
  const position = argumentOf(step) as number;
  return toArrayIndex(position < 0 ? length + position : position);
}

export function isAppend(step: unknown): boolean {
  const name = nameOf(step);
  return name === 'AFTER_ELEM' || name === 'END';
}

export const isMembershipTest = (step: unknown): boolean => nameOf(step) === 'contains';

export const isSetAddition = (step: unknown): boolean => nameOf(step) === 'NONE_ELEM';

/** Whether the step works inside a value. Such a step never removes the value from its container. */
export const goesInside = (step: unknown): boolean =>
  keyOf(step) !== NONE || isPosition(nameOf(step)) || isIndex(nameOf(step)) || isAppend(step);
