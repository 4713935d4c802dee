// Reading any draft, and touching no more of it than the path needs.

import { Immer, enableMapSet, freeze, produce } from 'immer';
import * as immer9 from 'immer-9';
import { Immer as MinifiedImmer } from '../../../node_modules/immer/dist/immer.production.mjs';
import { describe, expect, test } from 'vitest';
import { produceAt, setvalDraft, transformDraft, updateDraft, withPatches } from 'specter-ts/immer';
import { internalsOf } from '../../../src/bridges/drafts/internals.js';
import { caseReducer, createPathSelector, focusReducer } from 'specter-ts/redux';
import { ALL, FIRST, NONE, getIn, must, path, setval, transform } from 'specter-ts';
import { expectPathError, inc } from '../../support/library.js';
import { setOf } from '../../support/collections.js';

enableMapSet();
immer9.enableAllPlugins();

const initial = () => ({ rows: [{ n: 0 }, { n: 0 }], other: { n: 0 }, n: 0 });

/** Every function that takes a draft. Each adds one to every row. */
const rowCounts = ['rows', ALL, 'n'];
const USERS = {
  transformDraft: (draft) => transformDraft(rowCounts, inc, draft),
  updateDraft: (draft) => updateDraft((old) => transform(rowCounts, inc, old), draft),
  caseReducer: (draft) => caseReducer(() => transform(rowCounts, inc))(draft, {}),
  focusReducer: (draft) => focusReducer(() => rowCounts, inc)(draft, {}),
  produceAt: (draft) => (draft.rows = produceAt(['rows', ALL], (row) => void row.n++, draft).rows),
  withPatches: (draft) => (draft.rows = withPatches(transform(rowCounts, inc), draft)[0].rows),
  createPathSelector: (draft) =>
    (draft.rows = createPathSelector(rowCounts)(draft).map((n) => ({ n: n + 1 }))),
};

describe.each(Object.entries(USERS))('%s', (_, use) => {
  const expected = { rows: [{ n: 6 }, { n: 1 }, { n: 10 }], other: { n: 0 }, n: 0 };
  const prelude = (draft) => {
    draft.rows[0].n = 5;
    draft.rows.push({ n: 9 });
  };

  test('reads from outside a draft whose private state proves nothing', () => {
    const state = initial();
    const next = new immer9.Immer({ useProxies: false }).produce(state, (draft) => {
      expect(internalsOf(draft)).toBeUndefined();
      prelude(draft);
      use(draft);
    });
    expect([next, state]).toEqual([expected, initial()]);
    expect(next.other).toBe(state.other);
  });

  test('reads a draft of a draft', () => {
    const state = initial();
    const next = produce(state, (outer) => {
      prelude(outer);
      outer.rows = produce(outer, (inner) => void use(inner)).rows;
    });
    expect([next, state]).toEqual([expected, initial()]);
  });

  test.each([
    ['an object', initial()],
    ['a Map', new Map()],
    ['a Set', new Set()],
  ])('throws for the draft of %s whose recipe has ended', (_, state) => {
    let kept;
    produce(state, (draft) => void (kept = draft));
    expectPathError(() => use(kept), 'NOT_A_DRAFT', /has ended/);
  });
});

test('produceAt takes plain data that holds the drafts of another build', () => {
  const next = new MinifiedImmer().produce(initial(), (draft) => {
    draft.other.n = 5;
    draft.copy = produceAt('box', (box) => void box.other.n++, { box: { other: draft.other } }).box;
  });
  expect([next.other, next.copy]).toEqual([{ n: 5 }, { other: { n: 6 } }]);
});

test('the members of a Set are edited through their own drafts', () => {
  const tags = [];
  const next = produce({ s: setOf({ n: 1, tags }) }, (draft) =>
    transformDraft(['s', ALL, 'n'], inc, draft),
  );
  expect(next).toEqual({ s: setOf({ n: 2, tags }) });
  expect([...next.s][0].tags).toBe(tags);
});

test.each([
  ['setvalDraft at one key', (draft) => setvalDraft('flag', true, draft)],
  [
    'transformDraft with a named path',
    (draft) => transformDraft([path(must('table')), 'a', 'n'], inc, draft),
  ],
  ['setvalDraft through an index', (draft) => setvalDraft(['list', 0, 'n'], 1, draft)],
  ['setvalDraft through a Map', (draft) => setvalDraft(['map', 'a', 'n'], 1, draft)],
  ['updateDraft', (draft) => updateDraft(setval('flag', true), draft)],
  ['caseReducer', (draft) => caseReducer(() => setval(['table', 'c'], 1))(draft, {})],
  ['focusReducer', (draft) => focusReducer(() => ['table', 'a', 'n'], inc)(draft, {})],
])('%s does not read what lies beside the keys of a path', (_, edit) => {
  let looks = 0;
  const look =
    (name) =>
    (...args) => (looks++, Reflect[name](...args));
  const traps = Object.fromEntries(
    ['get', 'has', 'ownKeys', 'getPrototypeOf', 'isExtensible'].map((name) => [name, look(name)]),
  );
  const beside = new Proxy({}, traps);
  const draft = new Immer().createDraft({
    table: { a: { n: 0 } },
    list: [{ n: 0 }],
    map: new Map([['a', { n: 0 }]]),
  });
  draft.table.b = beside;
  draft.list.push(beside);
  draft.map.set('b', beside);
  looks = 0;
  edit(draft);
  expect(looks).toBe(0);
});

describe('setvalDraft', () => {
  const page = (start) => Array.from({ length: 100 }, (_, at) => ({ id: start + at, tags: [] }));

  test('writes only what differs of a similar value', () => {
    const state = { rows: page(0) };
    expect(produce(state, (draft) => setvalDraft('rows', page(0), draft))).toBe(state);
    const next = produce(state, (draft) =>
      setvalDraft('rows', setval([0, 'id'], -1, page(0)), draft),
    );
    expect([next.rows[0].id, next.rows[1] === state.rows[1]]).toEqual([-1, true]);
  });

  test('assigns a copy of a very different one, and leaves alone an old one that the recipe holds', () => {
    const fresh = page(500);
    const state = { rows: page(0) };
    const next = produce(state, (draft) => {
      setvalDraft('rows', fresh, draft);
      draft.rows[0].id = -1;
    });
    expect([next.rows[0].id, fresh[0].id, next.rows[1].tags === state.rows[1].tags]).toEqual([
      -1,
      500,
      false,
    ]);
    const held = produce(state, (draft) => {
      const { rows } = draft;
      setvalDraft('rows', fresh, draft);
      rows.pop();
    });
    expect(held.rows).toEqual(fresh);
  });
});

describe.each([
  ['caseReducer', (steps, edit) => caseReducer(() => transform(steps, edit))],
  [
    'a caseReducer of any updater',
    (steps, edit) => caseReducer(() => (old) => transform(steps, edit, old)),
  ],
  ['focusReducer', (steps, edit) => focusReducer(() => steps, edit)],
])('%s, called as a statement', (_, reducerOf) => {
  const call = (steps, edit, draft) => void reducerOf(steps, edit)(draft, {});

  test('applies before or after a plain write, and after another', () => {
    const steps = [
      (draft) => call(rowCounts, inc, draft),
      (draft) => draft.n++,
      (draft) => call(['rows', 0, 'n'], inc, draft),
    ];
    for (const order of [steps, steps.toReversed(), [steps[1], steps[0], steps[2]]]) {
      const next = produce(freeze(initial(), true), (draft) =>
        order.forEach((step) => step(draft)),
      );
      expect(next).toEqual({ rows: [{ n: 2 }, { n: 1 }], other: { n: 0 }, n: 1 });
    }
  });

  test.each([
    ['deeply frozen', (state) => freeze(state, true)],
    ['unfrozen', (state) => state],
    ['frozen at the root', Object.freeze],
    ['frozen but for its leaves', (state) => (Object.freeze(state.rows), Object.freeze(state))],
  ])('takes a later mutation of what it shares with state that is %s', (_, prepare) => {
    const state = prepare(initial());
    const recipe = (draft) => {
      call(['rows', FIRST, 'n'], inc, draft);
      draft.rows[1].n = 7;
    };
    expect(produce(state, recipe).rows).toEqual([{ n: 1 }, { n: 7 }]);
    expect(state).toEqual(initial());
  });

  test('supports that mutation, and freezes nothing, where Immer does not freeze', () => {
    const state = initial();
    const next = new Immer({ autoFreeze: false }).produce(state, (draft) => {
      call(['rows', FIRST, 'n'], inc, draft);
      draft.rows[1].n = 7;
    });
    expect([next.rows, state]).toEqual([[{ n: 1 }, { n: 7 }], initial()]);
    expect([state.rows[1], next.rows].some(Object.isFrozen)).toBe(false);
  });

  test('keeps in use the drafts that the recipe holds', () => {
    const next = produce(initial(), (draft) => {
      const [first] = draft.rows;
      call('rows', (rows) => [{ n: 3 }, rows[1], rows[0]], draft);
      first.n = 7;
    });
    expect(next.rows).toEqual([{ n: 3 }, { n: 0 }, { n: 7 }]);
  });

  test('stores a new object as it is, and edits an array at the root', () => {
    const row = { n: 5 };
    const { rows } = initial();
    const next = produce(rows, (draft) => call([], (all) => [row, all[1]], draft));
    expect([next[0] === row, next[1] === rows[1]]).toEqual([true, true]);
    expect(produce(rows, (draft) => call(FIRST, () => NONE, draft))[0]).toBe(rows[1]);
  });
});

test('a caseReducer may return a state of another type, unless the draft has been changed', () => {
  const clear = caseReducer(() => () => null);
  expect(produce(initial(), (draft) => clear(draft, {}))).toBe(null);
  expectPathError(
    () => produce(initial(), (draft) => (draft.n++, clear(draft, {}))),
    'INVALID_REPLACEMENT',
  );
});

test('changed data is followed 1,100 levels deep', () => {
  const chain = (end) =>
    Array(1100)
      .fill()
      .reduce((inner) => ({ inner }), end);
  const keys = [...Array(1100).fill('inner'), 'n'];
  const draft = new Immer().createDraft({ old: chain({ n: 0 }) });
  updateDraft(() => ({ old: chain({ n: 1 }), added: chain({ n: 2 }) }), draft);
  updateDraft((state) => {
    expect([getIn(state.old, keys), getIn(state.added, keys)]).toEqual([1, 2]);
    return state;
  }, draft);
  expect(withPatches(() => chain({ n: 1 }), chain({ n: 0 }))[1][0].path).toEqual(keys);
  expect(withPatches(setval('added', chain({})), {})[1][0].path).toEqual(['added']);
});
