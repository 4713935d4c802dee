import type { CompiledPath } from './codegen/generate.js';

/** Names for the two values of a `writing` parameter. The bundler inlines them. */
export const READING = false;
export const WRITING = true;

/**
 * The engine's state for one operation, such as `select` or `setval`. Each operation gets its own
 * generated code, so that V8 can inline the operation's callback there.
 */
export interface Operation {
  readonly writing: boolean;
  /** The code that ran last. Calling `latest.fits(path)` is faster than a cache lookup. */
  latest: CompiledPath | undefined;
  /** Whether any path has been compiled for this operation. Until then, calls skip the cache. */
  hasCode: boolean;
}

export const createOperation = (writing: boolean): Operation => ({
  writing,
  latest: undefined,
  hasCode: false,
});
