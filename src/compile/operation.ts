import type { CompiledPath } from './codegen/generate.js';

/** Each operation has generated code of its own, so that its callback can be inlined there. */
export interface Operation {
  readonly writing: boolean;
  /** The code that ran last. Its own check of the path is quicker than a look-up in the cache. */
  latest: CompiledPath | undefined;
  hasCode: boolean;
}

export const createOperation = (writing: boolean): Operation => ({
  writing,
  latest: undefined,
  hasCode: false,
});
