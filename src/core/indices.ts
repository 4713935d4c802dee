import { fail } from './errors.js';

/** The array index that a key such as `2` or `'2'` stands for, or `Infinity` if there is none. */
export function indexOf(key: unknown): number {
  const index = typeof key === 'number' || typeof key === 'string' ? Number(key) >>> 0 : 0;
  return index === key || String(index) === key ? index : Infinity;
}

/** For a write past the end of an array, or of a container like one. */
export const failIndex = (step: string, length: number, key: unknown): never =>
  fail(
    'OUT_OF_RANGE',
    step,
    `an index from 0 to ${length}`,
    key,
    'Use at(index) or must(index); for the end, at(-1) or LAST',
  );
