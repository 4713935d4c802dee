import { expect, test } from 'vitest';
import {
  AFTER_ELEM,
  ALL,
  BEFORE_ELEM,
  FIRST,
  LAST,
  MAP_VALS,
  NONE_ELEM,
  STOP,
  beforeIndex,
  compact,
  eachKey,
  find,
  move,
  must,
  nilToVal,
  setElem,
} from '../support/library.js';
import { SAME, mapOf, rows, setOf, throws } from '../support/rows.js';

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
