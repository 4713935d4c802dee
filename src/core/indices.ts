import { fail } from './errors.js';

/** Converts a key such as `2` or `'2'` to an array index. Returns `Infinity` for any other key. */
export function toArrayIndex(key: unknown): number {
  const index = typeof key === 'number' || typeof key === 'string' ? Number(key) >>> 0 : 0;
  return index === key || String(index) === key ? index : Infinity;
}

/** Throws `OUT_OF_RANGE`, for a write past the end of an array or indexed container. */
export const failIndex = (step: string, length: number, key: unknown): never =>
  fail(
    'OUT_OF_RANGE',
    step,
    `an index from 0 to ${length}`,
    key,
    'Use at(index) or must(index); for the end, at(-1) or LAST',
  );
