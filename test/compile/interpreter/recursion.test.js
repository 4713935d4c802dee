import { expect, test } from 'vitest';
import {
  ALL,
  DEFINED,
  DISPENSE,
  FIRST,
  KEYED_VALS,
  POSTWALK,
  PREWALK,
  STAY,
  compact,
  defineNav,
  expectPathError,
  getIn,
  identity,
  ifPath,
  inc,
  isNumber,
  lazyPath,
  move,
  multiPath,
  must,
  protocolPath,
  recursivePath,
  select,
  setval,
  stayThenContinue,
  transform,
  view,
  walker,
} from '../../support/library.js';
import { mapOf } from '../../support/collections.js';
import { outcomeOf } from '../../support/arbitraries.js';

const LEAVES = recursivePath((self) => ifPath(Array.isArray, [ALL, self], STAY));

const NODES = recursivePath((self) => stayThenContinue('children', ALL, self));

const EVENS = lazyPath(() => [DEFINED, multiPath('n', ['next', ODDS])]);

const ODDS = lazyPath(() => [DEFINED, 'next', EVENS]);

const through = (step) => recursivePath((self) => ifPath(Array.isArray, [step, self], STAY));

const nest = (levels, wrap, innermost) => Array.from({ length: levels }).reduce(wrap, innermost);

test.each([
  ['recursivePath', LEAVES, (inner) => [inner], 1],
  ['walker', walker(isNumber), (inner) => ({ inner }), 1],
  ['walker through Maps', walker(isNumber), (inner) => mapOf({ inner }), 1],
  ['POSTWALK through Sets', [POSTWALK, isNumber], (inner) => new Set([inner]), 1],
  ['POSTWALK through Maps', [POSTWALK, isNumber], (inner) => mapOf({ inner }), 1],
  ['KEYED_VALS', [through(KEYED_VALS), DISPENSE], (inner) => [inner], 1],
  ['FIRST', through(FIRST), (inner) => [inner], 1],
  [
    'compact',
    recursivePath((self) => ifPath(Array.isArray, compact(ALL, self), STAY)),
    (inner) => [inner],
    1,
  ],
  ['PREWALK', [PREWALK, isNumber], (inner) => [inner], 1],
  ['POSTWALK', [POSTWALK, isNumber], (inner) => ({ inner }), 1],
  ['a tree of nodes', [NODES, must('n')], (inner) => ({ children: [inner] }), { n: 1 }],
  ['lazyPath', [EVENS, isNumber], (next) => ({ next }), { n: 1 }],
])(
  '%s works 1,000 levels deep, and throws TOO_DEEP at a million levels',
  (_, steps, wrap, innermost) => {
    expect(select(steps, transform(steps, inc, nest(1000, wrap, innermost)))).toEqual([2]);
    const moved = move(['from', 0], ['to', steps], { from: [5], to: nest(1000, wrap, innermost) });
    expect(select(['to', steps], moved)).toContain(5);
    const huge = nest(1e6, wrap, innermost);
    expectPathError(() => select(steps, huge), 'TOO_DEEP');
    expectPathError(() => transform(steps, inc, huge), 'TOO_DEEP');
    expect(select(steps, innermost)).toEqual([1]);
  },
);

test('a path of 1,000 keys works', () => {
  const keys = Array(1000).fill('a');
  expect(getIn(setval(keys, 1, {}), keys)).toBe(1);
});

test('walker throws an error that mentions a cycle if an object contains itself', () => {
  const cyclic = { n: 1 };
  cyclic.self = cyclic;
  expectPathError(() => select(walker(isNumber), cyclic), 'TOO_DEEP', /a cycle/);
});

test('a cycle is detected long before the depth limit, even if each level is large', () => {
  const cyclic = { numbers: Array(1000).fill(0) };
  cyclic.self = cyclic;
  let visits = 0;
  expectPathError(
    () => select([walker(isNumber), () => void visits++], cyclic),
    'TOO_DEEP',
    /a cycle/,
  );
  expect(visits).toBeLessThan(100_000);
});

test('a path that overflows the stack before the depth limit still throws a PathError', () => {
  const heavy = recursivePath((self) => [Array(30).fill(view(identity)), 'next', self]);
  expectPathError(() => select(heavy, {}), 'TOO_DEEP');
});

test('a stack overflow inside a callback is not mistaken for deep data', () => {
  const forever = () => forever() + 1;
  expect(() => transform(LEAVES, forever, [1])).toThrow(RangeError);
});

test('errors that a callback catches do not count towards the depth limit', () => {
  // Each inner select throws several levels deep. If those levels were still counted afterwards,
  // a thousand failures would push the outer transform over the limit.
  const swallow = (n) => {
    expectPathError(() => select([LEAVES, ALL], [[[[[1]]]]]), 'WRONG_CONTAINER');
    return n;
  };
  const data = { rows: Array(1000).fill(1) };
  expect(transform([walker(Array.isArray), ALL], swallow, data)).toBe(data);
});

test('errors that a custom navigator catches do not count towards the depth limit', () => {
  const FORGIVING = defineNav({
    select: (list, next) => list.some((element) => outcomeOf(() => next(element)).value),
    transform: identity,
  });
  const rows = [...Array(1000).fill([[[[1]]]]), [[new Set([2])]]];
  expect(select([walker(Array.isArray), FORGIVING, LEAVES, ALL], { rows })).toEqual([2]);
});

test.each([
  ['recursivePath', (body) => recursivePath(body)],
  [
    'lazyPath',
    (body) => {
      const self = lazyPath(() => body(self));
      return self;
    },
  ],
  [
    'protocolPath',
    (body) => {
      const self = protocolPath();
      return self.otherwise(body(self));
    },
  ],
])('a %s that recurses 200 times on the same object is not mistaken for a cycle', (_, recurse) => {
  const data = { a: { n: 1 } };
  let rounds = 0;
  const steps = recurse((self) => ifPath(() => ++rounds % 200, self, ['a', 'n']));
  expect(select(steps, data)).toEqual([1]);
  expect(transform(steps, inc, data)).toEqual({ a: { n: 2 } });
});

test('a deep tree whose nodes point to their parents is not mistaken for a cycle', () => {
  const root = { children: [] };
  let node = root;
  for (let level = 0; level < 200; level++)
    node.children.push((node = { parent: node, children: [] }));
  expect(select(NODES, root)).toHaveLength(201);
});

test('the search for a cycle passes over a value that is not a container', () => {
  const node = { created: new Date(0), next: { created: new Date(0) } };
  node.next.next = node;
  const error = /found a cycle/;
  expectPathError(
    () =>
      select(
        recursivePath((self) => ['next', self]),
        node,
      ),
    'TOO_DEEP',
    error,
  );
});
