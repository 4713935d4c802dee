// Support for the steps that are plain values: keys, predicates, Sets and regular expressions.

import { failContainer } from './errors.js';
import { is, tagOf } from './forms.js';
import { textOf, visitItems } from './items.js';
import { readKey, writeKey } from './keys.js';
import {
  KIND,
  type Kind,
  type RunContext,
  type Navigator,
  type ValueFn,
  type Visit,
  createNav,
} from './navigator.js';
import { NONE } from './none.js';

/** What a step returns when it does not match: the unchanged value, or `NONE` in a select. */
export const unmatched = (value: unknown, context: RunContext): unknown =>
  context.writing ? value : NONE;

/**
 * Returns the step at `at` if it is a predicate. `ALL` and `MAP_VALS` test such a predicate inside
 * their own loops, which saves a call to `next` for every item that fails it.
 */
export function predicateAt(at: number, { steps }: RunContext): ValueFn | undefined {
  const step = at < steps.length && steps[at];
  return typeof step === 'function' ? (step as ValueFn) : undefined;
}

/** Runs the rest of the path on the value at `key`, and stores the result at that key. */
export const transformKey: Visit<unknown> = (data, key, at, context) => {
  const value = readKey(data, key);
  const edited = context.next(value, at, key);
  return is(value, edited) ? data : writeKey(data, key, edited);
};

/** Stores an edited element. If `data` is missing, this creates an array instead of an object. */
export function storeAtIndex(
  data: unknown,
  index: number,
  element: unknown,
  edited: unknown,
): unknown {
  if (is(element, edited) || (data == null && edited === NONE)) return data;
  return writeKey(data ?? [], index, edited);
}

const visitMember: Visit<ReadonlySet<unknown>> = (value, members, at, context) =>
  members.has(value) ? context.next(value, at) : unmatched(value, context);

const SET_FILTER: Kind<ReadonlySet<unknown>> = {
  name: 'Set',
  select: visitMember,
  transform: visitMember,
};

/** Copies a RegExp so that it finds every match, regardless of its flags and `lastIndex`. */
const globalCopyOf = (pattern: RegExp): RegExp =>
  new RegExp(pattern, pattern.flags.replace(/[gy]/g, '') + 'g');

const requireText = (value: unknown): string =>
  typeof value === 'string' ? value : failContainer('regexNav', 'a string', value);

export const REGEX: Kind<RegExp> = {
  name: 'regexNav',
  select(text, pattern, at, context) {
    if (text == null) return NONE;
    const matches = requireText(text).match(globalCopyOf(pattern)) ?? [];
    return visitItems(matches, (match) => context.next(match, at));
  },
  transform(text, pattern, at, context) {
    if (text == null) return text;
    return requireText(text).replace(globalCopyOf(pattern), (match) =>
      textOf('regexNav', context.next(match, at)),
    );
  },
};

/** Converts a Set or RegExp to its navigator. Returns `undefined` for any other object. */
export function implicitNav(step: object): Navigator | undefined {
  const tag = step instanceof Set ? 'Set' : tagOf(step);
  if (tag === 'Set') return createNav(SET_FILTER, step as ReadonlySet<unknown>);
  return tag === 'RegExp' ? createNav(REGEX, step as RegExp) : undefined;
}

/** Returns the navigator for an object in a path, or `undefined` if it is not a valid step. */
export const navigatorOf = (step: object): Navigator | undefined =>
  KIND in step ? (step as Navigator) : implicitNav(step);
