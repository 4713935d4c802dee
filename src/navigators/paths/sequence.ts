import { checkSteps, isNamed } from '../../compile/check.js';
import type { KindWithEmitter, ParsedPath } from '../../compile/codegen/emitter.js';
import type { NamedPath } from '../../compile/named-path.js';
import { identity } from '../../compile/interpreter/subpaths.js';
import { copyElements } from '../../core/copies.js';
import { isArray, isObject } from '../../core/forms.js';
import { KIND, type Navigator, createNav } from '../../core/navigator.js';

export const PATH: KindWithEmitter<readonly unknown[]> = {
  name: 'path',
  innerPath: identity,
  route: (_, steps) => steps,
  emitter:
    __CODEGEN__ && ((generator, { inner }, next) => generator.emit(inner as ParsedPath, next)),
  explain: { flatten: true },
};

/** Combines steps into one navigator without validating them. For built-in compositions. */
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- as in `createNav`
export function sequenceNav<Typed>(steps: readonly unknown[]): Typed {
  return createNav(PATH, steps);
}

/** Copies the arrays in a step, so that mutating the originals later cannot change the path. */
function snapshotStep(step: unknown): unknown {
  if (isArray(step)) return copyElements(step).map(snapshotStep);
  if (!isObject(step) || isNamed(step)) return step;
  const { [KIND]: kind, arg } = step as Partial<Navigator>;
  // The body of a recursive path must not be copied: `self` refers to it by identity.
  const holdsPaths = kind?.innerPath && !(kind.route && kind.recursive);
  return holdsPaths ? createNav(kind, snapshotStep(arg) as never) : step;
}

/**
 * Combines a user's steps into one navigator. They are validated and copied once, here, so
 * operations do not need to validate them again.
 */
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- as in `createNav`
export function namedPath<Typed>(steps: readonly unknown[]): Typed {
  checkSteps(steps);
  const arg = flatten(steps, []);
  const named: NamedPath = {
    arg,
    [KIND]: PATH,
    traversals: { select: undefined, transform: undefined },
  };
  return named as Typed;
}

function flatten(steps: readonly unknown[], flat: unknown[]): unknown[] {
  for (let index = 0; index < steps.length; index++) {
    const step = steps[index];
    if (isArray(step)) flatten(step, flat);
    else flat.push(snapshotStep(step));
  }
  return flat;
}
