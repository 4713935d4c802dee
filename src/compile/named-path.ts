import { KIND, type Kind } from '../core/navigator.js';
import type { CompiledPath } from './codegen/generate.js';

/**
 * The navigator that `path` and `pathOf` return. Its steps are already validated and cannot change,
 * so it can cache its generated code.
 */
export interface NamedPath {
  readonly [KIND]: Kind;
  readonly arg: readonly unknown[];
  /**
   * `undefined` means that the code has not been looked up yet. `null` means that the lookup found
   * none, and is reset to `undefined` whenever the path is sampled. Other versions of the library
   * read this field too, so do not rename it.
   */
  readonly traversals: Record<'select' | 'transform', CompiledPath | null | undefined>;
}
