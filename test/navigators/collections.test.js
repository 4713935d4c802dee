import {
  ALL,
  FIRST,
  KEYED_VALS,
  LAST,
  MAP_KEYS,
  MAP_VALS,
  NONE,
  NONE_ELEM,
  Point,
  eachKey,
  inc,
  isEven,
  keypath,
  mapKey,
  must,
  nthpath,
  predEq,
  select,
  setElem,
  setval,
  submap,
  subset,
  transform,
} from '../support/library.js';
import { SAME, mapOf, rows, setOf, throws } from '../support/rows.js';

const dropEven = (n) => (isEven(n) ? NONE : n);
const key = {};

rows('ALL', [
  [transform, ALL, dropEven, [2, 1, 4, 3], [1, 3]],
  [transform, ALL, (n) => (n === 1 ? 9 : n), setOf(1, 2), setOf(9, 2)],
  [select, ALL, 'a😀', ['a', '😀']],
  [setval, [ALL, predEq('😀')], NONE, 'a😀b', 'ab'],
  [select, ALL, mapOf({ a: 1 }), [['a', 1]]],
  [transform, ALL, (entry) => entry.reverse(), { a: 'x', b: 'y' }, { x: 'a', y: 'b' }],
  [transform, ALL, ([name, value]) => [name, value], { a: 1 }, SAME],
  [setval, [ALL, LAST, isEven], NONE, mapOf({ a: 1, b: 2 }), mapOf({ a: 1 })],
  [transform, ALL, ([name]) => [name, NONE], { a: 1 }, {}],
  [transform, [ALL, LAST], inc, new Point(1), new Point(2)],
  [setval, ALL, 1, { a: 1 }, throws('INVALID_REPLACEMENT', /MAP_VALS/)],
  [setval, [ALL, FIRST], null, { a: 1 }, throws('INVALID_KEY')],
]);

rows('MAP_VALS, MAP_KEYS and KEYED_VALS', [
  [transform, MAP_VALS, dropEven, { a: 1, b: 2 }, { a: 1 }],
  [transform, MAP_VALS, dropEven, mapOf({ a: 2, b: 1 }), mapOf({ b: 1 })],
  [select, MAP_VALS, Object.defineProperty({ a: 1, [Symbol()]: 2 }, 'hidden', { value: 3 }), [1]],
  [transform, MAP_KEYS, (name) => ({ a: 'b', b: 'a' })[name], { a: 1, b: 2 }, { b: 1, a: 2 }],
  [setval, MAP_KEYS, 'k', { a: 1, b: 2 }, { k: 2 }],
  [setval, [MAP_KEYS, predEq('a')], NONE, mapOf({ a: 1, b: 2 }), mapOf({ b: 2 })],
  [select, MAP_KEYS, [1], throws('WRONG_CONTAINER')],
  [select, KEYED_VALS, new Map([[1, 'a']]), [[1, 'a']]],
  [transform, KEYED_VALS, (index, n) => (index ? n + index : NONE), [5, 5, 5], [6, 7]],
  [transform, [KEYED_VALS, KEYED_VALS], (...args) => args.join(), { a: ['x'] }, { a: ['a,0,x'] }],
  [select, KEYED_VALS, null, []],
  [select, KEYED_VALS, setOf(1), throws('WRONG_CONTAINER')],
]);

rows('keypath, must and nthpath', [
  [select, keypath(key, undefined), new Map([[key, new Map([[undefined, 1]])]]), [1]],
  [setval, keypath(), 1, {}, 1],
  [select, must('a', 'b'), { a: { b: undefined } }, [undefined]],
  [select, must('a', 'c'), { a: {} }, []],
  [setval, must('toString'), 1, {}, SAME],
  [setval, must(1), 1, [0], SAME],
  [setval, must('a'), NONE, mapOf({ a: undefined }), mapOf({})],
  [setval, nthpath(0, 1), NONE, [[1, 2]], [[1]]],
  [select, nthpath(1), [1], throws('OUT_OF_RANGE', /nthpath needs an index from 0 to 0/)],
  [select, nthpath(0), { 0: 1 }, throws('WRONG_CONTAINER')],
  [nthpath, '0', throws('INVALID_ARGUMENT')],
]);

rows('mapKey', [
  [setval, mapKey('b'), 'a', { a: 1, c: 3, b: 2 }, { c: 3, a: 2 }],
  [setval, mapKey('a'), 'z', mapOf({ a: 1, b: 2 }), mapOf({ z: 1, b: 2 })],
  [setval, mapKey(1), 'one', { 1: 'a', b: 2 }, { one: 'a', b: 2 }],
  [setval, mapKey(1), '1', { 1: 'a' }, SAME],
  [setval, mapKey('a'), NONE, { a: 1 }, {}],
  [setval, mapKey('double'), 'z', new Point(1), SAME],
  [setval, mapKey('a'), undefined, { a: 1 }, throws('INVALID_KEY')],
]);

rows('eachKey', [
  [select, eachKey('b', 'x', 'a'), { a: 1, b: 2 }, [2, 1]],
  [transform, eachKey(2, 0, '0', 9), dropEven, [2, 4, 6, 8], [4, 8]],
  [transform, eachKey('a', 'b'), (n) => dropEven(n + 1), { a: 1, b: 2, c: 3 }, { b: 3, c: 3 }],
  [transform, eachKey('a', 'b'), inc, mapOf({ b: 1, a: 2 }), mapOf({ b: 2, a: 3 })],
  [setval, eachKey('a', 'b'), 1, null, SAME],
  [setval, eachKey(0, 'length'), 5, [1], throws('OUT_OF_RANGE')],
]);

rows('submap', [
  [select, submap(['b', 'x', 'a']), { a: 1, b: 2, c: 3 }, [{ b: 2, a: 1 }]],
  [select, submap(setOf('a')), mapOf({ a: 1, b: 2 }), [mapOf({ a: 1 })]],
  [select, submap(['x']), new Point(1), [{ x: 1 }]],
  [transform, submap(['a']), (part) => ({ ...part }), { a: 1, b: 2 }, SAME],
  [
    transform,
    submap(['a']),
    (part) => Object.assign(part, { a: 5 }),
    { a: 1, b: 2 },
    { a: 5, b: 2 },
  ],
  [setval, [submap(['a']), mapKey('a')], 'z', { a: 1, b: 2 }, { z: 1, b: 2 }],
  [setval, submap(['a']), { a: 1, b: 5, c: NONE, d: 4 }, { a: 1, b: 2 }, { a: 1, b: 5, d: 4 }],
  [setval, submap(['a', 'c']), NONE, { a: 1, b: 2, c: 3 }, { b: 2 }],
  [setval, [submap(['x', 'double']), 'x'], 5, new Point(1), new Point(5)],
  [setval, ['a', submap(['x'])], NONE, {}, SAME],
  [setval, ['a', submap(['x'])], { x: 1 }, {}, { a: { x: 1 } }],
  [setval, submap(['a']), [1], { a: 1 }, throws('INVALID_REPLACEMENT')],
  [submap, 'a', throws('INVALID_ARGUMENT')],
]);

rows('Sets', [
  [setval, setElem(1), 9, setOf(1, 2), setOf(9, 2)],
  [setval, setElem(NaN), NONE, setOf(NaN, 2), setOf(2)],
  [setval, setElem(3), 9, setOf(1), SAME],
  [transform, [subset([1, 2]), ALL], inc, setOf(1, 2, 5), setOf(2, 3, 5)],
  [transform, subset([1, 2]), (part) => new Set([...part].reverse()), setOf(1, 2), SAME],
  [setval, subset([1, 2]), setOf(2, 7, 8), setOf(1, 2, 5), setOf(7, 2, 5, 8)],
  [setval, subset([1]), NONE, setOf(1, 5), setOf(5)],
  [setval, ['a', subset([])], setOf(1), {}, { a: setOf(1) }],
  [setval, subset([1]), [1], setOf(1), throws('INVALID_REPLACEMENT')],
  [setval, NONE_ELEM, 1, setOf(1), SAME],
  [setval, ['a', NONE_ELEM], undefined, {}, SAME],
  [select, NONE_ELEM, setOf(1), []],
  [setval, NONE_ELEM, 1, [], throws('WRONG_CONTAINER')],
]);
