// The option `codegen` is tested in test/compile/codegen/cache.test.js.

import { runInNewContext } from 'node:vm';
import { enableMapSet, produce } from 'immer';
import { createElement } from 'react';
import * as s from 'specter-ts';
import { produceAt, setvalDraft } from 'specter-ts/immer';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { Point, configure } from '../support/library.js';
import { mapOf } from '../support/collections.js';
import { everythingIn } from '../support/fingerprint.js';

const sortInPlace = (list) => list.sort();
const createData = () => ({ a: { list: [2, 1] }, b: [] });

beforeEach(() => configure({ freeze: true }));
afterEach(() => configure({ freeze: false }));

test.each([
  ['transform', s.transform(['a', 'list'], sortInPlace)],
  ['convert', s.convert(['a', 'list'], sortInPlace)],
  ['multiTransform', s.multiTransform(['a', 'list', s.terminal(sortInPlace)])],
  ['replaceIn', s.replaceIn(['a', 'list'], (list) => [sortInPlace(list), []])],
  ['the path of setval', s.setval(['a', 'list', sortInPlace], [])],
  ['the path of move', s.move(['a', 'list', sortInPlace], 'b')],
  ['flow', s.flow((data) => sortInPlace(data.a.list))],
  ['assign', s.assign((data) => ({ b: sortInPlace(data.a.list) }))],
  ['mergeWith', s.mergeWith((a) => sortInPlace(a.list), { a: 1 })],
  ['updateIn', (data) => s.updateIn(data, ['a', 'list'], sortInPlace)],
  [
    'a later stage of pipe',
    (data) =>
      s.pipe(
        data,
        () => ({ list: [2, 1] }),
        ({ list }) => sortInPlace(list),
      ),
  ],
])('with freeze on, a callback in %s throws as soon as it mutates its argument', (_, write) => {
  const data = createData();
  expect(() => write(data)).toThrow(TypeError);
  expect(data).toEqual(createData());
});

test.each([
  ['setval', s.setval(['b', 0], [{}])],
  ['assign', s.assign({ b: [[{}]] })],
  ['assign with a callback', s.assign(() => ({ b: [[{}]] }))],
  ['reconcile', s.reconcile({ b: [[{}]] })],
  ['mergeDeep', s.mergeDeep({ b: [[{}]] })],
  ['produceAt', produceAt('b', (list) => void list.push([{}]))],
  ['assocIn', (data) => s.assocIn(data, ['b', 0], [{}])],
])('with freeze on, %s deeply freezes its input and its result', (_, write) => {
  const data = Object.freeze(createData());
  expect(
    everythingIn([data, write(data)])
      .slice(1)
      .filter((each) => !Object.isFrozen(each)),
  ).toEqual([]);
});

test('freeze reaches plain data at any depth and handles cycles, but skips instances and React elements', () => {
  const [inMap, inInstance, element] = [{}, {}, createElement('a', { style: {} })];
  const deep = Array(1e5)
    .fill()
    .reduce((inner) => [inner], inMap);
  const data = { map: mapOf({ deep }), point: new Point(inInstance), element };
  data.self = data;
  s.setval('n', 1, data);
  expect(
    [inMap, data.map, data.point, inInstance, element.props.style].map(Object.isFrozen),
  ).toEqual([true, false, false, false, false]);
});

test.each([
  ['add on a Set', () => new Set(['a']), (set) => set.add('b')],
  ['delete on a Set', () => new Set(['a']), (set) => set.delete('a')],
  [
    'clear on a Set from another realm',
    () => runInNewContext("new Set(['a'])"),
    (set) => set.clear(),
  ],
  ['set on a Map', () => mapOf({ a: 1 }), (map) => map.set('b', 2)],
  ['delete on a Map', () => mapOf({ a: 1 }), (map) => map.delete('a')],
  ['clear on a Map', () => mapOf({ a: 1 }), (map) => map.clear()],
])('with freeze on, a callback that calls %s throws', (_, make, mutate) => {
  const data = { tags: make() };
  expect(() => s.transform('tags', mutate, data)).toThrow(/frozen by configure/);
  expect([...data.tags]).toEqual([...make()]);
  expect(s.setval(['tags', s.ALL], s.NONE, data).tags.size).toBe(0);
});

test('Immer can still freeze and draft a Set that the freeze option has protected', () => {
  enableMapSet();
  const data = s.setval('n', 0, { tags: new Set(['a']) });
  expect(produce(data, (draft) => void draft.n++).tags).toBe(data.tags);
  expect(produce(data, (draft) => void draft.tags.clear()).tags.size).toBe(0);
});

test('a value that cannot be frozen does not stop a write', async () => {
  const revoked = Proxy.revocable({}, {});
  revoked.revoke();
  const failIfCalled = () => expect.unreachable();
  const values = [
    await import('data:text/javascript,export const list = [];'),
    revoked.proxy,
    new Proxy({}, { preventExtensions: () => false }),
    new Proxy({}, { get: failIfCalled }),
    Object.defineProperty({}, 'lazy', { get: failIfCalled, enumerable: true }),
    new Uint8Array(1),
    process.env,
  ];
  const data = { values, beside: {} };
  expect(s.setval('n', 1, data).values === values).toBe(true);
  expect([data.beside, values[0].list].map(Object.isFrozen)).toEqual([true, false]);
});

test('reads never freeze, and writes stop freezing once the option is turned off', () => {
  const data = createData();
  s.select('a', data);
  configure({ freeze: false });
  expect([data, s.setval('n', 1, data)].some(Object.isFrozen)).toBe(false);
});

test('with freeze on, operations still work inside Immer recipes', () => {
  const mutated = produce(createData(), (draft) => {
    draft.b = [{ n: 0 }];
    setvalDraft([], s.setval('n', 1, { a: 1, b: draft.b.map((row) => ({ ...row })) }), draft);
    setvalDraft(['b', s.AFTER_ELEM], { n: 0 }, draft);
    draft.b[0].n++;
  });
  expect(mutated).toEqual({ a: 1, b: [{ n: 1 }, { n: 0 }], n: 1 });
  expect(produce(createData(), (draft) => s.setval(['a', 'n'], 1, draft))).toEqual({
    a: { list: [2, 1], n: 1 },
    b: [],
  });
});

test('freeze leaves the methods of a Map subclass alone, and still freezes its values', () => {
  class Registry extends Map {}
  const registry = new Registry([['a', { n: 1 }]]);
  s.setval('other', 1, { registry });
  expect(Object.isFrozen(registry.get('a'))).toBe(true);
  expect(registry.set('b', 2).size).toBe(2);
});

test.each([
  ['no options', undefined],
  ['an invalid value for codegen', { codegen: 'no' }],
  ['a misspelt option', { codeGen: false }],
  ['a value for freeze that only codegen takes', { freeze: 'eager' }],
])('configure throws INVALID_ARGUMENT for %s', (_, options) => {
  expect(() => configure(options)).toThrow(expect.objectContaining({ code: 'INVALID_ARGUMENT' }));
});
