import { expect, test } from 'vitest';
import {
  ALL,
  DEFINED,
  KEYED_VALS,
  LAST,
  MAP_KEYS,
  MAP_VALS,
  STOP,
  VAL,
  at,
  compact,
  eachKey,
  expectPathError,
  fieldPath,
  find,
  ifPath,
  inc,
  isEven,
  isNumber,
  locate,
  multiPath,
  must,
  nilToVal,
  nthpath,
  recursivePath,
  selected,
  srange,
  stayThenContinue,
  upsert,
  view,
  walker,
  withFreshCollected,
} from '../support/library.js';
import { mapOf, rows, setOf, throws } from '../support/rows.js';

const exactly = (value, ...keys) => ({ keys, value, exact: true });
const within = (value, ...keys) => ({ keys, value, exact: false });
const key = {};

rows('locate is exact', [
  [locate, [], 1, [exactly(1)]],
  [locate, ['a', 'b'], {}, [exactly(undefined, 'a', 'b')]],
  [
    locate,
    [MAP_VALS, ALL, isEven],
    { a: [2, 1, 2], b: [] },
    [exactly(2, 'a', 0), exactly(2, 'a', 2)],
  ],
  [
    locate,
    MAP_VALS,
    new Map([
      [key, 1],
      [undefined, 2],
    ]),
    [exactly(1, key), exactly(2, undefined)],
  ],
  [
    locate,
    multiPath(LAST, at(-2), find(isEven), nthpath(0), eachKey('1'), must(0)),
    [1, 2],
    [1, 0, 1, 0, 1, 0].map((index) => exactly(index + 1, index)),
  ],
  [locate, [KEYED_VALS, VAL, [[KEYED_VALS]], DEFINED], { a: ['x'] }, [exactly('x', 'a', 0)]],
  [locate, [fieldPath('a[0]'), upsert(isEven)], { a: [[1]] }, [exactly(undefined, 'a', 0, 1)]],
  [
    locate,
    [ifPath(selected('a', ALL), compact('a'), 'b'), withFreshCollected(0)],
    { a: [1] },
    [exactly(1, 'a', 0)],
  ],
  [
    locate,
    walker(isNumber),
    { a: [mapOf({ b: 1 })], c: 2 },
    [exactly(1, 'a', 0, 'b'), exactly(2, 'c')],
  ],
  [locate, '__proto__', JSON.parse('{"__proto__":1}'), [exactly(1, '__proto__')]],
  [locate, ['a', nilToVal(0)], { a: 1 }, [exactly(1, 'a')]],
  [locate(['a', STOP]), {}, []],
]);

rows('locate leads to what holds the match', [
  [locate, ['a', view((n) => [n]), 0], { a: 1 }, [within(1, 'a')]],
  [locate, ['a', srange(1), ALL], { a: [1, 2] }, [within(2, 'a')]],
  [locate, ['a', ALL, 'n'], { a: setOf({ n: 1 }) }, [within(1, 'a')]],
  [locate, ALL, setOf(undefined), [within(undefined)]],
  [locate, ALL, new Map([[0, 'x']]), [within([0, 'x'])]],
  [locate, ['a', MAP_KEYS], { a: { b: 1 } }, [within('b', 'a')]],
  [locate, [0, /b/], ['ab'], [within('b', 0)]],
  [locate, multiPath([view(inc)], []), 1, [within(2), exactly(1)]],
  [locate, [STOP, undefined], {}, throws('INVALID_STEP')],
]);

test('it works 1,000 levels deep, and refuses a cycle', () => {
  const NODES = recursivePath((self) => stayThenContinue('children', ALL, self));
  const tree = Array(1000)
    .fill()
    .reduce((inner) => ({ children: [inner] }), { n: 1 });
  expect(locate([NODES, must('n')], tree)[0].keys).toHaveLength(2001);
  const loop = { children: [] };
  loop.children.push(loop);
  expectPathError(() => locate(NODES, loop), 'TOO_DEEP');
});
