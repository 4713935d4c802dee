import { runInNewContext } from 'node:vm';
import { enableMapSet, produce } from 'immer';
import { createElement } from 'react';
import * as s from 'specter-ts';
import { produceAt, setvalDraft } from 'specter-ts/immer';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { Point, configure } from '../support/library.js';
import { mapOf } from '../support/rows.js';
import { everythingIn } from '../support/fingerprint.js';

const sort = (list) => list.sort();
const dataOf = () => ({ a: { list: [2, 1] }, b: [] });

beforeEach(() => configure({ freeze: true }));
afterEach(() => configure({ freeze: false }));

test.each([
  s.transform(['a', 'list'], sort),
  s.convert(['a', 'list'], sort),
  s.multiTransform(['a', 'list', s.terminal(sort)]),
  s.replaceIn(['a', 'list'], (list) => [sort(list), []]),
  s.setval(['a', 'list', sort], []),
  s.move(['a', 'list', sort], 'b'),
  s.flow((data) => sort(data.a.list)),
  s.assign((data) => ({ b: sort(data.a.list) })),
  s.mergeWith((a) => sort(a.list), { a: 1 }),
  (data) => s.updateIn(data, ['a', 'list'], sort),
  (data) =>
    s.pipe(
      data,
      () => ({ list: [2, 1] }),
      ({ list }) => sort(list),
    ),
])('a callback that mutates throws on the spot, case %#', (write) => {
  const data = dataOf();
  expect(() => write(data)).toThrow(TypeError);
  expect(data).toEqual(dataOf());
});

test.each([
  s.setval(['b', 0], [{}]),
  s.assign({ b: [[{}]] }),
  s.assign(() => ({ b: [[{}]] })),
  s.reconcile({ b: [[{}]] }),
  s.mergeDeep({ b: [[{}]] }),
  produceAt('b', (list) => void list.push([{}])),
  (data) => s.assocIn(data, ['b', 0], [{}]),
])('input and result are frozen at every depth, case %#', (write) => {
  const data = Object.freeze(dataOf());
  expect(
    everythingIn([data, write(data)])
      .slice(1)
      .filter((each) => !Object.isFrozen(each)),
  ).toEqual([]);
});

test('only plain data is frozen, at any depth and on a cycle', () => {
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
  [() => new Set(['a']), (set) => set.add('b')],
  [() => new Set(['a']), (set) => set.delete('a')],
  [() => runInNewContext("new Set(['a'])"), (set) => set.clear()],
  [() => mapOf({ a: 1 }), (map) => map.set('b', 2)],
  [() => mapOf({ a: 1 }), (map) => map.delete('a')],
  [() => mapOf({ a: 1 }), (map) => map.clear()],
])('a callback that mutates a Map or Set throws too, case %#', (make, mutate) => {
  const data = { tags: make() };
  expect(() => s.transform('tags', mutate, data)).toThrow(/frozen by configure/);
  expect([...data.tags]).toEqual([...make()]);
  expect(s.setval(['tags', s.ALL], s.NONE, data).tags.size).toBe(0);
});

test('Immer can still freeze and draft such a Set', () => {
  enableMapSet();
  const data = s.setval('n', 0, { tags: new Set(['a']) });
  expect(produce(data, (draft) => void draft.n++).tags).toBe(data.tags);
  expect(produce(data, (draft) => void draft.tags.clear()).tags.size).toBe(0);
});

test('a value that cannot be frozen does not stop a write', async () => {
  const revoked = Proxy.revocable({}, {});
  revoked.revoke();
  const refuse = () => expect.unreachable();
  const values = [
    await import('data:text/javascript,export const list = [];'),
    revoked.proxy,
    new Proxy({}, { preventExtensions: () => false }),
    new Proxy({}, { get: refuse }),
    Object.defineProperty({}, 'lazy', { get: refuse, enumerable: true }),
    new Uint8Array(1),
    process.env,
  ];
  const data = { values, beside: {} };
  expect(s.setval('n', 1, data).values === values).toBe(true);
  expect([data.beside, values[0].list].map(Object.isFrozen)).toEqual([true, false]);
});

test('reads freeze nothing, nor do writes once it is off', () => {
  const data = dataOf();
  s.select('a', data);
  configure({ freeze: false });
  expect([data, s.setval('n', 1, data)].some(Object.isFrozen)).toBe(false);
});

test('recipes go on working', () => {
  const mutated = produce(dataOf(), (draft) => {
    draft.b = [{ n: 0 }];
    setvalDraft([], s.setval('n', 1, { a: 1, b: draft.b.map((row) => ({ ...row })) }), draft);
    setvalDraft(['b', s.AFTER_ELEM], { n: 0 }, draft);
    draft.b[0].n++;
  });
  expect(mutated).toEqual({ a: 1, b: [{ n: 1 }, { n: 0 }], n: 1 });
  expect(produce(dataOf(), (draft) => s.setval(['a', 'n'], 1, draft))).toEqual({
    a: { list: [2, 1], n: 1 },
    b: [],
  });
});
