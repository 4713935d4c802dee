import { accessorEmitter } from '../../compile/codegen/accessor.js';
import type { InlinedKind } from '../../compile/codegen/emitter.js';
import { fail } from '../../core/errors.js';
import { detached, readKey } from '../../core/keys.js';
import { createNav } from '../../core/navigator.js';
import { storeAtIndex, transformIndex } from '../../core/steps.js';
import type { AtKey } from '../../core/types/keys.js';
import type { Nav } from '../../core/types/nav.js';
import type { Below, Blocked, Place, Reading, Unknown } from '../../core/types/place.js';
import type { Walk } from '../../core/types/walk.js';
import { type StepsOfName, parseFieldName } from './field-name.js';
import { namedPath } from './row.js';

type ElementOfMissing<At extends Place> = [NonNullable<At['write']>] extends [
  readonly (infer Element)[],
]
  ? Below<At, undefined, Element, true>
  : Below<
      At,
      undefined,
      Blocked<
        At,
        'The parent may be missing, and an index would make it an array: use nilToVal to supply it'
      >,
      true
    >;

type AtFieldIndex<From, Index> = From extends Place
  ? unknown extends From['read']
    ? Unknown<From>
    : | AtKey<Reading<From, NonNullable<From['read']>>, Index>
      | ([Extract<From['read'], null | undefined>] extends [never] ? never : ElementOfMissing<From>)
  : From;

type Along<From, Steps> = Steps extends readonly unknown[] ? Walk<From, Steps> : Steps;

declare module '../../core/types/walk.js' {
  interface Rules<From, Arg> {
    fieldIndex: AtFieldIndex<From, Arg>;
    fieldPath: string extends Arg
      ? From extends Place
        ? Unknown<From>
        : From
      : Along<From, StepsOfName<Arg>>;
  }
}

const INDEX: InlinedKind<number> = {
  name: 'fieldIndex',
  select: (data, index, at, leg) => leg.next(readKey(data, index), at, index),
  transform: transformIndex,
  emit: __CODEGEN__ && /* @__PURE__ */ accessorEmitter('fieldIndex', readKey, storeAtIndex),
};

/** Names that are kept parsed, and the longest of them. The oldest goes first. */
const MAX_NAMES = 1000;
const MAX_NAME_LENGTH = 256;

const parsed = /* @__PURE__ */ new Map<string, unknown>();

const pathFor = (name: string): unknown =>
  namedPath(
    parseFieldName(name).map((key) => (typeof key === 'number' ? createNav(INDEX, key) : key)),
  );

/**
 * Goes to the field that a form's name stands for: `a.b[0].c`, `a.b.0.c` or `a["x.y"]`. An index
 * creates an array where its parent is missing. A literal name is checked as keys are; a `string` is
 * {@link unchecked}. A malformed name throws. Writing `NONE` removes the field.
 *
 * @example
 * ```ts
 * const form: { phones?: { number: string }[] } = {};
 * setval(fieldPath('phones[0].number'), '555', form); // => { phones: [{ number: '555' }] }
 * ```
 * @see {@link keypath}, {@link unchecked}
 * @group Paths
 */
export function fieldPath<const Name extends string>(name: Name): Nav<'fieldPath', Name>;
export function fieldPath(name: unknown): unknown {
  if (typeof name !== 'string')
    fail('INVALID_ARGUMENT', 'fieldPath', 'a string', name, 'For an array of keys, use unchecked');
  const known = parsed.get(name);
  if (known) return known;
  if (name.length > MAX_NAME_LENGTH) return pathFor(name);
  const kept = detached(name);
  const path = pathFor(kept);
  if (parsed.size >= MAX_NAMES) parsed.delete(parsed.keys().next().value as string);
  parsed.set(kept, path);
  return path;
}
