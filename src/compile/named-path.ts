import { KIND, type Kind } from '../core/navigator.js';
import type { CompiledPath } from './codegen/generate.js';

/**
 * The navigator that `path` and `pathOf` give. Its steps are checked and cannot change, so it keeps
 * its generated code: `null` once none has been found, until the path earns some.
 */
export interface NamedPath {
  readonly [KIND]: Kind;
  readonly arg: readonly unknown[];
  readonly traversals: Record<'select' | 'transform', CompiledPath | null | undefined>;
}
