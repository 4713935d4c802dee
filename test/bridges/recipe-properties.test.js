// A bridge call does to a draft what the plain recipe would. Each random recipe runs twice: with its
// bridge calls, and with the oracle's mutations in their place.

import { createEntityAdapter } from '@reduxjs/toolkit';
import fc from 'fast-check';
import * as immer from 'immer';
import * as s from 'specter-ts';
import { produceAt, setvalDraft, transformDraft, updateDraft } from 'specter-ts/immer';
import { caseReducer, focusReducer } from 'specter-ts/redux';
import { describe, expect, test } from 'vitest';
import { forAll } from '../support/arbitraries.js';
import { runsOf } from '../support/effort.js';
import { childrenOf, everythingIn, fingerprint } from '../support/fingerprint.js';
import { REMOVE, holdersOf, moveItem, mutate, pathFor } from './recipe/oracle.js';

immer.enableMapSet();
immer.enablePatches();

const RUNS = 3000;
const adapter = createEntityAdapter();

const rowOf = (id) => ({ id, n: 0, meta: { n: 0 }, tags: [id] });

function initial() {
  const twice = rowOf(3);
  return {
    a: [rowOf(0), rowOf(1), rowOf(2), rowOf(9)],
    deep: { b: [twice, rowOf(4), twice] },
    now: rowOf(5),
    ids: [6, 7],
    entities: { 6: rowOf(6), 7: rowOf(7) },
    map: new Map([['k', rowOf(8)]]),
    set: new Set([1, 2]),
    count: 0,
    aside: { untouched: [{}] },
  };
}

const key = (name) => ({ is: 'key', key: name });
const anyList = fc.constantFrom([key('a')], [key('deep'), key('b')]);
const oneElement = fc.oneof(
  fc.record({ is: fc.constant('at'), index: fc.integer({ min: -2, max: 3 }) }),
  fc.record({ is: fc.constant('must'), key: fc.nat(3) }),
  fc.record({ is: fc.constant('find'), id: fc.nat(5) }),
);
const someElements = fc.oneof(
  { arbitrary: oneElement, weight: 3 },
  fc.record({ is: fc.constant('where'), odd: fc.nat(1) }),
  fc.constant({ is: 'all' }),
);
const inList = (step) => fc.tuple(anyList, step).map(([list, last]) => [...list, last]);
const removableRows = fc.oneof(
  { arbitrary: inList(someElements), weight: 4 },
  fc.constantFrom(
    [key('entities'), { is: 'values' }],
    [key('entities'), { is: 'must', key: 6 }],
    [key('map'), { is: 'values' }],
    [key('map'), { is: 'must', key: 'k' }],
  ),
);
const anyRows = fc.oneof({ arbitrary: removableRows, weight: 5 }, fc.constant([key('now')]));
const below = (...steps) => anyRows.map((rows) => [...rows, ...steps]);
const anyGap = fc.oneof(
  inList(fc.constantFrom({ is: 'append' }, { is: 'before', index: 0 })),
  fc.constantFrom([key('map'), key('added')], [key('entities'), key(20)]),
);

const setting = (steps, value) => ({
  name: `setval ${value}`,
  steps,
  value,
  updater: (run) => s.setval(pathFor(steps), value(run)),
  plain(draft, run) {
    const given = value(run);
    mutate(steps, () => (given === s.NONE ? REMOVE : run.own(given)), draft);
  },
});

const transforming = (steps, pure, change = pure) => ({
  name: String(pure),
  steps,
  pure,
  updater: () => s.transform(pathFor(steps), pure),
  plain: (draft) => mutate(steps, change, draft),
});

const inc = (n) => n + 1;
const byId = (left, right) => left.id - right.id;

/** A new row, a frozen one, one of the old state, or a draft that the recipe holds. */
const anyRowValue = fc.oneof(
  fc.constantFrom(
    (run) => run.given(rowOf(run.newId())),
    (run) => run.given(immer.freeze(rowOf(run.newId()), true)),
  ),
  fc.nat(3).map((index) => (run) => run.held[index] ?? run.given(rowOf(run.newId()))),
  fc
    .nat(3)
    .map((index) => (run) => ({ ...rowOf(run.newId()), meta: run.held[index]?.meta ?? { n: 0 } })),
);

const anyPathEdit = fc.oneof(
  below(key('n')).map((steps) => transforming(steps, inc)),
  below(key('meta'), key('n')).map((steps) => transforming(steps, inc)),
  below(key('tags'), { is: 'append' }).map((steps) => setting(steps, () => 0)),
  removableRows.map((steps) => setting(steps, () => s.NONE)),
  fc.tuple(fc.oneof(anyRows, anyGap), anyRowValue).map((args) => setting(...args)),
  fc.tuple(anyGap, fc.nat(3)).map(([steps, at]) => setting(steps, (run) => run.oldRow(at))),
  anyList.map((steps) => setting(steps, (run) => run.given([rowOf(run.newId())]))),
  fc.nat(3).map((member) => setting([key('set'), { is: 'add' }], () => member)),
  fc.tuple(removableRows, fc.nat(4)).map(([steps, id]) =>
    transforming(
      steps,
      (row) => (row.id === id ? s.NONE : { ...row, n: row.n + 1 }),
      (row) => (row.id === id ? REMOVE : (row.n++, row)),
    ),
  ),
  anyList.map((steps) =>
    transforming(
      steps,
      (list) => list.toReversed(),
      (list) => list.reverse(),
    ),
  ),
  anyList.map((steps) =>
    transforming(
      steps,
      (list) => list.toSorted(byId),
      (list) => list.sort(byId),
    ),
  ),
  fc
    .tuple(
      inList(oneElement),
      inList(
        fc.oneof(
          oneElement.filter(({ is }) => is !== 'must'),
          fc.constant({ is: 'append' }),
        ),
      ),
    )
    .map(([from, to]) => ({
      name: `move to ${JSON.stringify(to)}`,
      steps: from,
      updater: () => s.move(pathFor(from), pathFor(to)),
      plain: (draft) => moveItem(from, to, draft),
    })),
);

const anyEdit = fc.oneof(
  { arbitrary: anyPathEdit, weight: 3 },
  fc.array(anyPathEdit, { minLength: 2, maxLength: 3 }).map((stages) => ({
    stages,
    updater: (run) => s.flow(stages.map((stage) => stage.updater(run))),
  })),
);

/** Each makes the edit, by the function of its name if that can say it. */
const BRIDGES = {
  updateDraft: (edit, draft, run) => updateDraft(edit.updater(run), draft),
  caseReducer: (edit, draft, run) => caseReducer(() => edit.updater(run))(draft, {}),
  'a draft function'(edit, draft, run) {
    if (edit.value) setvalDraft(pathFor(edit.steps), edit.value(run), draft);
    else if (edit.pure) transformDraft(pathFor(edit.steps), edit.pure, draft);
    else BRIDGES.updateDraft(edit, draft, run);
  },
  focusReducer(edit, draft, run) {
    if (edit.pure) focusReducer(() => pathFor(edit.steps), edit.pure)(draft, {});
    else BRIDGES.caseReducer(edit, draft, run);
  },
};

const listIn = (steps, draft) => holdersOf([...steps, undefined], draft)[0];

const PLAIN = {
  hold: (draft, run, { list, at }) =>
    listIn(list, draft)[at] && run.held.push(listIn(list, draft)[at]),
  'hold another': (draft, run, { at }) =>
    run.held.push([draft.now, draft.entities[6], draft.map.get('k')][at] ?? draft.now),
  'write to a held row': (_, run, { at }) => run.held[at] && run.held[at].n++,
  'write below a held row': (_, run, { at }) => run.held[at] && run.held[at].meta.n++,
  'store a held row': (draft, run, { list, at }) =>
    run.held[at] && listIn(list, draft).push(run.held[at]),
  write: (draft, _, { list, at }) => listIn(list, draft)[at] && listIn(list, draft)[at].meta.n++,
  'write to every row'(draft) {
    for (const row of [...draft.a, ...draft.deep.b, ...draft.map.values(), draft.now])
      row.tags.push(-1);
  },
  count: (draft) => draft.count++,
  reverse: (draft, _, { list }) => listIn(list, draft).reverse(),
  sort: (draft, _, { list }) => listIn(list, draft).sort(byId),
  filter: (draft, _, { at }) => (draft.a = draft.a.filter(({ id }) => id !== at)),
  'add an entity': (draft, run) => adapter.addOne(draft, { ...rowOf(run.newId()), isPlain: true }),
  'update an entity': (draft) => adapter.updateOne(draft, { id: 7, changes: { n: 9 } }),
  'remove an entity': (draft) => adapter.removeOne(draft, 6),
};

/** A failing case is printed without its functions. */
const readable = (action) => ({ ...action, [fc.toStringMethod]: () => JSON.stringify(action) });

const anyAction = fc
  .oneof(
    fc.record({ edit: anyEdit, bridge: fc.constantFrom(...Object.keys(BRIDGES)) }),
    fc.record({
      plain: fc.constantFrom(...Object.keys(PLAIN), 'hold', 'hold'),
      list: anyList,
      at: fc.nat(3),
    }),
    fc.record({ produce: fc.nat(3) }),
  )
  .map(readable);

class Skip extends Error {}

/** What a recipe has at hand. */
function runOn(state) {
  let id = 10;
  const given = [];
  return {
    oldRow(at) {
      this.storesOldRow = true;
      return state.a[at];
    },
    held: [],
    given: (value) => (given.push([value, fingerprint(value)]), value),
    changedValues: () => given.filter(([value, before]) => fingerprint(value) !== before),
    newId: () => id++,
    /** The oracle's own copy of a value, so that it too can mutate what it stores. Drafts stay. */
    own: function own(value) {
      if (Object(value) !== value || immer.isDraft(value)) return value;
      if (Array.isArray(value)) return value.map(own);
      return Object.fromEntries(Object.entries(value).map(([name, child]) => [name, own(child)]));
    },
  };
}

/** A call that reaches one object in two ways reads the same value through both, unlike a recipe. */
function reachesTwice({ stages, steps }, draft) {
  const inTwoPlaces = (all) => new Set(all).size < all.length;
  const rows = stages
    ? [
        ...draft.a,
        ...draft.deep.b,
        ...Object.values(draft.entities),
        ...draft.map.values(),
        draft.now,
      ]
    : holdersOf(
        [
          ...steps.filter(
            (step) =>
              !['n', 'meta', 'tags'].includes(step.key) &&
              !['append', 'before', 'add'].includes(step.is),
          ),
          undefined,
        ],
        draft,
      );
  return inTwoPlaces(rows.flatMap((row) => (row?.meta ? [row, row.meta] : [])));
}

function act({ edit, bridge, plain, produce, ...args }, draft, run, isOracle) {
  if (plain) return PLAIN[plain](draft, run, args);
  if (edit && !isOracle) return BRIDGES[bridge](edit, draft, run);
  if (!edit) {
    // This gives new rows, so it is for a recipe that holds none.
    if (run.held.length > 0) return;
    if (isOracle) return draft.a[produce] && draft.a[produce].n++;
    return (draft.a = produceAt(s.must(produce), (row) => void row.n++, draft.a));
  }
  for (const stage of edit.stages ?? [edit]) {
    if (reachesTwice(edit, draft)) throw new Skip();
    stage.plain(draft, run);
  }
}

/** Immer 11.0 and 11.1 give the patches of an edited draft to the old value, if that comes back to its key. */
const MISTAKES_OLD_ROWS = ['11.0', '11.1'].includes(process.env.IMMER);

test('Immer itself is wrong about the patches of an old row, in just the versions that leave those out', () => {
  const state = { rows: [{ n: 0 }] };
  const [next, patches] = immer.produceWithPatches(state, ({ rows }) => {
    rows[0].n++;
    rows.unshift(state.rows[0]);
  });
  expect(fingerprint(immer.applyPatches(state, patches)) !== fingerprint(next)).toBe(
    MISTAKES_OLD_ROWS,
  );
});

test('so it is about a row that a list holds twice, once an edited one has moved and the other has its key', () => {
  const twice = { n: 0 };
  const state = { rows: [twice, { n: 5 }, twice] };
  const [next, patches] = immer.produceWithPatches(state, ({ rows }) => {
    [rows[0], rows[1], rows[2]] = [rows[1], rows[2], rows[0]];
    rows[1].n++;
  });
  expect(fingerprint(immer.applyPatches(state, patches)) !== fingerprint(next)).toBe(
    MISTAKES_OLD_ROWS,
  );
});

/** Whether the row that is there twice is edited at a new index, and unedited at an old one. */
function isTwinBack({ deep: { b: before } }, { deep: { b: after } }) {
  const [twice] = before;
  const isMovedAndEdited = (row, at) =>
    row.id === twice.id && row !== twice && before[at] !== twice;
  return (
    after.some(isMovedAndEdited) && after.some((row, at) => row === twice && before[at] === twice)
  );
}

/** The new state, or the way in which it or its patches are wrong. */
function outcomeOf(actions, { isFrozen, autoFreeze }, isOracle) {
  const state = isFrozen ? immer.freeze(initial(), true) : initial();
  const run = runOn(state);
  const [next, patches, inverse] = new immer.Immer({ autoFreeze }).produceWithPatches(
    state,
    (draft) => actions.forEach((action) => act(action, draft, run, isOracle)),
  );
  const checksPatches = !(MISTAKES_OLD_ROWS && (run.storesOldRow || isTwinBack(state, next)));
  const faults = {
    'a draft is left': everythingIn(next).some(immer.isDraft),
    'the old state changed': fingerprint(state) !== fingerprint(initial()),
    "the caller's value changed": run.changedValues().length > 0,
    'the patches are wrong':
      checksPatches && sorted(immer.applyPatches(state, patches)) !== sorted(next),
    'the inverse is wrong':
      checksPatches && sorted(immer.applyPatches(next, inverse)) !== sorted(state),
  };
  return { state, next, faults: Object.keys(faults).filter((name) => faults[name]) };
}

/** Patches do not keep the order of a Map. */
const sorted = (state) => fingerprint({ ...state, map: new Map([...state.map].sort()) });

/** The places in the result that hold an object of the old state. */
const sharedPlaces = ({ state, next }) => {
  const old = new Set(everythingIn(state).filter((value) => Object(value) === value));
  const walk = (value, place) =>
    old.has(value)
      ? [place]
      : childrenOf(value).flatMap(([name, child]) => walk(child, `${place}${name}/`));
  return walk(next, '/');
};

function checkRecipes() {
  const counts = { compared: 0, 'wrong in Immer': 0 };
  const actions = fc.array(anyAction, { minLength: 2, maxLength: 8 });
  forAll(
    RUNS,
    actions,
    fc.record({ isFrozen: fc.boolean(), autoFreeze: fc.boolean() }),
    (all, host) => {
      let expected;
      try {
        expected = outcomeOf(all, host, true);
      } catch (error) {
        if (error instanceof Skip) return;
      }
      // The recipe fails without us, so there is nothing to compare with.
      if (!expected || expected.faults.length > 0) return void counts['wrong in Immer']++;
      const actual = outcomeOf(all, host, false);
      expect(fingerprint(actual.next)).toBe(fingerprint(expected.next));
      expect(actual.faults).toEqual([]);
      const shared = sharedPlaces(actual);
      expect(
        sharedPlaces(expected).filter((place) => !shared.some((each) => place.startsWith(each))),
      ).toEqual([]);
      counts.compared++;
    },
  );
  console.log(`Immer ${process.env.IMMER ?? 'latest'}:`, counts);
  expect(counts.compared).toBeGreaterThan(runsOf(RUNS) * 0.7);
}

test('bridge calls among plain writes give what the plain recipe gives', checkRecipes);

// It cannot be turned off again, so this comes last.
describe.runIf('enableArrayMethods' in immer)('with enableArrayMethods', () => {
  test('they do too', () => {
    immer.enableArrayMethods();
    checkRecipes();
  });
});
