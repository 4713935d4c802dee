import { readOption } from '../../core/arguments.js';
import { fail } from '../../core/errors.js';
import { copyForCache } from '../../core/keys.js';
import { createNav } from '../../core/navigator.js';
import type { Nav } from '../../core/types/nav.js';
import type { Place, UnknownChild } from '../../core/types/place.js';
import type { Walk } from '../../core/types/walk.js';
import { AFTER_ELEM } from '../sequences/after-elem.js';
import { FIELD_INDEX, PADDED_INDEX } from './field-index.js';
import { type StepsOfName, parseFieldName } from './field-name.js';
import { namedPath } from './sequence.js';

type WithPaddedIndices<Steps> = {
  [At in keyof Steps]: Steps[At] extends Nav<'fieldIndex', infer Index>
    ? Nav<'paddedIndex', Index>
    : Steps[At];
};

type WalkFieldSteps<From, Steps, Pad> = Steps extends readonly unknown[]
  ? Walk<From, true extends Pad ? WithPaddedIndices<Steps> : Steps>
  : Steps;

type AtFieldName<From, Name, Pad> = string extends Name
  ? From extends Place
    ? UnknownChild<From>
    : From
  : WalkFieldSteps<From, StepsOfName<Name>, Pad>;

declare module '../../core/types/walk.js' {
  interface Rules<From, Arg> {
    fieldPath: AtFieldName<From, Arg, false>;
    paddedFieldPath: Arg extends [infer Name, infer Pad] ? AtFieldName<From, Name, Pad> : never;
  }
}

/** Limits for each cache of parsed names. When a cache is full, its oldest name is evicted. */
const MAX_CACHED_NAMES = 1000;
const MAX_CACHED_NAME_LENGTH = 256;

const plainPaths = /* @__PURE__ */ new Map<string, unknown>();
const paddedPaths = /* @__PURE__ */ new Map<string, unknown>();

const pathFor = (name: string, pads: boolean): unknown =>
  namedPath(
    parseFieldName(name).map((key) =>
      typeof key === 'number'
        ? createNav(pads ? PADDED_INDEX : FIELD_INDEX, key)
        : (key ?? AFTER_ELEM),
    ),
  );

const readPadOption = (options: unknown): boolean =>
  readOption('fieldPath', options, 'pad', ['boolean']) === true;

/**
 * Goes to the field that a form field name refers to: `a.b[0].c`, `a.b.0.c`, `a[b]` or `a["x.y"]`.
 * A trailing `[]` appends, like {@link AFTER_ELEM}. Writing at an index creates the array if it is
 * missing. Writing `NONE` removes the field. A malformed name throws.
 *
 * A literal name is type-checked like a path of keys. A name of type `string` is {@link unchecked}.
 *
 * With `pad`, writing past the end of an array fills the gap with `undefined`. The index may then
 * be at most 10,000. This is useful for a form's errors or touched flags.
 *
 * @example
 * ```ts
 * const form: { phones?: { number: string }[] } = {};
 * setval(fieldPath('phones[0].number'), '555', form); // => { phones: [{ number: '555' }] }
 *
 * const errors: { phones?: ({ number: string } | undefined)[] } = {};
 * setval(fieldPath('phones[1][number]', { pad: true }), 'Required', errors); // => { phones: [undefined, { number: 'Required' }] }
 * ```
 * @see {@link keypath}, {@link unchecked}
 * @group Paths
 */
export function fieldPath<const Name extends string, Pad extends boolean = false>(
  name: Name,
  options: { readonly pad?: Pad | undefined } | undefined,
): Nav<'paddedFieldPath', [Name, NoInfer<Pad>]>;
/** Without options. */
export function fieldPath<const Name extends string>(name: Name): Nav<'fieldPath', Name>;
export function fieldPath(name: unknown, options?: unknown): unknown {
  if (typeof name !== 'string')
    fail('INVALID_ARGUMENT', 'fieldPath', 'a string', name, 'For an array of keys, use unchecked');
  // In `names.map(fieldPath)`, the second argument is an index and not options.
  const pads = typeof options !== 'number' && readPadOption(options);
  const cache = pads ? paddedPaths : plainPaths;
  const cached = cache.get(name);
  if (cached) return cached;
  if (name.length > MAX_CACHED_NAME_LENGTH) return pathFor(name, pads);
  // `name` may be a slice of a large string, which the cache must not keep alive.
  const cacheKey = copyForCache(name);
  const path = pathFor(cacheKey, pads);
  if (cache.size >= MAX_CACHED_NAMES) cache.delete(cache.keys().next().value as string);
  cache.set(cacheKey, path);
  return path;
}
