import fc from 'fast-check';
import * as s from 'specter-ts';
import { describe, expect, test } from 'vitest';
import {
  anyChoices,
  anyUnusualData,
  drawPath,
  forAll,
  outcomeOf,
} from '../../support/arbitraries.js';
import { fingerprint } from '../../support/fingerprint.js';
import { deepFreeze } from '../../support/freeze.js';

const { ALL, MAP_VALS, PREWALK, explain, find, must } = s;

const state = deepFreeze({
  todos: [
    { id: 1, done: false },
    { id: 2, done: true },
  ],
  byId: { a: { n: 1 } },
  none: [],
});
const linesOf = (path, data = state) =>
  explain(path, data)
    .split('\n')
    .map((line) => line.replace(/(?<=\S) {2,}/, ' | '));
const isNine = (n) => n === 9;

test('explain counts the values at each step, indents subpaths, and names the step where the path ended', () => {
  expect(linesOf(['todos', find('id', isNine), 'done'])).toEqual([
    '0 matches. The path ended at step 2, find.',
    '"todos" | 1 in, 1 on',
    'find | 1 in, 0 on: tried 2 items',
    '  "id" | 2 in, 2 on',
    '  isNine | 2 in, 0 on: tried 2 values',
    '"done" | not reached',
  ]);
});

test('explain shows each branch, and the steps of a named path', () => {
  expect(
    linesOf([s.path('todos', [ALL]), s.ifPath((todo) => todo.done, s.multiPath('id', s.STAY))]),
  ).toEqual([
    '2 matches.',
    '"todos" | 1 in, 1 on',
    'ALL | 1 in, 2 on',
    'condPath | 2 in, 2 on',
    '  if:',
    '    (todo) => todo.done | 2 in, 1 on',
    '  then:',
    '    multiPath | 1 in, 2 on',
    '      branch 1:',
    '        "id" | 1 in, 1 on',
    '      branch 2: STAY',
  ]);
});

test.each([
  [
    'the existing keys when a key is absent',
    ['todo'],
    state,
    '"todo" | 1 in, 1 on: absent in 1; the keys are "todos", "byId", "none"',
  ],
  [
    'the existing keys when must fails',
    ['byId', must('b')],
    state,
    'must("b") | 1 in, 0 on: absent in 1; the keys are "a"',
  ],
  [
    'how many values lack a key, not counting a key that holds undefined',
    [ALL, 'a'],
    [{ a: 1 }, { a: undefined }, {}],
    '"a" | 3 in, 3 on: absent in 1; there are no keys',
  ],
  [
    'that the key of a Map is a number, not a string',
    must('1'),
    new Map([[1, 0]]),
    'must("1") | 1 in, 0 on: absent in 1; the keys are 1',
  ],
  [
    'the length of the array when an index is absent',
    ['todos', 2],
    state,
    '2 | 1 in, 1 on: absent in 1; the array has 2 elements',
  ],
  [
    'that the parent of a key is null',
    ['a', 'b'],
    { a: null },
    '"b" | 1 in, 1 on: absent in 1; the value is null',
  ],
  ['that ALL found an empty array', ['none', ALL], state, 'ALL | 1 in, 0 on: tried 0 items'],
  [
    'how many values a custom navigator tried',
    s.defineNav({ select: () => false, transform: (value) => value }),
    1,
    'defineNav | 1 in, 0 on: tried 1 value',
  ],
])('explain reports %s', (_, path, data, line) => {
  expect(linesOf(path, data).at(-1)).toBe(line);
});

test.each([
  [
    'a step on the wrong container',
    ['todos', 0, 'id', ALL],
    /^It threw at ALL. PathError WRONG_CONTAINER: /,
  ],
  ['an invalid step', ['todos', undefined], /^It threw. PathError INVALID_STEP: Step 2/],
  ['a predicate', ['todos', (list) => list.at(5).id], /^It threw at \(list\) => .*TypeError: /],
])('explain reports the error from %s instead of throwing it', (_, path, headline) => {
  expect(explain(path, state)).toMatch(headline);
});

test('explain treats undefined as data, but ignores the index that Array.prototype.map passes', () => {
  expect(explain('a', undefined)).toMatch(/^1 match\./);
  expect(['a'].map(explain)).toEqual([explain('a')]);
});

describe('long input', () => {
  const cycle = { list: [] };
  cycle.list.push(cycle);
  const long = 'long\n'.repeat(100_000);
  const throwLongError = () => {
    throw new Error(long);
  };

  test.each([
    ['a million elements', () => [[ALL, 'x', isNine], Array(1e6).fill({})], /1000000 in, 0 on/],
    ['many keys', () => [must('x'), { ...Array(100_000).fill(0) }], /"7" and 99992 more$/],
    ['a cycle', () => [PREWALK, cycle], /TOO_DEEP.*a cycle/],
    ['long keys', () => [[long, MAP_VALS], { [`${long}!`]: long }], /absent in 1/],
    ['a long error', () => [throwLongError, long], /Error: long long/],
  ])('the report is under 1,000 characters for %s', (_, input, expected) => {
    const text = explain(...input());
    expect(text).toMatch(expected);
    expect(text.length).toBeLessThan(1000);
  });
});

test('explain finds the same matches as select, calls the same callbacks, and reports an error if select throws', () => {
  forAll(4000, anyUnusualData, anyChoices, fc.boolean(), (data, choices, unruly) => {
    let calls = [];
    const log = (args) => calls.push(args);
    const path = [drawPath(data, choices, { log, unruly }), (match) => log(['match', match])];
    calls = [];
    const { value, error } = outcomeOf(() => s.select(path, deepFreeze(data)));
    const selecting = fingerprint(calls, data);
    calls = [];
    const [headline] = explain(path, data).split('\n');
    // Infinite recursion stops when the stack runs out, so the number of calls can differ.
    if (error?.startsWith('TOO_DEEP')) return void expect(headline).toContain('TOO_DEEP');
    expect(headline).toMatch(error ? /^It threw/ : new RegExp(`^${value.length} match`));
    expect(fingerprint(calls, data)).toBe(selecting);
  });
});

test('without data, explain lists nested steps, inner paths and arguments', () => {
  const text = explain(['todos', find((todo) => todo.done), [must('title'), ALL]]);
  expect(text).toContain(
    ['  keypath("todos")', '  find', '    pred', '  [', '    must("title")', '    ALL', '  ]'].join(
      '\n',
    ),
  );
});

test('explain reports a thrown value that is not an Error', () => {
  const throwText = () => {
    throw 'no such row';
  };
  expect(explain(['todos', throwText], state)).toContain('"no such row"');
});
