import { describe, expect, test } from 'vitest';
import { mapOf, setOf } from '../../support/collections.js';
import { expectExactly, expectUnchanged } from '../../support/expectations.js';
import {
  AFTER_ELEM,
  ALL,
  BEFORE_ELEM,
  END,
  FIRST,
  LAST,
  MAP_VALS,
  NIL_TO_ARRAY,
  NONE_ELEM,
  STOP,
  beforeIndex,
  compact,
  eachKey,
  expectPathError,
  find,
  move,
  must,
  nilToVal,
  setElem,
  srange,
  upsert,
} from '../../support/library.js';

const a = { id: 'a' };
const b = { id: 'b' };

const board = { todo: [a, b], done: [], byId: { a, b }, set: setOf(a, b), map: mapOf({ a, b }) };
const boardWith = (fields) => ({ ...board, ...fields });
const letter = (wanted) => find((each) => each === wanted);
const nodes = [1, 2].map((id) => ({ id, kids: [] }));

describe('moving an item', () => {
  test('an element moves from one array to another', () => {
    const result = move(['todo', FIRST], ['done', AFTER_ELEM], board);
    expectExactly(result, boardWith({ todo: [b], done: [a] }));
  });

  test('beforeIndex counts positions after the item has been removed', () => {
    const result = move(['todo', FIRST], ['todo', beforeIndex(1)], board);
    expectExactly(result, boardWith({ todo: [b, a] }));
  });

  test('a value moves from one key to another', () => {
    expectExactly(move(['byId', 'a'], ['byId', 'c'], board), boardWith({ byId: { b, c: a } }));
  });

  test('a member of a Set moves to the end of the Set', () => {
    const result = move(['set', setElem(a)], ['set', NONE_ELEM], board);
    expectExactly(result, boardWith({ set: setOf(b, a) }));
  });

  test('an absent key does not count as a source, but a key that holds null does', () => {
    const result = move([MAP_VALS, 'k'], ['z', 'k'], { x: {}, y: { k: null } });
    expectExactly(result, { x: {}, y: {}, z: { k: null } });
  });

  test('__proto__ as the destination becomes an own key', () => {
    expectExactly(move('a', '__proto__', { a: 1 }), JSON.parse('{"__proto__":1}'));
  });

  test('move without data returns an updater', () => {
    expectExactly(move(FIRST, AFTER_ELEM)([1, 2]), [2, 1]);
  });
});

describe('a missing or ambiguous source or destination', () => {
  test('nothing changes if the source matches nothing', () => {
    expectUnchanged(board, (data) => move(['todo', find(() => false)], ['done', AFTER_ELEM], data));
  });

  test('an absent source key does not overwrite the destination', () => {
    expectUnchanged(board, (data) => move(['byId', 'gone'], ['byId', 'a'], data));
  });

  test('nothing changes if the source is an insertion point', () => {
    expectUnchanged(board, (data) => move(['done', AFTER_ELEM], ['todo', FIRST], data));
  });

  test('a default from nilToVal is not an item that can be moved', () => {
    expectUnchanged(board, (data) => move(['gone', nilToVal(a)], ['done', AFTER_ELEM], data));
  });

  test('the item is not removed if the destination matches nothing', () => {
    expectUnchanged(board, (data) => move(['todo', FIRST], [must('gone'), AFTER_ELEM], data));
  });

  test('nothing changes if the destination is inside the item itself', () => {
    expectUnchanged(board, (data) =>
      move(['todo', FIRST], ['todo', find((each) => each === a), 'child'], data),
    );
  });

  test('several sources throw an error that names the first path', () => {
    expectPathError(
      () => move(['todo', ALL], ['done', AFTER_ELEM], board),
      'TOO_MANY_MATCHES',
      /first path/,
    );
  });

  test('several destinations throw an error that names the second path', () => {
    const to = [eachKey('todo', 'done'), AFTER_ELEM];
    expectPathError(() => move(['todo', FIRST], to, board), 'TOO_MANY_MATCHES', /second path/);
  });

  test('beforeIndex throws if it is past the end once the item has been removed', () => {
    const to = ['todo', beforeIndex(2)];
    expectPathError(() => move(['todo', FIRST], to, board), 'OUT_OF_RANGE');
  });

  test('an invalid step in the destination throws, even if the source matches nothing', () => {
    expectPathError(() => move(STOP, ['done', undefined], board), 'INVALID_STEP');
  });

  test('move throws if the destination is left out', () => {
    expectPathError(() => move('a'), 'INVALID_ARGUMENT');
  });
});

describe('a destination that is an element', () => {
  test("the item is inserted at the target's original index, and the other elements shift", () => {
    expectExactly(move(0, 2, [...'abcd']), [...'bcad']);
  });

  test('the item is inserted at the original index of a target that find matches', () => {
    expectExactly(move(letter('a'), letter('c'), [...'abcd']), [...'bcad']);
  });

  test('the index just past the end moves the item to the end', () => {
    expectExactly(move(0, 4, [...'abcd']), [...'bcda']);
  });

  test('an index further past the end throws OUT_OF_RANGE', () => {
    expectPathError(() => move(0, 5, [...'abcd']), 'OUT_OF_RANGE');
  });

  test('a negative index throws OUT_OF_RANGE', () => {
    expectPathError(() => move(0, -1, [...'abcd']), 'OUT_OF_RANGE');
  });

  test('ALL throws if the array had several elements before the move', () => {
    expectPathError(() => move(0, ALL, [...'ab']), 'TOO_MANY_MATCHES');
  });

  test('index 0 of an empty array receives the item', () => {
    expectExactly(move(['todo', 0], ['done', 0], board), boardWith({ todo: [b], done: [a] }));
  });

  test('index 1 of an empty array throws OUT_OF_RANGE', () => {
    expectPathError(() => move(['todo', 0], ['done', 1], board), 'OUT_OF_RANGE');
  });

  test('FIRST of an empty array matches nothing, so nothing changes', () => {
    expectUnchanged(board, (data) => move(['todo', 0], ['done', FIRST], data));
  });

  test('FIRST and LAST reorder a Set', () => {
    expectExactly(move(['set', FIRST], ['set', LAST], board), boardWith({ set: setOf(b, a) }));
  });

  test('the item is inserted before the target member of another Set', () => {
    const result = move(['a', 0], ['b', setElem(2)], { a: [1], b: setOf(2) });
    expectExactly(result, { a: [], b: setOf(1, 2) });
  });

  test('a range is inserted before the target range, and does not overwrite it', () => {
    const result = move(['a', srange(0)], ['b', srange(0, 1)], { a: [1], b: [2] });
    expectExactly(result, { a: [], b: [1, 2] });
  });

  test('an item moved out of a nested array is inserted before that array', () => {
    expectExactly(move([0, 0], 0, [[1, 2], 3]), [1, [2], 3]);
  });
});

describe('a destination that is overwritten', () => {
  test('the value at an existing key of an object is replaced', () => {
    expectExactly(move('a', 'b', { a: 1, b: 2 }), { b: 1 });
  });

  test('the value at a numeric key of a Map is replaced', () => {
    expectExactly(
      move(
        'a',
        0,
        new Map([
          ['a', 1],
          [0, 2],
        ]),
      ),
      new Map([[0, 1]]),
    );
  });

  test('an element that upsert matches is replaced', () => {
    expectExactly(move('a', ['b', upsert((n) => n === 2)], { a: 1, b: [2, 3] }), { b: [1, 3] });
  });
});

describe('a destination below an element', () => {
  test('an index before the last step is read after the item has been removed', () => {
    expectExactly(move(0, [0, 'kids', AFTER_ELEM], nodes), [{ id: 2, kids: [nodes[0]] }]);
  });

  test('nothing changes if removing the item leaves no element at the index', () => {
    expectUnchanged(nodes, (data) => move(0, [1, 'kids', AFTER_ELEM], data));
  });

  test('a default further down the path does not create a missing element', () => {
    expectUnchanged(nodes, (data) => move(0, [5, 'kids', NIL_TO_ARRAY, AFTER_ELEM], data));
  });

  test('nothing changes if the path goes through an upsert that matches nothing', () => {
    expectUnchanged(nodes, (data) => move(0, [upsert(() => false), 'kids', AFTER_ELEM], data));
  });

  test('AFTER_ELEM does not create an array in place of a missing element', () => {
    expectUnchanged([[1], [2]], (data) => move(0, [1, AFTER_ELEM], data));
  });

  test('END does not create an array in place of a missing element', () => {
    expectUnchanged([[1], [2]], (data) => move(0, [1, END], data));
  });

  test('NIL_TO_ARRAY directly after the index does create the missing element', () => {
    expectExactly(move(0, [1, NIL_TO_ARRAY, AFTER_ELEM], [1, [2]]), [[2], [1]]);
  });
});

describe('an element that is undefined', () => {
  test('undefined moves to an insertion point', () => {
    expectExactly(move(0, beforeIndex(1), [undefined, 'bad']), ['bad', undefined]);
  });

  test('undefined moves to an index', () => {
    expectExactly(move(0, 1, [undefined, 'bad']), ['bad', undefined]);
  });

  test('another element moves to the index of undefined', () => {
    expectExactly(move(1, 0, [undefined, 'bad']), ['bad', undefined]);
  });

  test('undefined moves to an array that does not exist yet', () => {
    const result = move(['a', FIRST], ['b', AFTER_ELEM], { a: [undefined] });
    expectExactly(result, { a: [], b: [undefined] });
  });

  test('undefined moves to a Set that does not exist yet', () => {
    const result = move(['a', FIRST], ['b', NONE_ELEM], { a: setOf(undefined) });
    expectExactly(result, { a: setOf(), b: setOf(undefined) });
  });

  test('undefined moves to a key, which is created', () => {
    expectExactly(move(['a', 0], 'b', { a: [undefined] }), { a: [], b: undefined });
  });

  test('undefined does not replace the root', () => {
    expectUnchanged({ a: [undefined] }, (data) => move(['a', 0], [], data));
  });

  test('an index past the end is not mistaken for an undefined element', () => {
    expectUnchanged([undefined, 'bad'], (data) => move(2, 0, data));
  });
});

describe('keeping references', () => {
  test('moving the first element to the start returns the same reference', () => {
    expectUnchanged(board, (data) => move(['todo', FIRST], ['todo', BEFORE_ELEM], data));
  });

  test('moving the last element to the end returns the same reference', () => {
    expectUnchanged(board, (data) => move(['todo', LAST], ['todo', AFTER_ELEM], data));
  });

  test('moving a key of an object onto itself returns the same reference', () => {
    expectUnchanged(board, (data) => move(['byId', 'a'], ['byId', 'a'], data));
  });

  test('moving a key of a Map onto itself returns the same reference', () => {
    expectUnchanged(board, (data) => move(['map', 'a'], ['map', 'a'], data));
  });

  test('moving the last member of a Set to the end returns the same reference', () => {
    expectUnchanged(board, (data) => move(['set', LAST], ['set', NONE_ELEM], data));
  });

  test('moving the only element out through compact and back in returns the same reference', () => {
    expectUnchanged({ list: [1] }, (data) =>
      move(['list', compact(FIRST)], ['list', AFTER_ELEM], data),
    );
  });

  test('the item keeps its reference, even when it moves past an equal element', () => {
    const twin = { id: 'a' };
    const result = move(FIRST, AFTER_ELEM, [a, twin]);
    expect(result[0]).toBe(twin);
    expect(result[1]).toBe(a);
  });

  test('containers that the move does not touch keep their references', () => {
    expect(move(['todo', FIRST], ['done', AFTER_ELEM], board).byId).toBe(board.byId);
  });
});
