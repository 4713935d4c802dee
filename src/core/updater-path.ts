// An updater records the paths that it writes through, so that a bridge can skip the parts of a
// draft that those paths do not reach, and so that `flow` can run several updaters as one batch.

import type { OnMatch, ValueFn } from './navigator.js';

const PATH = /* @__PURE__ */ Symbol.for('specter-ts.path');
const EDIT = /* @__PURE__ */ Symbol.for('specter-ts.edit');
const REPLACE_ONLY = /* @__PURE__ */ Symbol.for('specter-ts.replaces');
const STAGES = /* @__PURE__ */ Symbol.for('specter-ts.stages');

/** A path that an updater writes through, and what the updater does there. */
export interface PathUse {
  readonly path: unknown;
  /** An `edit` may remove its matches, but a `replace` never does. */
  readonly role: 'edit' | 'replace' | 'move source' | 'move destination';
}

/** One part of a composite updater: another updater, or a path that it uses directly. */
type PathSource = ValueFn | PathUse;

type TaggedUpdater = ValueFn & {
  [PATH]?: unknown;
  [EDIT]?: OnMatch;
  [REPLACE_ONLY]?: boolean;
  [STAGES]?: readonly PathSource[];
};

export function withPath<Updater extends object>(updater: Updater, path: unknown): Updater {
  (updater as TaggedUpdater)[PATH] = path;
  return updater;
}

/** All that an updater such as `setval(path, value)` does: it applies `edit` to each match of `path`. */
export interface PathEdit {
  readonly path: unknown;
  readonly edit: OnMatch;
}

export function withPathEdit(updater: TaggedUpdater, path: unknown, edit: OnMatch): ValueFn {
  updater[PATH] = path;
  updater[EDIT] = edit;
  return updater;
}

export function pathEditOf({ [PATH]: path, [EDIT]: edit }: TaggedUpdater): PathEdit | undefined {
  return edit && { path, edit };
}

/** Records whether the updater only replaces its matches, and so never shortens a list. */
export function withReplaceOnly(updater: TaggedUpdater, isReplaceOnly: boolean): ValueFn {
  updater[REPLACE_ONLY] = isReplaceOnly;
  return updater;
}

/** Records the parts of a composite updater, such as one made by `flow` or `move`. */
export function withStages(updater: TaggedUpdater, stages: readonly PathSource[]): ValueFn {
  updater[STAGES] = stages;
  return updater;
}

/** The updaters that a `flow` applies, or `undefined` for any other updater. */
export const updatersOf = ({ [STAGES]: stages }: TaggedUpdater): readonly ValueFn[] | undefined =>
  stages?.every((stage) => typeof stage === 'function') ? stages : undefined;

/**
 * Adds the paths of `source` to `uses`. Returns false on reaching an updater with no known path.
 */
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
