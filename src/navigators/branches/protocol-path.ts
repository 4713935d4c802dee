import { enterLevel } from '../../compile/interpreter/recursion.js';
import { fail, requireFunction } from '../../core/errors.js';
import { getPrototypeOf } from '../../core/forms.js';
import { type Kind, createNav } from '../../core/navigator.js';
import type { IsUndecided } from '../../core/types/guess.js';
import type { TypedNav } from '../../core/types/nav.js';
import type { Deferred } from '../../core/types/place.js';
import type { Destination, Match } from '../../core/types/results.js';
import { namedPath } from '../paths/sequence.js';
import type * as check from '../../core/types/check.js';

/** The type that a case starts from: the instance type for a class, and `Source` for a tag. */
type SourceFor<Key, Source> = Key extends abstract new (...args: never) => infer Instance
  ? Instance
  : Source;

/** Used as the type of `this`, so that a call only compiles if every match is a `Focus`. */
type CheckFocus<Source, Steps, Focus> = Deferred<
  IsUndecided<Destination<Source, Steps>> extends true
    ? unknown
    : [Exclude<Match<Source, Steps>, undefined>] extends [Focus]
      ? unknown
      : 'This path does not lead to the type that the protocol path declares: end it at a value of that type'
>;

/**
 * The navigator that {@link protocolPath} returns. You can add cases to it at any time.
 *
 * @group Types
 */
export interface ProtocolPath<Source, Focus> extends TypedNav<Source, Focus> {
  /** Sets the path for a class or a tag. Returns this navigator, for chaining. */
  extend<const Key, const Steps>(
    this: CheckFocus<SourceFor<Key, Source>, Steps, Focus>,
    classOrTag: Key,
    path: check.Path<SourceFor<Key, Source>, Steps>,
  ): ProtocolPath<Source, Focus>;
  /** Sets the path for values that match no other case. Returns this navigator, for chaining. */
  otherwise<const Steps>(
    this: CheckFocus<Source, Steps, Focus>,
    path: check.Path<Source, Steps>,
  ): ProtocolPath<Source, Focus>;
}

type ChoosePath = (value: unknown) => readonly unknown[];

const kind: Kind<ChoosePath> = {
  name: 'protocolPath',
  recursive: true,
  route: (value, choose, context) => enterLevel(value, choose(value), context),
};

/**
 * Chooses a path by the type of the value. If you pass `tagOf`, it looks for a case for the value's
 * tag. Otherwise it uses the nearest class in the value's prototype chain that has a case. It
 * throws if no case applies.
 *
 * Add cases with `extend`, at any time and from any module. A case may refer back to the protocol
 * path, which makes it recursive.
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
