// An updater that is made from paths says so, which lets a bridge leave the rest of a draft alone.

import type { ValueFn } from './navigator.js';

const PATH = /* @__PURE__ */ Symbol.for('specter-ts.path');
const STAGES = /* @__PURE__ */ Symbol.for('specter-ts.stages');

type Marked = ValueFn & { [PATH]?: unknown; [STAGES]?: readonly object[] };

export function withPath<Updater extends object>(updater: Updater, path: unknown): Updater {
  (updater as Marked)[PATH] = path;
  return updater;
}

/** Each stage is an updater, or anything else that has been given a path. */
export function withStages(updater: Marked, stages: readonly object[]): ValueFn {
  updater[STAGES] = stages;
  return updater;
}

/** Adds the paths that the updater writes through, and tells whether those are all known. */
export function gatherPaths(updater: object, paths: unknown[]): boolean {
  const { [PATH]: path, [STAGES]: stages } = updater as Marked;
  if (stages) return stages.every((stage) => gatherPaths(stage, paths));
  paths.push(path);
  return path !== undefined;
}
