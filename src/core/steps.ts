// The steps that need no navigator: keys, predicates, Sets and regular expressions.

import { FILTER_FIRST, fail } from './errors.js';
import { is, tagOf } from './forms.js';
import { textOf, visitItems } from './items.js';
import { isKey, readKey, writeKey } from './keys.js';
import { KIND, type Kind, type Navigator, type Next } from './navigator.js';
import { NONE } from './none.js';

export const KEY: Kind<unknown> = {
  name: 'keypath',
  select: (next, key) => (data) => next(readKey(data, key)),
  transform: (next, key) => (data) => {
    const value = readKey(data, key);
    const edited = next(value);
    return is(value, edited) ? data : writeKey(data, key, edited);
  },
};

export const FILTER: Kind<Next> = {
  name: 'pred',
  select: (next, test) => (value) => (test(value) ? next(value) : NONE),
  transform: (next, test) => (value) => (test(value) ? next(value) : value),
};

export const MEMBER: Kind<ReadonlySet<unknown>> = {
  name: 'Set',
  select: (next, members) => (value) => (members.has(value) ? next(value) : NONE),
  transform: (next, members) => (value) => (members.has(value) ? next(value) : value),
};

/** A copy that finds every match, whatever the flags and `lastIndex` of the original. */
const everyMatch = (pattern: RegExp): RegExp =>
  new RegExp(pattern, pattern.flags.replace(/[gy]/g, '') + 'g');

const requireText = (value: unknown): string =>
  typeof value === 'string'
    ? value
    : fail('WRONG_CONTAINER', 'regexNav', 'a string', value, FILTER_FIRST);

export const REGEX: Kind<RegExp> = {
  name: 'regexNav',
  select: (next, pattern) => (text) =>
    text == null ? NONE : visitItems(requireText(text).match(everyMatch(pattern)) ?? [], next),
  transform: (next, pattern) => (text) =>
    text == null
      ? text
      : requireText(text).replace(everyMatch(pattern), (match) => textOf('regexNav', next(match))),
};

/** The kind of a single step, or `undefined` if the value is none. */
export function kindOf(step: unknown): Kind | undefined {
  if (typeof step === 'function') return FILTER;
  if (typeof step !== 'object') return isKey(step) && step !== NONE ? KEY : undefined;
  return (step as Partial<Navigator> | null)?.[KIND] ?? builtInKindOf(tagOf(step));
}

const builtInKindOf = (tag: string): Kind | undefined =>
  tag === 'Set' ? MEMBER : tag === 'RegExp' ? REGEX : undefined;

/** What the step's kind is given as its argument: an implicit step is its own. */
export const argOf = (step: unknown): unknown =>
  typeof step === 'object' && KIND in (step as object) ? (step as Navigator).arg : step;
