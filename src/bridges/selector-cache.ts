// Remembers a selector's results by its arguments, so that components which share it do not evict
// each other's.

import { is, isArray } from '../core/forms.js';

export interface Memo {
  state?: unknown;
  matches?: unknown[];
  byValue?: Map<unknown, Memo>;
  byObject?: WeakMap<object, Memo>;
}

/** Memos kept for each primitive argument. The one used longest ago goes first. */
const MAX_VALUES = 1000;

function memoBelow(memo: Memo, arg: unknown): Memo {
  if (Object(arg) === arg) {
    const below = (memo.byObject ??= new WeakMap()).get(arg as object) ?? {};
    memo.byObject.set(arg as object, below);
    return below;
  }
  const values = (memo.byValue ??= new Map<unknown, Memo>());
  const below = values.get(arg) ?? {};
  values.delete(arg);
  values.set(arg, below);
  if (values.size > MAX_VALUES) values.delete(values.keys().next().value);
  return below;
}

export const memoFor = (root: Memo, args: readonly unknown[]): Memo => args.reduce(memoBelow, root);

/**
 * Entries, ranges and collected values come in new arrays every time, so arrays compare by content.
 */
export function sameMatches(left: unknown, right: unknown, levels = 3): boolean {
  if (is(left, right)) return true;
  if (!levels || !isArray(left) || !isArray(right) || left.length !== right.length) return false;
  return left.findIndex((match, at) => !sameMatches(match, right[at], levels - 1)) < 0;
}
