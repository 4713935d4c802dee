// Recipes that mix bridge calls with plain writes, through every function that takes a draft.

import { configureStore, createEntityAdapter, createSlice } from '@reduxjs/toolkit';
import * as immer from 'immer';
import * as s from 'specter-ts';
import { produceAt, setvalDraft, transformDraft, updateDraft, withPatches } from 'specter-ts/immer';
import { caseReducer, createPathReducer, createPathSelector, focusReducer } from 'specter-ts/redux';
import { describe, expect, test } from 'vitest';
import { everythingIn, fingerprint } from '../../support/fingerprint.js';
import { expectPathError, inc } from '../../support/library.js';

const { AFTER_ELEM, ALL, FIRST, NONE } = s;
const { Immer, freeze, isDraft } = immer;

immer.enableMapSet();
immer.enablePatches();

const rowOf = (id) => ({ id, meta: { n: 0 } });
const initial = () => ({
  now: rowOf(0),
  past: [],
  rows: [1, 2, 3].map(rowOf),
  done: [],
  picked: new Set(),
});
const reducing = (updater, draft) => void caseReducer(() => updater)(draft, {});

const UPDATE = {
  updateDraft,
  caseReducer: reducing,
  'a stage of flow': (updater, draft) =>
    updateDraft(
      s.flow((state) => state, updater),
      draft,
    ),
  'a stage of pipe': (updater, draft) => reducing((state) => s.pipe(state, updater), draft),
};

const through = (operation) =>
  Object.entries(UPDATE).map(([name, update]) => [
    name,
    (path, arg, draft) => update(operation(path, arg), draft),
  ]);

const SET = [
  ['setvalDraft', setvalDraft],
  ...through(s.setval),
  ...through((path, value) => s.multiTransform([path, s.terminalVal(value)])).slice(0, 1),
];
const TRANSFORM = [
  ['transformDraft', transformDraft],
  ['focusReducer', (path, edit, draft) => void focusReducer(() => path, edit)(draft, {})],
  ...through(s.transform),
];

describe.each([
  ['frozen', (state) => freeze(state, true), new Immer()],
  ['unfrozen', (state) => state, new Immer({ autoFreeze: false })],
])('on %s state', (_, prepare, host) => {
  /** Runs a recipe, and checks that the old state is as it was and that no draft is left. */
  function run(recipe, make = initial) {
    const state = prepare(make());
    const next = host.produce(state, (draft) => void recipe(draft, state));
    expect(fingerprint(state)).toBe(fingerprint(make()));
    expect(everythingIn(next).some(isDraft)).toBe(false);
    return [next, state];
  }

  describe.each(SET)('%s', (_, set) => {
    test.each([
      ['has other keys', { id: 2 }],
      ['is similar', rowOf(2)],
      ['is equal', rowOf(0)],
    ])('leaves the old value in the history when the new value %s', (_, value) => {
      const [next, state] = run((d) => {
        d.past.push(d.now);
        set('now', value, d);
        d.now.id += 10;
      });
      expect(next.past[0]).toBe(state.now);
      expect(next.now).toEqual({ ...value, id: value.id + 10 });
    });

    test('leaves alone an old value that is stored afterwards', () => {
      const [next, state] = run((d) => {
        const { now } = d;
        set('now', rowOf(2), d);
        d.past.push(now);
      });
      expect([next.past[0] === state.now, next.now.id]).toEqual([true, 2]);
    });

    test('wraps the old value, whose draft stays in use', () => {
      const [next, state] = run((d) => set('now', { prev: d.now }, d));
      expect(next.now.prev).toBe(state.now);
      const [edited] = run((d) => {
        const { now } = d;
        set('now', { list: [{ prev: now }] }, d);
        now.id = 7;
      });
      expect(edited.now.list[0].prev.id).toBe(7);
    });

    test('stores by reference what is frozen or old, and a later write reaches neither', () => {
      const [constant, own] = [freeze([rowOf(8)], true), [rowOf(9)]];
      const [next, state] = run((d, old) => {
        set('rows', constant, d);
        set(['past', AFTER_ELEM], old.rows, d);
      });
      expect([next.rows === constant, next.past[0] === state.rows]).toEqual([true, true]);
      const [edited] = run((d, old) => {
        [constant, old.rows, own].forEach((list) => set(['past', AFTER_ELEM], list, d));
        for (const list of d.past) list[0].meta.n++;
      });
      expect([s.select([ALL, 0, 'meta', 'n'], edited.past), own]).toEqual([[1, 1, 1], [rowOf(9)]]);
    });

    test.each([
      ['in place of the Map', 'byName'],
      ['under another key', 'backup'],
    ])('shares the unfrozen contents of an edited frozen Map that is stored %s', (_, key) => {
      // Immer 10 freezes a Map in this way, without its values.
      const withMap = () => ({
        byName: Object.freeze(new Map(['unread', 'read', 'edited'].map((id) => [id, rowOf(id)]))),
      });
      const [next, state] = run((d) => {
        expect(d.byName.get('read').id).toBe('read');
        d.byName.get('edited').id = 'new';
        set(key, createPathSelector('byName')(d)[0], d);
      }, withMap);
      expect(next[key].get('unread')).toBe(state.byName.get('unread'));
      expect(next[key].get('read')).toBe(state.byName.get('read'));
      expect(next[key].get('edited').id).toBe('new');
      expect(next[key].get('edited').meta).toBe(state.byName.get('edited').meta);
    });

    test.each([
      ['a Set', new Set(), (d, row) => d.picked.has(row)],
      ['an array', [], () => true],
    ])('keeps the identity of an object that contains adds to %s', (_, empty, has) => {
      const row = rowOf(7);
      const toggled = (...wishes) =>
        run(
          (d) => {
            for (const wish of wishes) set(['picked', s.contains(row)], wish, d);
            expect(has(d, row) || !wishes.at(-1)).toBe(true);
          },
          () => ({ picked: structuredClone(empty) }),
        )[0].picked;
      expect([...toggled(true, true, false)]).toEqual([]);
      expect([...toggled(true, true)].map((member) => member === row)).toEqual([true]);
    });

    test('adds to the same list that the recipe holds, and removes the right copy of a repeated row', () => {
      const [next] = run(
        (d) => {
          const { rows } = d;
          const last = rows[2];
          set(['rows', AFTER_ELEM], rowOf(4), d);
          set(['rows', FIRST], NONE, d);
          last.id = 7;
          rows.push(rowOf(5));
        },
        () => ({ rows: Array(3).fill(rowOf(1)) }),
      );
      expect(next.rows.map(({ id }) => id)).toEqual([1, 7, 4, 5]);
    });
  });

  describe.each(TRANSFORM)('%s', (_, transform) => {
    test('keeps a held row with its item, where one goes and the others change', () => {
      const [next] = run((d) => {
        const held = d.rows[1];
        transform(['rows', ALL], (row) => (row.id === 1 ? NONE : { ...row, seen: true }), d);
        held.meta.n = 9;
      });
      expect(next.rows).toEqual([
        { id: 2, meta: { n: 9 }, seen: true },
        { ...rowOf(3), seen: true },
      ]);
    });

    test("never links a held row to another item of a function's result", () => {
      const [next] = run((d) => {
        const held = d.rows[1];
        transform('rows', (rows) => rows.slice(1).map((row) => ({ ...row })), d);
        held.id = 9;
      });
      expect(next.rows.map(({ id }) => id)).toEqual([2, 3]);
    });

    test("does not write a function's result into a draft that is in two places", () => {
      const [next, state] = run(
        (d) => {
          d.past.push(d.editor.now);
          transform('editor', (editor) => ({ now: { ...editor.now, id: 2 } }), d);
        },
        () => ({ past: [], editor: { now: rowOf(0) } }),
      );
      expect([next.past[0] === state.editor.now, next.editor.now.id]).toEqual([true, 2]);
    });
  });

  describe.each(Object.entries(UPDATE))('%s', (_, update) => {
    test.each([
      ['move', s.move(['rows', 1], ['done', AFTER_ELEM])],
      ['a flow', s.flow(s.move(['rows', 1], ['done', 0]), s.setval(['done', 0, 'meta', 'n'], 0))],
      ['a function', (old) => ({ ...old, rows: [], done: [old.rows[1]] })],
    ])('keeps a write to a held row that %s has moved', (_, updater) => {
      const [next] = run((d) => {
        const held = d.rows[1];
        update(updater, d);
        held.meta.n = 9;
      });
      expect(next.done).toEqual([{ id: 2, meta: { n: 9 } }]);
    });

    test('keeps sharing the entries of a Map that a held row is moved into', () => {
      const withMap = () => ({ ...initial(), byName: new Map([['other', rowOf(8)]]) });
      const [next, state] = run((d) => {
        expect(d.rows[0].id).toBe(1);
        update(s.move(['rows', 0], ['byName', 'first']), d);
      }, withMap);
      expect(next.byName.get('first')).toEqual(rowOf(1));
      expect(next.byName.get('other')).toBe(state.byName.get('other'));
    });

    test('swaps two lists, and pushes the document, by reference', () => {
      const [next, state] = run((d) => {
        d.flag = true;
        update((old) => ({ ...old, rows: old.done, done: old.rows, past: [old.now] }), d);
      });
      expect([
        next.done === state.rows,
        next.rows === state.done,
        next.past[0] === state.now,
      ]).toEqual([true, true, true]);
    });

    test('changes nothing if a later stage fails', () => {
      const [next, state] = run((d) => {
        const stages = s.flow(s.setval(['rows', 0], NONE), s.setval(['rows', 9], rowOf(9)));
        expectPathError(() => update(stages, d), 'OUT_OF_RANGE');
      });
      expect(next).toBe(state);
    });

    test('gives the order of keys that the stages give', () => {
      const stages = s.flow(s.setval('a', NONE), s.setval('c', 1), s.setval('a', 1));
      const [next] = run(
        (d) => update(stages, d),
        () => ({ a: 1, b: 1 }),
      );
      expect(Object.keys(next)).toEqual(['b', 'c', 'a']);
    });

    test('empties the root for NONE', () => {
      expect(
        run((d) =>
          update(
            s.flow(() => NONE),
            d,
          ),
        )[0],
      ).toEqual({});
    });

    test('edits once a draft that it reaches in two places', () => {
      const [next] = run((d) => {
        d.rows.push(d.rows[0]);
        d.rows[0].tags = [1, 2];
        update(
          s.flow(
            s.transform(['rows', ALL, 'id'], inc),
            s.setval(['rows', ALL, 'tags', FIRST], NONE),
          ),
          d,
        );
      });
      expect(next.rows.map(({ id, tags }) => [id, tags])).toEqual([
        [2, [2]],
        [3, undefined],
        [4, undefined],
        [2, [2]],
      ]);
    });
  });

  test.each([
    ['reverses', (rows) => rows.toReversed()],
    ['reverses and extends', (rows) => [rows[2], rowOf(7), rows[1], rows[0]]],
  ])(
    'a held row follows its edit when a later stage %s a list that held it twice',
    (_, reorder) => {
      const withRepeatedRow = (row = rowOf(1)) => ({ rows: [row, rowOf(2), row] });
      const [next] = run((d) => {
        const held = d.rows[0];
        updateDraft(s.flow(s.setval(['rows', 0, 'id'], 5), s.transform('rows', reorder)), d);
        held.meta.n = 9;
      }, withRepeatedRow);
      expect([next.rows[0], next.rows.at(-1)]).toEqual([rowOf(1), { id: 5, meta: { n: 9 } }]);
    },
  );

  test('the result of produceAt on drafts can be assigned and then mutated, or returned', () => {
    for (const rowsOf of [(d) => d.rows, (d) => d.rows.filter(Boolean)]) {
      const [next] = run((d) => {
        d.rows = produceAt(ALL, (row) => void row.id++, rowsOf(d));
        d.rows[0].meta.n = 9;
      });
      expect(next.rows[0]).toEqual({ id: 2, meta: { n: 9 } });
    }
    const state = prepare(initial());
    const next = host.produce(state, (d) => produceAt('now', (row) => void row.id++, d));
    expect([next.now.id, next.rows === state.rows]).toEqual([1, true]);
  });
});

test.each([
  ['updateDraft', updateDraft],
  ['caseReducer', reducing],
])('%s reads little of a frozen or old value that it stores', (_, update) => {
  let reads = 0;
  const counted = (rows) =>
    new Proxy(freeze(rows, true), { get: (...args) => (reads++, Reflect.get(...args)) });
  const [old, fresh] = [0, 0].map(() =>
    counted(Array.from({ length: 1000 }, (_, id) => rowOf(id))),
  );
  const draft = new Immer().createDraft(freeze({ rows: old, past: [], flag: false }));
  draft.flag = true;
  update((state) => s.setval(['past', AFTER_ELEM], state.rows, state), draft);
  update(s.setval('rows', fresh), draft);
  expect(reads).toBeLessThan(100);
});

test("a reducer does not freeze the caller's object before Immer does, and the draft functions never", () => {
  const [payload, own] = [rowOf(1), rowOf(2)];
  const next = immer.produce(freeze(initial(), true), (d) => {
    reducing(s.setval(['rows', FIRST], payload), d);
    setvalDraft(['rows', AFTER_ELEM], own, d);
    expect(Object.isFrozen(payload)).toBe(false);
  });
  expect([next.rows[0] === payload, Object.isFrozen(own), Object.isFrozen(own.meta)]).toEqual([
    true,
    false,
    false,
  ]);
  expect(everythingIn(next).filter((value) => !Object.isFrozen(value))).toEqual([]);
});

test('the entity adapter, and a matcher, go on after a caseReducer', () => {
  const adapter = createEntityAdapter();
  const bump = caseReducer(() => s.transform(['entities', s.MAP_VALS, 'n'], inc));
  const slice = createSlice({
    name: 'rows',
    initialState: adapter.addOne(adapter.getInitialState(), { id: 1, n: 0 }),
    reducers: {
      bump,
      bumpAndAdd(state, action) {
        bump(state, action);
        adapter.addOne(state, { id: 2, n: 0 });
      },
    },
    extraReducers: (builder) =>
      builder.addMatcher(slice.actions.bump.match, (state) => void (state.entities[1].n *= 10)),
  });
  const store = configureStore({ reducer: slice.reducer });
  store.dispatch(slice.actions.bumpAndAdd());
  expect(store.getState()).toEqual({
    ids: [1, 2],
    entities: { 1: { id: 1, n: 1 }, 2: { id: 2, n: 0 } },
  });
  const outer = immer.produce(
    { rows: store.getState() },
    (d) => void slice.reducer(d.rows, slice.actions.bump()),
  );
  expect(s.select([s.MAP_VALS, 'n'], outer.rows.entities)).toEqual([20, 1]);
});

test('NONE empties a state that is no draft too', () => {
  const clear = () => s.flow(() => NONE);
  expect(caseReducer(clear)({ a: 1 }, {})).toEqual({});
  expect(createPathReducer([1], { clear })(undefined, { type: 'clear' })).toEqual([]);
  expect(withPatches(clear(), { a: 1 })[0]).toEqual({});
});

test.runIf('setUseStrictShallowCopy' in immer)(
  'with strict copies, a field that is not enumerable stays',
  () => {
    const hidden = (row) => Object.defineProperty(row, 'secret', { value: 1 });
    const next = new Immer({ useStrictShallowCopy: true }).produce(
      { rows: [hidden(rowOf(1))] },
      (d) => reducing(s.transform(['rows', ALL, 'meta', 'n'], inc), d),
    );
    expect([next.rows[0].secret, next.rows[0].meta.n]).toEqual([1, 1]);
  },
);

test("a frozen result, such as the adapter's, still makes small patches", () => {
  const [, patches] = immer.produceWithPatches(freeze(initial(), true), (d) =>
    updateDraft((old) => immer.produce(old, ({ rows }) => void rows[1].id++), d),
  );
  expect(patches).toEqual([{ op: 'replace', path: ['rows', 1, 'id'], value: 3 }]);
});

// They cannot be turned off again, so this comes last.
test.runIf('enableArrayMethods' in immer).each(TRANSFORM)(
  '%s leaves plain data for the array methods',
  (_, transform) => {
    immer.enableArrayMethods();
    const next = immer.produce(freeze(initial(), true), (d) => {
      transform('rows', ([first, ...rest]) => [...rest, { ...first }], d);
      d.rows.reverse();
    });
    expect(next.rows).toEqual([1, 3, 2].map(rowOf));
  },
);
