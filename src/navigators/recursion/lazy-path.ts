import { enterLevel } from '../../compile/interpreter/recursion.js';
import { requireFunction } from '../../core/errors.js';
import { type Kind, createNav } from '../../core/navigator.js';
import type { AnyPath, TypedNav } from '../../core/types/nav.js';
import { namedPath } from '../paths/sequence.js';

const LAZY: Kind<() => readonly unknown[]> = {
  name: 'lazyPath',
  recursive: true,
  route: (value, body, context) => enterLevel(value, body(), context),
};

/**
 * Follows a path that is only built when it is first used, so that paths can refer to each other.
 * You declare its `Source` and `Focus` types, and TypeScript does not check them against the steps.
 *
 * @example
 * ```ts
 * interface Folder { files: string[]; folders: Folder[] }
 * const FILES: TypedNav<Folder, string> = lazyPath(() => multiPath(['files', ALL], SUBFOLDERS));
 * const SUBFOLDERS: TypedNav<Folder, string> = lazyPath(() => ['folders', ALL, FILES]);
 *
 * const root: Folder = { files: ['a'], folders: [{ files: ['b'], folders: [] }] };
 * select(FILES, root); // => ['a', 'b']
 * ```
 * @see {@link recursivePath}
 * @group Recursion
 */
export function lazyPath<Source = unknown, Focus = unknown>(
  define: () => AnyPath,
): TypedNav<Source, Focus> {
  requireFunction('lazyPath', define);
  let body: [unknown] | undefined;
  return createNav(LAZY, () => (body ??= [namedPath([define()])]));
}
