// An updater that is made from paths records them, so that a bridge can leave the rest of a draft alone.

import type { ValueFn } from './navigator.js';

const PATH = /* @__PURE__ */ Symbol.for('specter-ts.path');
const REPLACE_ONLY = /* @__PURE__ */ Symbol.for('specter-ts.replaces');
const STAGES = /* @__PURE__ */ Symbol.for('specter-ts.stages');

/** A path that an updater writes through, and what the updater does there. */
export interface PathUse {
  readonly path: unknown;
  /** An `edit` may remove its matches. A `replace` never does. */
  readonly role: 'edit' | 'replace' | 'move source' | 'move destination';
}

type PathSource = ValueFn | PathUse;

type TaggedUpdater = ValueFn & {
  [PATH]?: unknown;
  [REPLACE_ONLY]?: boolean;
  [STAGES]?: readonly PathSource[];
};

export function withPath<Updater extends object>(updater: Updater, path: unknown): Updater {
  (updater as TaggedUpdater)[PATH] = path;
  return updater;
}

/** Records whether the updater only replaces its matches, and so never shortens a list. */
export function withReplaceOnly(updater: TaggedUpdater, isReplaceOnly: boolean): ValueFn {
  updater[REPLACE_ONLY] = isReplaceOnly;
  return updater;
}

export function withStages(updater: TaggedUpdater, stages: readonly PathSource[]): ValueFn {
  updater[STAGES] = stages;
  return updater;
}

function addPaths(source: PathSource, uses: PathUse[]): boolean {
  if (typeof source !== 'function') {
    uses.push(source);
    return true;
  }
  const { [PATH]: path, [REPLACE_ONLY]: isReplaceOnly, [STAGES]: stages } = source as TaggedUpdater;
  if (stages) return stages.every((each) => addPaths(each, uses));
  uses.push({ path, role: isReplaceOnly ? 'replace' : 'edit' });
  return path !== undefined;
}

/** The paths that an updater writes through, in order, or `undefined` if they are not all known. */
export function pathsOf(updater: ValueFn): PathUse[] | undefined {
  const uses: PathUse[] = [];
  return addPaths(updater, uses) ? uses : undefined;
}
