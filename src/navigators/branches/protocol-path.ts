import { levelOf } from '../../compile/interpreter/recursion.js';
import { fail, requireFunction } from '../../core/errors.js';
import { getPrototypeOf } from '../../core/forms.js';
import { type Kind, createNav } from '../../core/navigator.js';
import type { IsUndecided } from '../../core/types/guess.js';
import type { TypedNav } from '../../core/types/nav.js';
import type { Deferred } from '../../core/types/place.js';
import type { Destination, Match } from '../../core/types/results.js';
import { namedPath } from '../paths/sequence.js';
import type * as check from '../../core/types/check.js';

type SourceFor<Key, Source> = Key extends abstract new (...args: never) => infer Instance
  ? Instance
  : Source;

/** As the type of `this`, refuses a call unless the path's matches are all `Focus`. */
type CheckFocus<Source, Steps, Focus> = Deferred<
  IsUndecided<Destination<Source, Steps>> extends true
    ? unknown
    : [Exclude<Match<Source, Steps>, undefined>] extends [Focus]
      ? unknown
      : 'This path does not lead to the type that the protocol path declares: end it at a value of that type'
>;

/**
 * What {@link protocolPath} gives: a navigator that takes more cases at any time.
 *
 * @group Types
 */
export interface ProtocolPath<Source, Focus> extends TypedNav<Source, Focus> {
  /** Sets the path for a class or a tag, and gives this same navigator. */
  extend<const Key, const Steps>(
    this: CheckFocus<SourceFor<Key, Source>, Steps, Focus>,
    classOrTag: Key,
    path: check.Path<SourceFor<Key, Source>, Steps>,
  ): ProtocolPath<Source, Focus>;
  /** Sets the path for values that have no other, and gives this same navigator. */
  otherwise<const Steps>(
    this: CheckFocus<Source, Steps, Focus>,
    path: check.Path<Source, Steps>,
  ): ProtocolPath<Source, Focus>;
}

type ChoosePath = (value: unknown) => readonly unknown[];

const kind: Kind<ChoosePath> = {
  name: 'protocolPath',
  recursive: true,
  route: (value, choose, context) => levelOf(value, choose(value), context),
};

/**
 * Takes a path chosen by the value's tag, if `tagOf` is given, or else by its nearest class. Cases
 * are added with `extend`, also later and from other modules, and may lead back to the protocol
 * path. A value with no case throws. `NONE` does what it does at the end of the path taken.
 *
 * @example
 * ```ts
 * type Shape = { kind: 'circle'; radius: number } | { kind: 'square'; side: number };
 * const SIZE = protocolPath<Shape, number>((shape) => shape.kind).extend('circle', 'radius');
 * SIZE.extend('square', 'side');
 *
 * const shapes: Shape[] = [{ kind: 'circle', radius: 1 }, { kind: 'square', side: 2 }];
 * select([ALL, SIZE], shapes); // => [1, 2]
 * ```
 * @see {@link condPath}
 * @group Branches
 */
export function protocolPath<Source = unknown, Focus = unknown>(
  tagOf?: (value: Source) => unknown,
): ProtocolPath<Source, Focus>;
export function protocolPath(tagOf?: (value: unknown) => unknown): unknown {
  if (tagOf !== undefined) requireFunction('protocolPath', tagOf);
  const byTag = new Map<unknown, readonly unknown[]>();
  const byPrototype = new Map<unknown, readonly unknown[]>();
  let fallback: readonly unknown[] | undefined;

  const choose: ChoosePath = (value) => {
    const tag = tagOf ? tagOf(value) : value;
    let path = byTag.get(tag);
    for (let owner: unknown = value; !path && owner != null;) {
      owner = getPrototypeOf(owner);
      path = byPrototype.get(owner);
    }
    return (
      path ??
      fallback ??
      fail(
        'NO_MATCH',
        'protocolPath',
        'a class or tag that has a path',
        tag,
        'Add one with extend or otherwise',
      )
    );
  };

  const navigator: object = Object.assign(createNav<object, ChoosePath>(kind, choose), {
    extend(key: unknown, path: unknown): object {
      if (typeof key === 'function') byPrototype.set(key.prototype, [namedPath([path])]);
      else byTag.set(key, [namedPath([path])]);
      return navigator;
    },
    otherwise(path: unknown): object {
      fallback = [namedPath([path])];
      return navigator;
    },
  });
  return navigator;
}
