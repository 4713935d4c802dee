// An updater that is made from paths records them, so that a bridge can leave the rest of a draft alone.

import type { ValueFn } from './navigator.js';

const PATH = /* @__PURE__ */ Symbol.for('specter-ts.path');
const REPLACES = /* @__PURE__ */ Symbol.for('specter-ts.replaces');
const STAGES = /* @__PURE__ */ Symbol.for('specter-ts.stages');

/** A path that an updater writes through, and what the updater does there. */
export interface PathUse {
  readonly path: unknown;
  /** An `edit` may remove its matches. A `replace` never does. */
  readonly role: 'edit' | 'replace' | 'move source' | 'move destination';
}

type Stage = ValueFn | PathUse;

type Marked = ValueFn & { [PATH]?: unknown; [REPLACES]?: boolean; [STAGES]?: readonly Stage[] };

export function withPath<Updater extends object>(updater: Updater, path: unknown): Updater {
  (updater as Marked)[PATH] = path;
  return updater;
}

/** Records whether the updater only replaces its matches, and so never shortens a list. */
export function withReplaces(updater: Marked, replaces: boolean): ValueFn {
  updater[REPLACES] = replaces;
  return updater;
}

export function withStages(updater: Marked, stages: readonly Stage[]): ValueFn {
  updater[STAGES] = stages;
  return updater;
}

function addPaths(stage: Stage, uses: PathUse[]): boolean {
  if (typeof stage !== 'function') {
    uses.push(stage);
    return true;
  }
  const { [PATH]: path, [REPLACES]: replaces, [STAGES]: stages } = stage as Marked;
  if (stages) return stages.every((each) => addPaths(each, uses));
  uses.push({ path, role: replaces ? 'replace' : 'edit' });
  return path !== undefined;
}

/** The paths that an updater writes through, in order, or `undefined` if they are not all known. */
export function pathsOf(updater: ValueFn): PathUse[] | undefined {
  const uses: PathUse[] = [];
  return addPaths(updater, uses) ? uses : undefined;
}
