// A path that starts with keys can change only what is behind them. So the draft is followed along
// those keys, and the updater runs on a stand-in that holds nothing else: what lies beside the keys is
// never read, copied or compared.

import {
  type Dictionary,
  type Fields,
  Form,
  is,
  isArray,
  isEnumerable,
  isObject,
} from '../../../core/forms.js';
import { indexOf } from '../../../core/indices.js';
import { isKey } from '../../../core/keys.js';
import { KIND, type Navigator } from '../../../core/navigator.js';
import { NONE } from '../../../core/none.js';
import { copiesFaithfully, isDraftable } from '../draftable.js';
import { childAt, listKeys } from '../children.js';
import { holds } from '../diff.js';
import { internalsOf } from '../internals.js';
import { isDraft } from '../is-draft.js';
import { takesDrafts } from '../store/create-draft.js';
import type { Planner } from '../plan/planner.js';
import { DraftReader } from '../draft-reader.js';
import type { Snapshot } from './snapshot.js';

/** The keys that a path starts with, and the navigator after them. */
interface Route {
  readonly keys: unknown[];
  name: string | undefined;
  arg: unknown;
  /** `move` has two paths. It inserts at an element, but would overwrite the key of a stand-in. */
  readonly isOnlyPath: boolean;
}

export interface StandIn {
  readonly target: DraftReader;
  readonly value: object;
  /** Each key that a route takes, with the stand-in there if it has one. A list that is added to has none. */
  readonly children: [key: unknown, below: StandIn | undefined][] | undefined;
}

/** Past this the path is left to the operation, which refuses an array that holds itself. */
const MAX_LENGTH = 32;

/** Adds the keys that the step starts with, and tells whether it is nothing but keys. */
function follow(step: unknown, route: Route, nesting: number): boolean {
  if (nesting > MAX_LENGTH || route.keys.length > MAX_LENGTH) return false;
  if (isKey(step)) return route.keys.push(step) > 0;
  if (isArray(step)) return step.every((each) => follow(each, route, nesting + 1));
  const { [KIND]: kind, arg } = (isObject(step) ? step : {}) as Partial<Navigator>;
  if (kind?.name === 'path') return follow(arg, route, nesting + 1);
  if (kind?.name === 'keypath' || kind?.name === 'must') return route.keys.push(arg) > 0;
  [route.name, route.arg] = [kind?.name, arg];
  return false;
}

function routeOf(path: unknown, isOnlyPath: boolean): Route {
  const route = { keys: [], name: undefined, arg: undefined, isOnlyPath };
  follow(path, route, 0);
  return route;
}

/** Whether the routes do to a stand-in for this container what they would do to the whole. */
function fits(contents: object, isTouched: boolean, routes: Route[], level: number): boolean {
  // An edit that another route would have to see, or that is as quick on the whole of an untouched list.
  const mayEditList = isTouched && routes[0]?.isOnlyPath === true;
  return routes.every(({ keys, name }) => {
    const key = keys[level];
    if (contents instanceof Set)
      return mayEditList && keys.length === level && (name === 'NONE_ELEM' || name === 'contains');
    if (keys.length === level || routes[0]?.keys.length === level)
      return (
        isArray(contents) &&
        keys.length === routes[0]?.keys.length &&
        (name === 'AFTER_ELEM' || name === 'END')
      );
    if (isArray(contents))
      return (
        typeof key === 'number' &&
        contents[indexOf(key)] !== undefined &&
        (mayEditList || keys.length > level + 1)
      );
    return (
      contents instanceof Map ||
      (isKey(key) &&
        !(key in Object.prototype) &&
        (isEnumerable(contents, key) || !(key in contents)))
    );
  });
}

function byKey(routes: Route[], level: number, isMap: boolean): Iterable<[unknown, Route[]]> {
  if (routes.length === 1) return [[routes[0]?.keys[level], routes]];
  const groups = new Map<unknown, Route[]>();
  for (const route of routes) {
    const given = route.keys[level];
    const key = typeof given === 'number' && !isMap ? String(given) : given;
    if (!groups.get(key)?.push(route)) groups.set(key, [route]);
  }
  return groups;
}

function standInFor(
  target: DraftReader,
  routes: Route[],
  level: number,
  snapshot: Snapshot,
): StandIn {
  const { contents, draft } = target;
  const { keys, name, arg } = routes[0] as Route;
  if (keys.length === level) {
    const members = name === 'contains' && (draft as Set<unknown>).has(arg) ? [arg] : [];
    return { target, value: isArray(contents) ? [] : new Set(members), children: undefined };
  }
  // For an index, a Map is quickest to copy.
  const value = isArray(contents) || contents instanceof Map ? new Map() : {};
  const children: StandIn['children'] = [];
  for (const [key, further] of byKey(routes, level, value instanceof Map)) {
    let child = target.peek(key);
    const below = isObject(child)
      ? standInBelow(target, key, child, further, level + 1, snapshot)
      : undefined;
    if (isObject(child)) child = below?.value ?? snapshot.ofChild(target, key, child);
    if (child !== NONE && value instanceof Map) (value as Dictionary).set(key, child);
    else if (child !== NONE) (value as Fields)[key as PropertyKey] = child;
    children.push([key, below]);
  }
  return { target, value, children };
}

function standInBelow(
  holder: DraftReader,
  key: unknown,
  child: object,
  routes: Route[],
  level: number,
  snapshot: Snapshot,
): StandIn | undefined {
  const internals = isDraft(child) ? internalsOf(child) : undefined;
  const { contents = child, base = child, isTouched = false } = internals ?? {};
  const isFollowed =
    fits(contents, isTouched, routes, level) && isDraftable(base) && copiesFaithfully(base);
  const draft = isFollowed && holder.reach(key);
  return isDraft(draft) ? standInFor(new DraftReader(draft), routes, level, snapshot) : undefined;
}

/** What an updater that writes through these paths can run on, in place of the whole. */
export function focusOn(
  root: DraftReader,
  paths: unknown[],
  snapshot: Snapshot,
): StandIn | undefined {
  const routes = paths.map((path) => routeOf(path, paths.length === 1));
  const isUseful = routes.length > 0 && fits(root.contents, true, routes, 0);
  return isUseful ? standInFor(root, routes, 0, snapshot) : undefined;
}

const presentAt = (standIn: object, key: unknown): unknown =>
  childAt(standIn, key) ?? (holds(standIn, key) ? childAt(standIn, key) : NONE);

/** Plans for the draft what the updater has done to its stand-in. */
export function planFocused(
  { target, value, children }: StandIn,
  result: object,
  plan: Planner,
): void {
  if (value === result) return;
  if (!children) {
    const { draft, form } = target;
    const isNew = (each: unknown): boolean =>
      form !== Form.Set || !(draft as Set<unknown>).has(each);
    plan.append(target, [...(result as unknown[])].filter(isNew), [...(value as unknown[])]);
    return;
  }
  const { lineage } = plan;
  if (children.length > 1) {
    const order = new Map(listKeys(result).map((key, position) => [key, position]));
    children.sort(([left], [right]) => (order.get(left) ?? -1) - (order.get(right) ?? -1));
  }
  for (const [key, below] of children) {
    const [before, after] = [presentAt(value, key), presentAt(result, key)];
    if (below) planFocused(below, after as object, plan);
    else if (before !== NONE && after !== NONE && lineage.hasLacked(result, key)) {
      // A key that was removed and added again has gone to the end.
      plan.change(target, key, before, NONE);
      plan.change(target, key, NONE, after);
    } else if (!is(before, after)) {
      if (!lineage.isWatching && !lineage.givenAs(after)) lineage.made(before, after);
      plan.change(target, key, before, after);
    }
  }
}

/** Whether a route ends at an object that has a draft, or with `orAny` at any object. */
export const endsAtDraft = ({ target, value, children }: StandIn, orAny: boolean): boolean =>
  children?.some(([key, below]) => {
    if (below) return endsAtDraft(below, orAny);
    const child = childAt(value, key);
    return isObject(child) && (orAny || !takesDrafts(target) || target.peekHeld(key) !== child);
  }) ?? false;
