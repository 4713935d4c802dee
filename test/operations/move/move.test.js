import { expect, test } from 'vitest';
import {
  AFTER_ELEM,
  ALL,
  BEFORE_ELEM,
  FIRST,
  LAST,
  MAP_VALS,
  NONE_ELEM,
  END,
  NIL_TO_ARRAY,
  STOP,
  srange,
  upsert,
  beforeIndex,
  compact,
  eachKey,
  find,
  move,
  must,
  nilToVal,
  setElem,
} from '../../support/library.js';
import { SAME, mapOf, rows, setOf, throws } from '../../support/rows.js';

const [a, b, twin] = [{ id: 'a' }, { id: 'b' }, { id: 'a' }];
const board = { todo: [a, b], done: [], byId: { a, b }, set: setOf(a, b), map: mapOf({ a, b }) };
const changed = (fields) => ({ ...board, ...fields });

rows('move', [
  [move, ['todo', FIRST], ['done', AFTER_ELEM], board, changed({ todo: [b], done: [a] })],
  [move, ['todo', FIRST], ['todo', beforeIndex(1)], board, changed({ todo: [b, a] })],
  [move, ['byId', 'a'], ['byId', 'c'], board, changed({ byId: { b, c: a } })],
  [move, ['set', setElem(a)], ['set', NONE_ELEM], board, changed({ set: setOf(b, a) })],
  [move, [MAP_VALS, 'k'], ['z', 'k'], { x: {}, y: { k: null } }, { x: {}, y: {}, z: { k: null } }],
  [move, 'a', '__proto__', { a: 1 }, JSON.parse('{"__proto__":1}')],
  [move(FIRST, AFTER_ELEM), [1, 2], [2, 1]],
]);

rows('an item is never lost', [
  [move, ['todo', find(() => false)], ['done', AFTER_ELEM], board, SAME],
  [move, ['byId', 'gone'], ['byId', 'a'], board, SAME],
  [move, ['done', AFTER_ELEM], ['todo', FIRST], board, SAME],
  [move, ['gone', nilToVal(a)], ['done', AFTER_ELEM], board, SAME],
  [move, ['todo', FIRST], [must('gone'), AFTER_ELEM], board, SAME],
  [move, ['todo', FIRST], ['todo', find((each) => each === a), 'child'], board, SAME],
  [move, ['todo', ALL], ['done', AFTER_ELEM], board, throws('TOO_MANY_MATCHES', /first path/)],
  [
    move,
    ['todo', FIRST],
    [eachKey('todo', 'done'), AFTER_ELEM],
    board,
    throws('TOO_MANY_MATCHES', /second path/),
  ],
  [move, ['todo', FIRST], ['todo', beforeIndex(2)], board, throws('OUT_OF_RANGE')],
  [move, STOP, ['done', undefined], board, throws('INVALID_STEP')],
  [move, 'a', throws('INVALID_ARGUMENT')],
]);

const letter = (wanted) => find((each) => each === wanted);
const nodes = [1, 2].map((id) => ({ id, kids: [] }));

rows('an element is never overwritten', [
  [move, 0, 2, [...'abcd'], [...'bcad']],
  [move, letter('a'), letter('c'), [...'abcd'], [...'bcad']],
  [move, 0, 4, [...'abcd'], [...'bcda']],
  [move, 0, 5, [...'abcd'], throws('OUT_OF_RANGE')],
  [move, 0, -1, [...'abcd'], throws('OUT_OF_RANGE')],
  [move, 0, ALL, [...'ab'], throws('TOO_MANY_MATCHES')],
  [move, ['todo', 0], ['done', 0], board, changed({ todo: [b], done: [a] })],
  [move, ['todo', 0], ['done', 1], board, throws('OUT_OF_RANGE')],
  [move, ['todo', 0], ['done', FIRST], board, SAME],
  [move, ['set', FIRST], ['set', LAST], board, changed({ set: setOf(b, a) })],
  [move, ['a', 0], ['b', setElem(2)], { a: [1], b: setOf(2) }, { a: [], b: setOf(1, 2) }],
  [move, ['a', srange(0)], ['b', srange(0, 1)], { a: [1], b: [2] }, { a: [], b: [1, 2] }],
  [move, [0, 0], 0, [[1, 2], 3], [1, [2], 3]],
]);

rows('a key and a match of upsert are replaced', [
  [move, 'a', 'b', { a: 1, b: 2 }, { b: 1 }],
  [
    move,
    'a',
    0,
    new Map([
      ['a', 1],
      [0, 2],
    ]),
    new Map([[0, 1]]),
  ],
  [move, 'a', ['b', upsert((n) => n === 2)], { a: 1, b: [2, 3] }, { b: [1, 3] }],
]);

rows('the steps before the last', [
  [move, 0, [0, 'kids', AFTER_ELEM], nodes, [{ id: 2, kids: [nodes[0]] }]],
  [move, 0, [1, 'kids', AFTER_ELEM], nodes, SAME],
  [move, 0, [5, 'kids', NIL_TO_ARRAY, AFTER_ELEM], nodes, SAME],
  [move, 0, [upsert(() => false), 'kids', AFTER_ELEM], nodes, SAME],
  [move, 0, [1, AFTER_ELEM], [[1], [2]], SAME],
  [move, 0, [1, END], [[1], [2]], SAME],
  [move, 0, [1, NIL_TO_ARRAY, AFTER_ELEM], [1, [2]], [[2], [1]]],
]);

rows('an element that holds undefined', [
  [move, 0, beforeIndex(1), [undefined, 'bad'], ['bad', undefined]],
  [move, 0, 1, [undefined, 'bad'], ['bad', undefined]],
  [move, 1, 0, [undefined, 'bad'], ['bad', undefined]],
  [move, ['a', FIRST], ['b', AFTER_ELEM], { a: [undefined] }, { a: [], b: [undefined] }],
  [
    move,
    ['a', FIRST],
    ['b', NONE_ELEM],
    { a: setOf(undefined) },
    { a: setOf(), b: setOf(undefined) },
  ],
  [move, ['a', 0], 'b', { a: [undefined] }, { a: [], b: undefined }],
  [move, ['a', 0], [], { a: [undefined] }, SAME],
  [move, 2, 0, [undefined, 'bad'], SAME],
]);

rows('an item that lands where it was', [
  [move, ['todo', FIRST], ['todo', BEFORE_ELEM], board, SAME],
  [move, ['todo', LAST], ['todo', AFTER_ELEM], board, SAME],
  [move, ['byId', 'a'], ['byId', 'a'], board, SAME],
  [move, ['map', 'a'], ['map', 'a'], board, SAME],
  [move, ['set', LAST], ['set', NONE_ELEM], board, SAME],
  [move, ['list', compact(FIRST)], ['list', AFTER_ELEM], { list: [1] }, SAME],
]);

test('the item keeps its identity, also when it passes one that is equal', () => {
  const result = move(FIRST, AFTER_ELEM, [a, twin]);
  expect([result[0] === twin, result[1] === a]).toEqual([true, true]);
  expect(move(['todo', FIRST], ['done', AFTER_ELEM], board).byId).toBe(board.byId);
});
