// Keeps recursive paths from overflowing the stack. The depth travels with the walk, so an error
// leaves nothing behind to be undone.

import { PathError } from '../../core/errors.js';
import { type Entry, Form, formOf, isKeyed, isObject } from '../../core/forms.js';
import { listItems } from '../../core/items.js';
import { type Kind, type RunContext, type Visit, createNav } from '../../core/navigator.js';
import { work } from '../../core/work.js';
import { LEVEL_WORK } from '../codegen/limits.js';
import { MAX_DEPTH, SHALLOW } from '../limits.js';
import { nestedContext } from './interpret.js';

/** How often, in levels, to look for a cycle. */
const CYCLE_CHECK_INTERVAL = 64;

/** An object that is its own ancestor this often may be on a cycle. */
const CYCLE_REPEATS = 16;

/** The values at the levels past `SHALLOW`. They only raise a suspicion, so walks may share them. */
const ancestors: unknown[] = [];

const tooDeep = (found: string): PathError =>
  new PathError(
    'TOO_DEEP',
    `A recursive path needs data without cycles, at most ${MAX_DEPTH} levels deep, but found ${found}. Stop it with a predicate, or flatten the data.`,
  );

const isStackOverflow = (error: unknown): boolean =>
  error instanceof Error &&
  /^(RangeError: Maximum call stack|InternalError: too much recursion)/.test(String(error));

function childrenOf(value: object): unknown[] {
  const form = formOf(value);
  if (form === Form.Other) return [];
  const items = listItems(value, 'A recursive path');
  return isKeyed(value, form) ? items.map((entry) => (entry as Entry)[1]) : [...items];
}

/** Tells a cycle in the data from a path that only stays on one object for a while. */
function containsItself(value: object): boolean {
  // A Set's iterator also visits what is added on the way.
  const reached = new Set([value]);
  for (const container of reached) {
    for (const child of childrenOf(container)) {
      if (child === value) return true;
      if (isObject(child)) reached.add(child);
    }
  }
  return false;
}

/** Looks for a cycle now and then: reaching the limit can take long when every level is large. */
function checkLevel(depth: number, value: unknown): void {
  if (depth > MAX_DEPTH) throw tooDeep('more levels');
  ancestors[depth - SHALLOW] = value;
  if (depth % CYCLE_CHECK_INTERVAL !== 0 || !isObject(value)) return;
  const repeats = ancestors.slice(0, depth - SHALLOW).filter((ancestor) => ancestor === value);
  if (repeats.length >= CYCLE_REPEATS && containsItself(value)) throw tooDeep('a cycle');
}

/** With many steps a level, the stack can end before the limit does. Higher up, that is a callback's fault. */
const visitDeep: Visit<readonly unknown[]> = (value, body, at, context) => {
  try {
    return nestedContext(body, at, context).next(value, 0);
  } catch (error) {
    throw isStackOverflow(error) ? tooDeep('more than the stack holds for this path') : error;
  } finally {
    ancestors.length = 0;
  }
};

const DEEP: Kind<readonly unknown[]> = { name: 'deep', select: visitDeep, transform: visitDeep };

/** The steps for one more level of a recursion: the `route` of every recursive kind. */
export function levelOf(
  value: unknown,
  body: readonly unknown[],
  { depth }: RunContext,
): readonly unknown[] {
  if (__CODEGEN__) work.visits += LEVEL_WORK;
  if (depth === SHALLOW) return [createNav(DEEP, body)];
  if (depth > SHALLOW) checkLevel(depth, value);
  return body;
}
