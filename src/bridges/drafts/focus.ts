// A path that starts with keys can change only what is behind them. So the draft is followed along
// those keys, and the updater runs on a stand-in that holds nothing else: what lies beside the keys is
// never read, copied or compared.

import { type Dictionary, type Fields, isArray, isObject } from '../../core/forms.js';
import { indexOf } from '../../core/indices.js';
import { isKey } from '../../core/keys.js';
import { KIND, type Navigator } from '../../core/navigator.js';
import { NONE } from '../../core/none.js';
import { copiesFaithfully, isBranch } from './branches.js';
import { internalsOf } from './internals.js';
import { isDraft } from './is-draft.js';
import { Reader } from './reader.js';
import type { Snapshot } from './snapshot.js';

/** The keys that a path starts with, and the step after them. */
interface Route {
  readonly keys: unknown[];
  then?: { readonly name: string | undefined; readonly arg: unknown };
}

/** Past this the path is left to the operation, which refuses an array that holds itself. */
const MAX_LENGTH = 32;

/** Adds the keys that the step starts with, and tells whether it is nothing but keys. */
function follow(step: unknown, route: Route, nesting: number): boolean {
  if (nesting > MAX_LENGTH || route.keys.length > MAX_LENGTH) return false;
  if (isKey(step)) return route.keys.push(step) > 0;
  if (isArray(step)) return step.every((each) => follow(each, route, nesting + 1));
  const { [KIND]: kind, arg } = (isObject(step) ? step : {}) as Partial<Navigator>;
  const name = kind?.name;
  if (name === 'path') return follow(arg, route, nesting + 1);
  if (name === 'keypath' || name === 'must') return route.keys.push(arg) > 0;
  route.then = { name, arg };
  return false;
}

function routeOf(path: unknown): Route {
  const route = { keys: [] };
  follow(path, route, 0);
  return route;
}

/** Whether the routes do to a stand-in for this container what they would do to the whole. */
function fitsStandIn(
  contents: object,
  isTouched: boolean,
  routes: Route[],
  level: number,
): boolean {
  const isAlone = routes.length === 1;
  return routes.every(({ keys, then }) => {
    const [key, name] = [keys[level], then?.name];
    if (contents instanceof Set)
      return (
        isTouched &&
        isAlone &&
        keys.length === level &&
        (name === 'NONE_ELEM' || name === 'contains')
      );
    if (keys.length === level)
      return (
        isArray(contents) &&
        (name === 'AFTER_ELEM' || name === 'END') &&
        routes.every((other) => other.keys.length === level)
      );
    if (contents instanceof Map) return true;
    if (!isArray(contents))
      return (
        isKey(key) &&
        !(key in Object.prototype) &&
        (Object.prototype.propertyIsEnumerable.call(contents, key) || !(key in contents))
      );
    // A removal shifts the other elements, which another route would have to see.
    const mayShift = keys.length === level + 1;
    return (
      typeof key === 'number' &&
      indexOf(key) < contents.length &&
      (!mayShift || (isTouched && isAlone))
    );
  });
}

export class Focus {
  /** The draft behind each stand-in. */
  readonly readers = new Map<unknown, Reader>();

  constructor(readonly snapshot: Snapshot) {}

  /** What an updater that writes through these paths, or any, is to run on. */
  of(root: Reader, paths: unknown[] | undefined): object {
    const routes = paths?.map(routeOf);
    return routes && fitsStandIn(root.contents, true, routes, 0)
      ? this.#standIn(root, routes, 0)
      : this.snapshot.of(root.draft);
  }

  #standIn(reader: Reader, routes: Route[], level: number): object {
    const { contents, draft } = reader;
    const [first] = routes;
    let standIn: object;
    if (first?.keys.length === level) {
      const member = first.then?.name === 'contains' ? [first.then.arg] : [];
      standIn = isArray(contents)
        ? []
        : new Set(member.filter((each) => (draft as Set<unknown>).has(each)));
    } else {
      standIn = isArray(contents) || contents instanceof Map ? new Map() : {};
      for (const [key, below] of byKey(routes, level, standIn)) {
        const child = this.#child(reader, key, below, level + 1);
        if (child === NONE) continue;
        if (standIn instanceof Map) (standIn as Dictionary).set(key, child);
        else (standIn as Fields)[key as PropertyKey] = child;
      }
    }
    this.readers.set(standIn, reader);
    return standIn;
  }

  #child(holder: Reader, key: unknown, routes: Route[], level: number): unknown {
    const child = holder.peek(key);
    if (!isObject(child)) return child;
    const internals = isDraft(child) ? internalsOf(child) : undefined;
    const contents = internals?.contents ?? child;
    const isFollowed =
      isBranch(contents) &&
      copiesFaithfully(internals?.base ?? child) &&
      fitsStandIn(contents, internals?.isTouched ?? false, routes, level);
    const draft = isFollowed && holder.reach(key);
    return isDraft(draft)
      ? this.#standIn(new Reader(draft), routes, level)
      : this.snapshot.ofChild(holder, key, child);
  }
}

function byKey(routes: Route[], level: number, standIn: object): Iterable<[unknown, Route[]]> {
  if (routes.length === 1) return [[routes[0]?.keys[level], routes]];
  const groups = new Map<unknown, Route[]>();
  for (const route of routes) {
    const given = route.keys[level];
    const key = typeof given === 'number' && !(standIn instanceof Map) ? String(given) : given;
    if (!groups.get(key)?.push(route)) groups.set(key, [route]);
  }
  return groups;
}
