// An updater that is made from a path says so, which lets a bridge leave the rest of a draft alone.

import type { ValueFn } from './navigator.js';

const PATH = /* @__PURE__ */ Symbol.for('specter-ts.path');

type Marked = ValueFn & { [PATH]?: unknown };

export function withPath(updater: Marked, path: unknown): ValueFn {
  updater[PATH] = path;
  return updater;
}

export const pathOfUpdater = (updater: Marked): unknown => updater[PATH];
