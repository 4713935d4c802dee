import type { CompiledPath } from './codegen/generate.js';

/** Names for the two values of a `writing` parameter. The bundler inlines them. */
export const READING = false;
export const WRITING = true;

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
