// A snapshot of a whole draft costs time in proportion to all that the recipe has changed, so a loop
// of small edits would be quadratic. But a path that starts with keys can change only what is under
// those keys. So we follow the keys through the draft, and run the updater on a stand-in: a small
// tree that has those keys and nothing else.
//
// For `['rows', 500, 'done']` the stand-in is `{ rows: Map { 500 => { done: false } } }`. A Map stands
// in for an array, because a Map can have the key 500 without the 500 elements before it.

import { type Fields, Form, isArray, isEnumerable, isObject } from '../../../core/forms.js';
import { isKey } from '../../../core/keys.js';
import { NONE } from '../../../core/none.js';
import { DraftReader } from '../draft-reader.js';
import { isDraftable, keepsPrototypeInImmer } from '../draftable.js';
import { internalsOf, isDraft } from '../internals.js';
import {
  type Route,
  argumentOf,
  goesInside,
  indexIn,
  isAppend,
  isMembershipTest,
  isSetAddition,
  keyOf,
} from './routes.js';
import type { Snapshot } from './snapshot.js';

export interface StandIn {
  readonly target: DraftReader;
  /** What the updater gets in place of the target. */
  readonly value: object;
  /** The keys that the routes go to. It is `undefined` if they only add to a list, or test a Set. */
  readonly branches: Branch[] | undefined;
}

export interface Branch {
  readonly key: unknown;
  /** What the stand-in has at the key, or `NONE`. */
  readonly child: unknown;
  /** It is `undefined` where the stand-in ends, and holds a snapshot of the whole child. */
  readonly standIn: StandIn | undefined;
}

/** A container that routes have reached. `level` is the position of their next step. */
interface Stop {
  readonly routes: Route[];
  readonly level: number;
  readonly contents: object;
  /** Whether the container had a draft before this call. */
  readonly hasDraft: boolean;
}

/**
 * Whether the route may add or remove an item of the list through a stand-in. It must be the
 * only route there, because a stand-in does not shift its other keys after a removal. The list must
 * have a draft already, because otherwise storing a changed copy is faster than Immer's `splice`.
 * And `move` must see a real list as its destination: it inserts into a list, but overwrites a key.
 */
const mayResize = ({ routes, hasDraft }: Stop): boolean =>
  routes.length === 1 && hasDraft && routes[0]?.role !== 'move destination';

function canStandInForElement(stop: Stop, { steps, role }: Route): boolean {
  const array = stop.contents as unknown[];
  const step = steps[stop.level];
  const index = indexIn(array.length, step);
  // An index past the end, and an `undefined` element, follow other rules than a Map's absent key.
  if (index >= array.length || array[index] === undefined) return false;
  // A step such as `LAST` has to be rewritten as an index, and the paths of `move` cannot be.
  const isMove = role === 'move source' || role === 'move destination';
  if (isMove && keyOf(step) !== index) return false;
  const onlyReplaces = role === 'replace' && stop.level === steps.length - 1;
  return onlyReplaces || goesInside(steps[stop.level + 1]) || mayResize(stop);
}

/** A stand-in is a plain object, so it differs for an inherited or a non-enumerable key. */
function canStandInForField(fields: object, key: unknown): boolean {
  if (!isKey(key) || key in Object.prototype) return false;
  return isEnumerable(fields, key) || !(key in fields);
}

/** Whether the routes would do to a stand-in just what they would do to the whole container. */
function canStandIn(stop: Stop): boolean {
  const { routes, level, contents } = stop;
  if (isArray(contents)) {
    // An append does not depend on the elements, so an empty array stands in.
    if (routes.every(({ steps }) => isAppend(steps[level]))) return true;
    return routes.every((route) => canStandInForElement(stop, route));
  }
  if (contents instanceof Set) {
    const step = routes[0]?.steps[level];
    return mayResize(stop) && (isSetAddition(step) || isMembershipTest(step));
  }
  return routes.every(({ steps }) => {
    const key = keyOf(steps[level]);
    return key !== NONE && (contents instanceof Map || canStandInForField(contents, key));
  });
}

/** The key that a route takes in a container. For an array, the step is rewritten as that index. */
function resolveKey(route: Route, level: number, { form, contents }: DraftReader): unknown {
  const step = route.steps[level];
  const key = keyOf(step);
  if (form === Form.Object) return typeof key === 'number' ? String(key) : key;
  if (form === Form.Map) return key;
  const index = indexIn((contents as unknown[]).length, step);
  if (index !== key) {
    route.steps[level] = index;
    route.isRewritten = true;
  }
  return index;
}

function groupByKey(
  routes: Route[],
  level: number,
  target: DraftReader,
): Iterable<[key: unknown, routes: Route[]]> {
  if (routes.length === 1) return [[resolveKey(routes[0] as Route, level, target), routes]];
  const groups = new Map<unknown, Route[]>();
  for (const route of routes) {
    const key = resolveKey(route, level, target);
    const group = groups.get(key);
    if (group) group.push(route);
    else groups.set(key, [route]);
  }
  return groups;
}

/** The stand-in for a Set has only the member that `contains` asks about. */
function standInForSet(set: Set<unknown>, step: unknown): Set<unknown> {
  const hasMember = isMembershipTest(step) && set.has(argumentOf(step));
  return new Set(hasMember ? [argumentOf(step)] : []);
}

function createStandIn(
  target: DraftReader,
  routes: Route[],
  level: number,
  snapshot: Snapshot,
): StandIn {
  const { form, draft } = target;
  const step = routes[0]?.steps[level];
  if (form === Form.Set)
    return { target, value: standInForSet(draft as Set<unknown>, step), branches: undefined };
  if (form === Form.Array && isAppend(step)) return { target, value: [], branches: undefined };

  const value = form === Form.Object ? {} : new Map();
  const branches: Branch[] = [];
  for (const [key, routesBelow] of groupByKey(routes, level, target)) {
    let child = target.peek(key);
    let standIn: StandIn | undefined;
    if (isObject(child)) {
      const next = followInto(target, key, child, routesBelow, level + 1);
      standIn = next && createStandIn(next, routesBelow, level + 1, snapshot);
      child = standIn?.value ?? snapshot.ofChild(target, key, child);
    }
    branches.push({ key, child, standIn });
    if (child === NONE) continue;
    if (value instanceof Map) value.set(key, child);
    else (value as Fields)[key as PropertyKey] = child;
  }
  return { target, value, branches };
}

/** A reader for the child's draft, if a stand-in can take the child's place. */
function followInto(
  parent: DraftReader,
  key: unknown,
  child: object,
  routes: Route[],
  level: number,
): DraftReader | undefined {
  const hasDraft = isDraft(child);
  const internals = hasDraft ? internalsOf(child) : undefined;
  if (!canStandIn({ routes, level, contents: internals?.contents ?? child, hasDraft }))
    return undefined;
  const base = internals?.base ?? child;
  if (!isDraftable(base) || !keepsPrototypeInImmer(base)) return undefined;
  // An object that the recipe has assigned is not drafted.
  const draft = parent.read(key);
  return isDraft(draft) ? new DraftReader(draft) : undefined;
}

/** A stand-in for the draft, or `undefined` if the routes need all of it. */
export function focusOn(
  root: DraftReader,
  routes: Route[],
  snapshot: Snapshot,
): StandIn | undefined {
  const stop = { routes, level: 0, contents: root.contents, hasDraft: true };
  return routes.length > 0 && canStandIn(stop)
    ? createStandIn(root, routes, 0, snapshot)
    : undefined;
}
