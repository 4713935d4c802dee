// Recipes that the random ones do not draw, such as long lists, long paths and symbol keys.

import { Immer, enableMapSet, enablePatches, freeze, isDraft } from 'immer';
import { ALL, NONE, defineContainer, flow, setval, transform } from 'specter-ts';
import { setvalDraft, transformDraft, updateDraft } from 'specter-ts/immer';
import { describe, expect, test } from 'vitest';
import { mapOf, setOf } from '../../support/collections.js';
import { everythingIn, fingerprint } from '../../support/fingerprint.js';
import { Point, expectPathError, inc } from '../../support/library.js';

enableMapSet();
enablePatches();

const symbol = Symbol('key');
const rowsOf = (length) => Array.from({ length }, (_, id) => ({ id }));

describe.each([
  ['frozen', (state) => freeze(state, true), new Immer()],
  ['unfrozen', (state) => state, new Immer({ autoFreeze: false })],
])('on %s state', (_, prepare, host) => {
  /** Runs a recipe, and checks that the old state is as it was and that no draft is left. */
  function run(state, recipe) {
    const before = fingerprint(prepare(state));
    const [next, patches] = host.produceWithPatches(state, (draft) => void recipe(draft));
    expect(fingerprint(state)).toBe(before);
    expect(everythingIn(next).some(isDraft)).toBe(false);
    return { next, patches };
  }

  test('reversing a long list makes one patch, and keeps each row', () => {
    const state = { rows: rowsOf(100) };
    const { next, patches } = run(state, (d) =>
      transformDraft('rows', (rows) => rows.toReversed(), d),
    );
    expect(patches.map(({ path }) => path)).toEqual([['rows']]);
    expect(next.rows.map((row) => state.rows.indexOf(row))).toEqual(
      state.rows.map(({ id }) => 99 - id),
    );
  });

  test('a path of a hundred steps edits the draft', () => {
    const keys = Array(100).fill('below');
    const nested = (end) => keys.reduce((below) => ({ below }), end);
    expect(run(nested(1), (d) => transformDraft([keys], inc, d)).next).toEqual(nested(2));
  });

  test('a draft under a symbol key of a stored object is finished', () => {
    const { next } = run({ row: { n: 0 } }, (d) => {
      setvalDraft('stored', { [symbol]: d.row }, d);
      d.row.n++;
    });
    expect(next.stored[symbol]).toBe(next.row);
    expect(next.row).toEqual({ n: 1 });
  });

  test("a new object under a symbol key can be mutated without changing the caller's", () => {
    const given = { [symbol]: { n: 0 } };
    const { next } = run({}, (d) => {
      setvalDraft('stored', given, d);
      d.stored[symbol].n++;
    });
    expect([given[symbol].n, next.stored[symbol].n]).toEqual([0, 1]);
    expect(Object.isFrozen(given[symbol])).toBe(false);
  });

  test("storing a child's own draft keeps the edits to that draft", () => {
    const { next } = run({ row: { n: 0 } }, (d) => {
      const { row } = d;
      setvalDraft('row', row, d);
      row.n++;
    });
    expect(next).toEqual({ row: { n: 1 } });
  });

  test('one object in the places of two equal objects stays one object', () => {
    const shared = { n: 1 };
    const state = { pair: { first: { n: 1 }, second: { n: 1 } } };
    const { next } = run(state, (d) => setvalDraft('pair', { first: shared, second: shared }, d));
    expect(next.pair.first).toBe(next.pair.second);
  });

  test('a held Set can become a Set that holds null', () => {
    const { next } = run({ ids: setOf(1) }, (d) => {
      expect(d.ids.size).toBe(1);
      transformDraft('ids', (ids) => setOf(...ids, null), d);
    });
    expect(next.ids).toEqual(setOf(1, null));
  });

  test('a Set that holds a draft and null is stored with the value of the draft', () => {
    const { next } = run({ row: { n: 0 } }, (d) => setvalDraft('picked', setOf(d.row, null), d));
    expect(next.picked).toEqual(setOf({ n: 0 }, null));
  });

  test('a list that is in two places loses its first element once in each', () => {
    const { next } = run({ rows: rowsOf(3) }, (d) => {
      d.copy = d.rows;
      const dropFirst = (key) => transform(key, (rows) => rows.slice(1));
      updateDraft(flow(dropFirst('rows'), dropFirst('copy')), d);
    });
    expect(next).toEqual({ rows: [{ id: 1 }, { id: 2 }], copy: [{ id: 1 }, { id: 2 }] });
  });

  test('a held draft follows its value out of a parent that is removed', () => {
    const { next } = run({ wrapper: { row: { n: 0 } }, rows: [] }, (d) => {
      const { row } = d.wrapper;
      updateDraft((old) => ({ rows: [old.wrapper.row] }), d);
      row.n++;
    });
    expect(next).toEqual({ rows: [{ n: 1 }] });
  });

  test('a key that is set to undefined stays, and one that holds undefined can be set', () => {
    const { next } = run({ a: 1, b: undefined }, (d) =>
      updateDraft(flow(setval('a', undefined), setval('b', 2)), d),
    );
    expect(Object.entries(next)).toEqual([
      ['a', undefined],
      ['b', 2],
    ]);
  });

  test('writing a draft into an instance keeps the other objects of the instance', () => {
    const style = { unit: 'px' };
    const state = { point: Object.assign(new Point(0), { style }), other: { n: 1 } };
    const { next } = run(state, (d) => setvalDraft(['point', 'x'], d.other, d));
    expect(next.point.x).toEqual({ n: 1 });
    expect(next.point.style).toBe(style);
  });

  test('a frozen result of a callback moves the rows that it reorders, and edits the others', () => {
    const state = { first: { id: 1 }, second: { id: 2 }, third: { id: 3 } };
    const { next } = run(state, (d) => {
      const { first, third } = d;
      const update = (old) => ({ first: old.second, second: old.first, third: { id: 4 } });
      updateDraft((old) => freeze(update(old), true), d);
      first.seen = third.seen = true;
    });
    expect(next).toEqual({
      first: { id: 2 },
      second: { id: 1, seen: true },
      third: { id: 4, seen: true },
    });
  });

  test("a callback's frozen copy of a row is patched field by field if it shares a child", () => {
    const { patches } = run({ rows: [{ n: 0, tags: [] }] }, (d) =>
      transformDraft(['rows', ALL], (row) => Object.freeze({ ...row, n: 1 }), d),
    );
    expect(patches).toEqual([{ op: 'replace', path: ['rows', 0, 'n'], value: 1 }]);
  });

  test.each([
    ['in a Map', (row) => mapOf({ row }), (box) => box.get('row')],
    ['under a symbol key', (row) => ({ [symbol]: row }), (box) => box[symbol]],
  ])('a callback gets plain data for a draft that the recipe has put %s', (_, wrap, unwrap) => {
    const { next } = run({ row: { n: 0 } }, (d) => {
      d.box = wrap(d.row);
      transformDraft('box', (box) => ({ isDraft: isDraft(unwrap(box)), ...unwrap(box) }), d);
    });
    expect(next.box).toEqual({ isDraft: false, n: 0 });
  });

  test('a primitive under a symbol key is stored', () => {
    const { next } = run({}, (d) => setvalDraft('stored', { [symbol]: 1 }, d));
    expect(next.stored[symbol]).toBe(1);
  });

  test('a custom container that extends Map is stored as it is', () => {
    class Registry extends Map {}
    const unused = () => expect.unreachable();
    defineContainer(Registry, {
      has: unused,
      keys: unused,
      get: unused,
      set: unused,
      remove: unused,
    });
    const registry = new Registry();
    const { next } = run({}, (d) => setvalDraft('registry', registry, d));
    expect(next.registry).toBe(registry);
  });

  test('after the old row is stored again, a write to its earlier draft is ignored', () => {
    const state = { row: { n: 0 } };
    const { next } = run(state, (d) => {
      const { row } = d;
      row.n++;
      row.n--;
      setvalDraft('row', state.row, d);
      row.n = 9;
    });
    expect(next).toEqual({ row: { n: 0 } });
  });

  test('if a draft is in three places, an updater that copies it changes only one place', () => {
    const { next } = run({ row: { n: 0 } }, (d) => {
      d.second = d.third = d.row;
      updateDraft((old) => ({ ...old, row: transform('n', inc, old.row) }), d);
    });
    expect(next).toEqual({ row: { n: 1 }, second: { n: 0 }, third: { n: 0 } });
  });

  test('a held draft shows two updates in turn, in a recipe that has assigned an object', () => {
    const { next } = run({ row: { n: 0 } }, (d) => {
      const { row } = d;
      d.assigned = { tags: [] };
      for (const n of [1, 2]) {
        updateDraft((old) => ({ ...old, row: transform('n', inc, old.row) }), d);
        expect(row.n).toBe(n);
      }
    });
    expect(next).toEqual({ row: { n: 2 }, assigned: { tags: [] } });
  });

  test('a flow can remove one key and add another', () => {
    const { next } = run({ a: 1, b: 2 }, (d) =>
      updateDraft(flow(setval('c', 3), setval('a', NONE)), d),
    );
    expect(Object.entries(next)).toEqual([
      ['b', 2],
      ['c', 3],
    ]);
  });

  test('a function can move a key to the end, and a held draft of its value stays linked', () => {
    const { next } = run({ row: { n: 0 }, other: 1 }, (d) => {
      const held = d.row;
      updateDraft(({ row, ...rest }) => ({ ...rest, row }), d);
      held.n++;
    });
    expect(Object.entries(next)).toEqual([
      ['other', 1],
      ['row', { n: 1 }],
    ]);
  });

  test('transformDraft throws if its callback overwrites the element that is being updated', () => {
    const { next } = run({ list: [1] }, (d) => {
      const overwrite = () => (d.list[0] = 5) + 1;
      expectPathError(() => transformDraft(['list', 0], overwrite, d), 'INVALID_ARGUMENT');
    });
    expect(next).toEqual({ list: [5] });
  });

  test('one new object that is stored in two Sets keeps its identity in both', () => {
    const member = { n: 0 };
    const { next } = run({}, (d) => setvalDraft('sets', [setOf(member), setOf(member)], d));
    expect(next.sets.map((set) => set.has(member))).toEqual([true, true]);
  });

  test('storing a cyclic value keeps its cycle and its Date, and replaces its draft with plain data', () => {
    run({ row: { n: 0 } }, (d) => {
      const node = { row: d.row, created: new Date(0) };
      node.self = node;
      setvalDraft('node', node, d);
      expect(d.node.self).toBe(d.node);
      expect(d.node.created).toBe(node.created);
      expect([isDraft(d.node.row), d.node.row]).toEqual([false, { n: 0 }]);
      // Immer 9 and 10 overflow the stack on a cycle when the recipe ends.
      delete d.node;
    });
  });

  test('a draft that holds itself can be replaced', () => {
    const { next } = run({ row: { n: 0 } }, (d) => {
      d.row.self = d.row;
      setvalDraft('row', null, d);
    });
    expect(next).toEqual({ row: null });
  });

  test('if a proxy throws while it is being stored, the caller gets the error and nothing is written', () => {
    const get = () => {
      throw new SyntaxError('no such key');
    };
    const strict = new Proxy({}, { get });
    const { next } = run({}, (d) => {
      expect(() => setvalDraft('strict', strict, d)).toThrow(SyntaxError);
    });
    expect(next).toEqual({});
  });

  test('a hole in an array can be written', () => {
    const { next } = run({ list: Array(2) }, (d) => {
      d.list.push(3);
      setvalDraft(['list', 0], 1, d);
    });
    expect([...next.list]).toEqual([1, undefined, 3]);
  });
});
