import fc from 'fast-check';
import * as s from 'specter-ts';
import { describe, expect, test } from 'vitest';
import { anyChoices, anyUnusualData, drawPath, forAll, outcomeOf } from '../../support/arbitraries.js';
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

test('it counts at each step, indents inner paths, and names the step where the path ended', () => {
  expect(linesOf(['todos', find('id', isNine), 'done'])).toEqual([
    '0 matches. The path ended at step 2, find.',
    '"todos" | 1 in, 1 on',
    'find | 1 in, 0 on: tried 2 items',
    '  "id" | 2 in, 2 on',
    '  isNine | 2 in, 0 on: tried 2 values',
    '"done" | not reached',
  ]);
});

test('it shows each branch, and the steps of a named path', () => {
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
  [['todo'], state, '"todo" | 1 in, 1 on: absent in 1; the keys are "todos", "byId", "none"'],
  [['byId', must('b')], state, 'must("b") | 1 in, 0 on: absent in 1; the keys are "a"'],
  [
    [ALL, 'a'],
    [{ a: 1 }, { a: undefined }, {}],
    '"a" | 3 in, 3 on: absent in 1; there are no keys',
  ],
  [must('1'), new Map([[1, 0]]), 'must("1") | 1 in, 0 on: absent in 1; the keys are 1'],
  [['todos', 2], state, '2 | 1 in, 1 on: absent in 1; the array has 2 elements'],
  [['a', 'b'], { a: null }, '"b" | 1 in, 1 on: absent in 1; the value is null'],
  [['none', ALL], state, 'ALL | 1 in, 0 on: tried 0 items'],
  [
    s.defineNav({ select: () => false, transform: (value) => value }),
    1,
    'defineNav | 1 in, 0 on: tried 1 value',
  ],
])('the last step of case %# says why', (path, data, line) => {
  expect(linesOf(path, data).at(-1)).toBe(line);
});

test.each([
  [['todos', 0, 'id', ALL], /^It threw at ALL. PathError WRONG_CONTAINER: /],
  [['todos', undefined], /^It threw. PathError INVALID_STEP: Step 2/],
  [['todos', (list) => list.at(5).id], /^It threw at \(list\) => .*TypeError: /],
])('it shows the error of %j, and does not throw', (path, headline) => {
  expect(explain(path, state)).toMatch(headline);
});

test('undefined is data too, but the index that map passes is not', () => {
  expect(explain('a', undefined)).toMatch(/^1 match\./);
  expect(['a'].map(explain)).toEqual([explain('a')]);
});

describe('its text stays short', () => {
  const cycle = { list: [] };
  cycle.list.push(cycle);
  const long = 'long\n'.repeat(100_000);
  const refuse = () => {
    throw new Error(long);
  };

  test.each([
    ['a million elements', () => [[ALL, 'x', isNine], Array(1e6).fill({})], /1000000 in, 0 on/],
    ['many keys', () => [must('x'), { ...Array(100_000).fill(0) }], /"7" and 99992 more$/],
    ['a cycle', () => [PREWALK, cycle], /TOO_DEEP.*a cycle/],
    ['long keys', () => [[long, MAP_VALS], { [`${long}!`]: long }], /absent in 1/],
    ['a long error', () => [refuse, long], /Error: long long/],
  ])('on %s', (_, input, said) => {
    const text = explain(...input());
    expect(text).toMatch(said);
    expect(text.length).toBeLessThan(1000);
  });
});

test('it reaches the matches that select does, calls the same callbacks, and meets the same error', () => {
  forAll(4000, anyUnusualData, anyChoices, fc.boolean(), (data, choices, unruly) => {
    let calls = [];
    const log = (args) => calls.push(args);
    const path = [drawPath(data, choices, { log, unruly }), (match) => log(['match', match])];
    calls = [];
    const { value, error } = outcomeOf(() => s.select(path, deepFreeze(data)));
    const selecting = fingerprint(calls, data);
    calls = [];
    const [headline] = explain(path, data).split('\n');
    // Endless recursion ends where the stack does.
    if (error?.startsWith('TOO_DEEP')) return void expect(headline).toContain('TOO_DEEP');
    expect(headline).toMatch(error ? /^It threw/ : new RegExp(`^${value.length} match`));
    expect(fingerprint(calls, data)).toBe(selecting);
  });
});
