import { test } from 'vitest';
import { expectExactly, expectUnchanged } from '../../support/expectations.js';
import {
  NONE,
  expectPathError,
  regexNav,
  select,
  setval,
  transform,
} from '../../support/library.js';

const stickyRegex = Object.assign(/a/gy, { lastIndex: 2 });

test('a RegExp step selects the whole text of every match, even without the g flag', () => {
  expectExactly(select(/(a)b?/, 'ab a'), ['ab', 'a']);
});

test('regexNav ignores the lastIndex and the sticky flag of its RegExp', () => {
  expectExactly(select(regexNav(stickyRegex), 'ba a'), ['a', 'a']);
});

test('a RegExp step writes $& and $1 as literal text, and ignores lastIndex and the sticky flag', () => {
  expectExactly(setval(stickyRegex, '$&$1', 'ba a'), 'b$&$1 $&$1');
});

test('NONE through a RegExp step removes every match, and respects the i flag', () => {
  expectExactly(setval(/A/i, NONE, 'aba'), 'b');
});

test('an empty match with the u flag does not split an emoji', () => {
  expectExactly(setval(/(?:)/u, '-', '😀'), '-😀-');
});

test('a RegExp step converts a numeric replacement to text', () => {
  const result = transform(/\d+/, (digits) => Number(digits) + 1, 'v9');
  expectExactly(result, 'v10');
});

test('a RegExp step writes nothing if the string is missing', () => {
  expectUnchanged({}, (data) => setval(['a', /a/], 'b', data));
});

test('a RegExp step throws if a match is replaced by an object', () => {
  expectPathError(() => setval(/a/, {}, 'a'), 'INVALID_REPLACEMENT');
});

test('a RegExp step throws on a number', () => {
  expectPathError(() => select(/a/, 5), 'WRONG_CONTAINER');
});

test('regexNav throws if it is passed a string instead of a RegExp', () => {
  expectPathError(() => regexNav('a'), 'INVALID_ARGUMENT');
});
