// Everyday recipes in which a bridge call must do what the plain recipe does.

import { createSlice } from '@reduxjs/toolkit';
import * as immer from 'immer';
import * as s from 'specter-ts';
import { produceAt, setvalDraft, updateDraft, withPatches } from 'specter-ts/immer';
import { caseReducer, createPathReducer } from 'specter-ts/redux';
import { describe, expect, test } from 'vitest';
import { everythingIn } from '../../support/fingerprint.js';
import { expectPathError, inc } from '../../support/library.js';
import { Money } from './recipe/state.js';

const { AFTER_ELEM, ALL, FIRST, LAST, NONE } = s;
const { Immer, freeze, immerable, isDraft, produce } = immer;

immer.enableMapSet();
immer.enablePatches();

const reduce = (updater, draft) => void caseReducer(() => updater)(draft, {});

const BRIDGES = [
  ['updateDraft', updateDraft],
  ['caseReducer', reduce],
  ['a function', (updater, draft) => updateDraft((state) => updater(state), draft)],
];

const rowsOf = (...ids) => ids.map((id) => ({ id, meta: { n: 0 } }));

describe.each(BRIDGES)('through %s', (_, update) => {
  describe('in a recipe inside a recipe', () => {
    test.each([
      ['a filtered list', (draft) => draft.rows.filter(Boolean), [ALL, 'id']],
      ['a list at an index', (draft) => [...draft.rows], [0, 'id']],
      ['a spread', (draft) => ({ ...draft }), ['rows', ALL, 'id']],
      [
        'an object around a list',
        (draft) => ({ in: { rows: [...draft.rows] } }),
        ['in', 'rows', ALL, 'id'],
      ],
    ])('an edit of %s of outer drafts leaves the outer state alone', (_, baseFor, path) => {
      const next = produce(freeze({ rows: rowsOf(1) }, true), (draft) => {
        draft.preview = produce(baseFor(draft), (inner) => update(s.transform(path, inc), inner));
      });
      expect(next.rows).toEqual(rowsOf(1));
      expect(s.select(path, next.preview)).toEqual([2]);
    });

    test('a callback sees plain values, and not the outer drafts', () => {
      const seen = [];
      produce({ rows: rowsOf(1) }, (draft) => {
        const look = s.transform(ALL, (row) => (seen.push(isDraft(row), isDraft(row.meta)), row));
        produce([...draft.rows], (inner) => update(look, inner));
      });
      expect(seen).toEqual([false, false]);
    });

    test('the result is not frozen, so the outer recipe can go on with it', () => {
      const state = freeze({ a: { rows: rowsOf(1) } }, true);
      const next = produce(state, (draft) => {
        const edit = s.flow(s.setval('x', { n: 1 }), s.transform(['rows', ALL, 'id'], inc));
        draft.a = produce(state.a, (inner) => update(edit, inner));
        draft.a.x.n++;
        draft.a.rows[0].id++;
      });
      expect(next.a).toEqual({ rows: rowsOf(3), x: { n: 2 } });
    });
  });

  describe('an equal value', () => {
    const initial = () => freeze({ form: { text: '' }, past: [] }, true);

    test('replaces the draft that the recipe holds, so the history keeps the old value', () => {
      const state = initial();
      const [next, patches] = immer.produceWithPatches(state, (draft) => {
        const old = draft.form;
        update(s.setval('form', { text: '' }), draft);
        draft.past.push(old);
        draft.form.text = 'x';
      });
      expect(next).toEqual({ form: { text: 'x' }, past: [{ text: '' }] });
      expect(immer.applyPatches(state, patches)).toEqual(next);
    });

    test('is not reached by a later write to the old draft, nor are its patches', () => {
      const state = initial();
      const [next, patches] = immer.produceWithPatches(state, (draft) => {
        const old = draft.form;
        update(s.setval('form', { text: '' }), draft);
        old.text = 'x';
        draft.past.push(old);
      });
      expect(next).toEqual({ form: { text: '' }, past: [{ text: 'x' }] });
      expect(immer.applyPatches(state, patches)).toEqual(next);
    });

    test('replaces an object that the recipe has assigned', () => {
      const own = { text: '' };
      produce(initial(), (draft) => {
        draft.form = own;
        update(s.setval('form', { text: '' }), draft);
        draft.form.text = 'x';
      });
      expect(own.text).toBe('');
    });
  });

  test('a stored constant is not joined to a copy of it in the history', () => {
    const DEFAULTS = freeze({ tags: [] }, true);
    const next = produce(freeze({ now: { id: 1, opts: DEFAULTS }, past: [] }, true), (draft) => {
      expect(draft.now.opts.tags).toHaveLength(0);
      draft.past.push(draft.now);
      update(s.setval('now', { id: 2, opts: DEFAULTS }), draft);
      draft.now.opts.tags.push('x');
    });
    expect(next).toEqual({
      now: { id: 2, opts: { tags: ['x'] } },
      past: [{ id: 1, opts: { tags: [] } }],
    });
  });

  test.each([
    ['before the row', (rows) => [s.setval('id', 9, rows[0]), ...rows], [9, 1, 2]],
    ['with the length unchanged', (rows) => [s.setval('id', 9, rows[0]), rows[0]], [9, 1]],
    ['in place of the row', (rows) => s.setval([0, 'id'], 9, rows), [9, 2]],
  ])('a copy that a callback makes %s does not change the selected row', (_, edit, ids) => {
    const next = produce({ rows: rowsOf(1, 2) }, (draft) => {
      draft.selected = draft.rows[0];
      update(s.transform('rows', edit), draft);
    });
    expect([next.selected.id, next.rows.map(({ id }) => id)]).toEqual([1, ids]);
  });

  test('a callback can wrap the draft of its own match', () => {
    const next = produce({ a: { x: 1 }, rows: rowsOf(1) }, (draft) => {
      update(
        s.transform('a', () => ({ previous: draft.a })),
        draft,
      );
      update(
        s.transform('rows', () => draft.rows.map((row) => ({ row }))),
        draft,
      );
    });
    expect(next).toEqual({ a: { previous: { x: 1 } }, rows: [{ row: rowsOf(1)[0] }] });
  });

  test('a function can put a draft into the history and replace it in one result', () => {
    const next = produce({ form: { text: 'a' }, past: [] }, (draft) => {
      const { form } = draft;
      update((state) => ({ past: [...state.past, form], form: { text: 'b' } }), draft);
    });
    expect(next).toEqual({ form: { text: 'b' }, past: [{ text: 'a' }] });
  });

  test('a held row stays with the original when a callback adds a copy of it', () => {
    const next = produce({ rows: rowsOf(1, 2) }, (draft) => {
      const [held] = draft.rows;
      update(
        s.transform('rows', (rows) => [s.setval('id', 9, rows[0]), ...rows]),
        draft,
      );
      held.id = 5;
    });
    expect(next.rows.map(({ id }) => id)).toEqual([9, 5, 2]);
  });

  test('a held row moves with the original when a callback puts it and a copy into another list', () => {
    const next = produce({ lists: { from: rowsOf(1), to: [] } }, (draft) => {
      const [held] = draft.lists.from;
      const moveAndCopy = ({ from: [row] }) => ({ from: [], to: [s.setval('id', 9, row), row] });
      update(s.transform('lists', moveAndCopy), draft);
      held.id = 5;
    });
    expect(next.lists.to.map(({ id }) => id)).toEqual([9, 5]);
  });

  test('a held row shifts when its own old value is inserted before it', () => {
    const state = freeze({ rows: rowsOf(1) }, true);
    const next = produce(state, (draft) => {
      const [held] = draft.rows;
      update(s.setval(['rows', s.BEFORE_ELEM], state.rows[0]), draft);
      held.id = 5;
    });
    expect(next.rows.map(({ id }) => id)).toEqual([1, 5]);
  });

  describe('an immerable instance with private state', () => {
    // This is what a compiler makes of a private field for older targets.
    const amounts = new WeakMap();
    class CompiledMoney {
      static [immerable] = true;
      constructor(cents) {
        amounts.set(this, cents);
      }
      get cents() {
        return amounts.get(this);
      }
    }

    describe.each([Money, CompiledMoney].map((Class) => [Class.name, Class]))('%s', (_, Class) => {
      test.each([
        ['replaces null', () => null, (price) => s.setval('price', price)],
        ['replaces another instance', () => new Class(1), (price) => s.setval('price', price)],
        [
          'is returned by a callback',
          () => new Class(1),
          (price) => s.transform('price', () => price),
        ],
      ])('is stored as it is when it %s', (_, old, updaterFor) => {
        const price = new Class(5);
        const next = produce({ price: old() }, (draft) => {
          expect(draft.price).toBeDefined();
          update(updaterFor(price), draft);
        });
        expect(next.price).toBe(price);
      });

      test('is stored as it is inside an object that otherwise equals the old one', () => {
        const next = produce({ cart: { price: new Class(1) } }, (draft) =>
          update(s.setval('cart', { price: new Class(5) }), draft),
        );
        expect(next.cart.price.cents).toBe(5);
      });
    });

    test('can be read in the recipe that stored it', () => {
      const next = produce({}, (draft) => {
        update(s.setval('cart', { price: new Money(5) }), draft);
        draft.total = draft.cart.price.cents;
      });
      expect(next.total).toBe(5);
    });
  });

  describe('an object that is stored in several places', () => {
    const selectionOf = (row) => ({ rows: [row], picked: new Set([row]), selected: row });
    const isOneObject = ({ rows, picked, selected }) =>
      rows[0] === selected && picked.has(selected);

    test.each([
      ['nothing', null],
      ['an empty selection', { rows: [], picked: new Set(), selected: null }],
      ['a similar selection', selectionOf({ id: 2 })],
      ['an equal selection', selectionOf({ id: 1 })],
    ])('stays one object where it replaces %s', (_, old) => {
      const row = { id: 1 };
      const next = produce({ ui: old }, (draft) => update(s.setval('ui', selectionOf(row)), draft));
      expect([isOneObject(next.ui), next.ui.picked.has(row)]).toEqual([true, true]);
    });

    test("stays one object in a function's result", () => {
      const row = { id: 1 };
      const add = (ui) => ({ rows: [row, ...ui.rows], picked: new Set([row]), selected: row });
      const next = produce(freeze(selectionOf({ id: 2 }), true), (draft) => update(add, draft));
      expect(isOneObject(next)).toBe(true);
    });

    test('is visited once, however many ways lead to it', () => {
      let tree = {};
      for (let level = 0; level < 60; level++) tree = { left: tree, right: tree };
      const draft = new Immer().createDraft({});
      update(s.setval('tree', tree), draft);
      const stored = immer.original(draft.tree);
      expect(stored.left === stored.right).toBe(true);
    });
  });

  test.each([
    ['an append', (draft) => update(s.setval(['rows', AFTER_ELEM], { id: 2 }), draft), ['rows', 0]],
    ['a move', (draft) => update(s.move(['rows', 0], ['done', 0]), draft), ['done', 0]],
  ])('an assigned object can still be given a draft after %s', (_, edit, path) => {
    const row = { id: 1 };
    const next = produce({ rows: [], done: [], user: { name: 'Ann' } }, (draft) => {
      draft.rows = [row];
      edit(draft);
      row.owner = draft.user;
    });
    expect(everythingIn(next).some(isDraft)).toBe(false);
    expect(s.getIn(next, path)).toEqual({ id: 1, owner: { name: 'Ann' } });
  });

  describe('a callback that changes the draft', () => {
    test.each([
      [
        'appends through a bridge',
        (draft, row) => setvalDraft(['rows', AFTER_ELEM], row, draft),
        [1, 2, 1],
      ],
      ['pushes', (draft, row) => draft.rows.push(row), [1, 2, 1]],
      ['reverses', (draft) => draft.rows.reverse(), [2, 1]],
      ['assigns a new list', (draft) => (draft.rows = rowsOf(7)), [7]],
    ])('throws if it %s while its own list is being changed', (_, write, ids) => {
      const next = produce({ rows: rowsOf(1, 2) }, (draft) => {
        const remove = s.transform(['rows', FIRST], (row) => (write(draft, row), NONE));
        expectPathError(
          () => update(remove, draft),
          'INVALID_ARGUMENT',
          /before or after the call/,
        );
      });
      expect(next.rows.map(({ id }) => id)).toEqual(ids);
    });

    test('may write to other parts of the draft', () => {
      const next = produce({ rows: rowsOf(1, 2), log: [], count: 0 }, (draft) => {
        const remove = (row) => {
          setvalDraft(['log', AFTER_ELEM], row.id, draft);
          draft.count++;
          return NONE;
        };
        update(s.transform(['rows', ALL], remove), draft);
      });
      expect(next).toEqual({ rows: [], log: [1, 2], count: 2 });
    });

    test('may call a reducer that edits another row', () => {
      const at = (id) => ['rows', s.find((row) => row.id === id), 'meta', 'n'];
      const next = produce({ rows: rowsOf(1, 2) }, (draft) => {
        update(
          s.transform(at(1), () => (reduce(s.setval(at(2), 8), draft), 4)),
          draft,
        );
      });
      expect(next.rows.map(({ meta }) => meta.n)).toEqual([4, 8]);
    });

    test('may write inside a row that stays', () => {
      const next = produce({ rows: rowsOf(1, 2) }, (draft) => {
        update(
          s.transform(['rows', FIRST], () => (draft.rows[1].meta.n++, NONE)),
          draft,
        );
      });
      expect(next.rows).toEqual([{ id: 2, meta: { n: 1 } }]);
    });
  });
});

describe.each(BRIDGES.slice(0, 2))('through %s, with the path in view', (_, update) => {
  test('setting a key to the object that it started with unlinks the history', () => {
    const state = freeze({ form: { text: '' }, past: [] }, true);
    const next = produce(state, (draft) => {
      draft.past.push(draft.form);
      update(s.setval('form', state.form), draft);
      draft.form.text = 'x';
    });
    expect(next).toEqual({ form: { text: 'x' }, past: [{ text: '' }] });
  });

  test('a stored constant is not joined to a draft that the recipe stores afterwards', () => {
    const DEFAULTS = freeze({ tags: [] }, true);
    const next = produce({ now: { id: 1, opts: DEFAULTS }, past: [] }, (draft) => {
      const old = draft.now;
      expect(old.opts.tags).toHaveLength(0);
      update(s.flow(s.setval('now', { id: 2, opts: DEFAULTS }), s.setval(['now', 'id'], 3)), draft);
      draft.past.push(old);
      draft.now.opts.tags.push('x');
    });
    expect(next.past).toEqual([{ id: 1, opts: { tags: [] } }]);
  });

  test('a moved row stays joined to its other place', () => {
    const next = produce({ rows: rowsOf(1), done: [] }, (draft) => {
      draft.selected = draft.rows[0];
      update(s.move(['rows', 0], ['done', 0]), draft);
      draft.selected.id = 5;
    });
    expect(next.done[0].id).toBe(5);
  });

  test.each([
    ['at', s.at(1)],
    ['at from the end', s.at(-1)],
    ['LAST', LAST],
    ['nthpath', s.nthpath(1)],
    ['an index as a string', '1'],
    ['fieldPath', s.fieldPath('[1]')],
  ])('%s edits one element without reading the others', (_, step) => {
    let reads = 0;
    const other = new Proxy(
      {},
      { isExtensible: (target) => (reads++, Reflect.isExtensible(target)) },
    );
    const draft = new Immer().createDraft({ rows: rowsOf(1, 2) });
    draft.rows[0] = other;
    reads = 0;
    update(s.transform(['rows', step, 'id'], inc), draft);
    expect([reads, draft.rows[1].id]).toEqual([0, 3]);
  });

  test('a callback can run the same path again, on a list of another length', () => {
    const path = ['rows', LAST, 'id'];
    const edit = s.transform(path, () => s.transform(path, inc, { rows: rowsOf(7) }).rows[0].id);
    expect(produce({ rows: rowsOf(1, 2) }, (draft) => update(edit, draft)).rows[1].id).toBe(8);
  });
});

test('an equal value leaves the state as it was, even after the recipe has read the old value', () => {
  const state = freeze({ form: { text: '' }, list: [{ text: '' }] }, true);
  const next = produce(state, (draft) => {
    expect([draft.form.text, draft.list[0].text]).toEqual(['', '']);
    setvalDraft('form', { text: '' }, draft);
    setvalDraft('form', state.form, draft);
    setvalDraft(['list', ALL], { text: '' }, draft);
  });
  expect(next).toBe(state);
});

describe("a function's result is not written into a draft that gets a second place between two calls", () => {
  const bump = (row) => ({ ...row, meta: { n: row.meta.n + 1 } });

  test.each([
    ['by assignment', (draft, meta) => (draft.box = { meta })],
    ['by a bridge', (draft, meta) => setvalDraft('box', { meta }, draft)],
    ['inside an object that was assigned before', (draft, meta) => (draft.box.meta = meta)],
  ])('%s', (_, share) => {
    const next = produce({ rows: rowsOf(1, 2) }, (draft) => {
      draft.box = {};
      const metas = draft.rows.map((row) => row.meta);
      updateDraft(bump, draft.rows[0]);
      share(draft, metas[1]);
      updateDraft(bump, draft.rows[1]);
    });
    expect([next.rows[1].meta.n, next.box.meta.n]).toEqual([1, 0]);
  });

  test('and is written into it again once the second place is gone', () => {
    const next = produce({ rows: rowsOf(1, 2) }, (draft) => {
      const metas = draft.rows.map((row) => row.meta);
      draft.saved = metas[1];
      updateDraft(bump, draft.rows[0]);
      delete draft.saved;
      updateDraft(bump, draft.rows[1]);
      metas[1].n += 10;
    });
    expect(next.rows[1].meta.n).toBe(11);
  });
});

test("a slice's reducer, called on a spread of a draft, leaves that draft alone", () => {
  const { reducer, actions } = createSlice({
    name: 'saved',
    initialState: {},
    reducers: { bump: caseReducer(() => s.transform(['rows', ALL, 'id'], inc)) },
  });
  const next = produce({ saved: { rows: rowsOf(1) } }, (draft) => {
    draft.preview = reducer({ ...draft.saved }, actions.bump());
  });
  expect(next).toEqual({ saved: { rows: rowsOf(1) }, preview: { rows: rowsOf(2) } });
});

test('an assigned object can still be given a draft after produceAt', () => {
  const row = { id: 2 };
  const next = produce({ rows: rowsOf(1), user: { name: 'Ann' } }, (draft) => {
    draft.rows.push(row);
    draft.rows = produceAt(FIRST, (first) => void first.id++, draft.rows);
    row.owner = draft.user;
  });
  expect(next.rows[1]).toEqual({ id: 2, owner: { name: 'Ann' } });
});

test('a draft of an instance with private fields cannot be edited into a new instance', () => {
  produce({ price: new Money(1) }, (draft) => {
    const replace = () => updateDraft(() => new Money(2), draft.price);
    expectPathError(replace, 'INVALID_REPLACEMENT', /private fields/);
  });
});

test('patches carry an instance whose private field is all that changed', () => {
  const state = { price: new Money(1) };
  const [, patches] = withPatches(s.setval('price', new Money(5)), state);
  expect(immer.applyPatches(state, patches).price.cents).toBe(5);
});

test('a createPathReducer that is called as a statement edits the draft', () => {
  const reducer = createPathReducer({ count: 0 }, { add: () => s.transform('count', inc) });
  const next = produce({ counter: { count: 0 } }, (draft) => {
    reducer(draft.counter, { type: 'add' });
    draft.counter = reducer(draft.counter, { type: 'add' });
  });
  expect(next.counter.count).toBe(2);
});

// Immer's array methods cannot be turned off again, so these tests come last.
describe.runIf('enableArrayMethods' in immer)('with enableArrayMethods', () => {
  test('a draft inside an assigned row is finished, although the row has shifted', () => {
    immer.enableArrayMethods();
    const next = produce({ user: { name: 'Ann' } }, (draft) => {
      draft.rows = [{ owner: draft.user }];
      setvalDraft(['rows', AFTER_ELEM], 0, draft);
      draft.rows.reverse();
    });
    expect(next.rows).toEqual([0, { owner: { name: 'Ann' } }]);
  });

  test('a write after a removal and a reverse does not reach the old state', () => {
    immer.enableArrayMethods();
    const state = { rows: rowsOf(1, 2, 3) };
    new Immer({ autoFreeze: false }).produce(state, (draft) => {
      setvalDraft(['rows', 1], NONE, draft);
      draft.rows.reverse();
      draft.rows[1].id = 9;
    });
    expect(state.rows).toEqual(rowsOf(1, 2, 3));
  });
});
