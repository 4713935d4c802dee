// Random edits. Each has an `updater` for the bridges, and a `plain` version that mutates the draft.

import fc from 'fast-check';
import { freeze, isDraft } from 'immer';
import * as s from 'specter-ts';
import { REMOVE, Skip, matchesOf, moveItem, mutate, pathFor } from './oracle.js';
import { DEFAULT_META, Money, copyOf, rowOf, rowWithDefaults, rowWithInstance } from './state.js';

const key = (name) => ({ is: 'key', key: name });

export const anyList = fc.constantFrom([key('a')], [key('deep'), key('b')]);

const byIndex = fc.oneof(
  fc.record({ is: fc.constant('must'), key: fc.nat(3) }),
  fc.record({ is: fc.constantFrom('index', 'keypath'), key: fc.nat(1) }),
);
const oneElement = fc.oneof(
  fc.record({ is: fc.constant('at'), index: fc.integer({ min: -2, max: 3 }) }),
  fc.record({ is: fc.constant('end'), index: fc.constantFrom(0, -1) }),
  fc.record({ is: fc.constantFrom('find', 'findFields', 'findLast'), id: fc.nat(5) }),
  fc.record({ is: fc.constant('findLast'), odd: fc.nat(1) }),
  { arbitrary: byIndex, weight: 2 },
);
const someElements = fc.oneof(
  { arbitrary: oneElement, weight: 6 },
  { arbitrary: fc.record({ is: fc.constant('where'), odd: fc.nat(1) }), weight: 2 },
  { arbitrary: fc.constant({ is: 'all' }), weight: 2 },
  fc.record({ is: fc.constant('nthpath'), key: fc.nat(1) }),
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
const besideRow = fc.record({ is: fc.constant('beside'), id: fc.nat(5), offset: fc.nat(1) });
const anyGap = fc.oneof(
  inList(besideRow),
  inList(fc.constantFrom({ is: 'append' }, { is: 'before', index: 0 })),
  fc.constantFrom([key('map'), key('added')], [key('entities'), key(20)]),
);

/** The rows that recipes hold most often. Only keys lead to them. */
const likelyHeldRow = fc.oneof(
  fc.constant([key('now')]),
  fc.nat(1).map((index) => [key('a'), { is: 'must', key: index }]),
);

/** The oracle stores its own copy of a value, so that it too can mutate it. What the recipe holds is kept. */
const ownCopy = (value, { held }) =>
  copyOf(value, (part) => isDraft(part) || held.some((row) => part === row || part === row.meta));

const setting = (steps, value, own = ownCopy) => ({
  name: `setval ${value}`,
  steps,
  value,
  updater: (run) => s.setval(pathFor(steps), value(run)),
  plain(draft, run) {
    const given = value(run);
    mutate(steps, () => (given === s.NONE ? REMOVE : own(given, run)), draft);
  },
});

const transforming = (steps, pure, change = pure) => ({
  name: String(pure),
  steps,
  pure,
  updater: () => s.transform(pathFor(steps), pure),
  plain: (draft) => mutate(steps, change, draft),
});

/**
 * In a function's result, an object of the old state counts as that part of the state, moved. So a
 * caller who means a fresh use of the object has to pass the updater to the bridge directly.
 */
const storingOldObject = (edit) => ({ ...edit, storesOldObject: true });

const inc = (n) => n + 1;
export const byId = (left, right) => left.id - right.id;

const anyNewRow = fc.constantFrom(
  (run) => run.given(rowOf(run.newId())),
  (run) => run.given(rowWithInstance(run.newId())),
);

/** A frozen row, a draft that the recipe holds, or a new row with a part of such a draft. */
const anyExistingRow = fc.oneof(
  fc.constant((run) => run.given(freeze(rowOf(run.newId()), true))),
  fc.nat(3).map((index) => (run) => run.held[index] ?? run.given(rowOf(run.newId()))),
  fc
    .nat(3)
    .map((index) => (run) => ({ ...rowOf(run.newId()), meta: run.held[index]?.meta ?? { n: 0 } })),
);

const anyMove = fc
  .tuple(
    inList(oneElement),
    inList(fc.oneof(oneElement, byIndex, besideRow, fc.constant({ is: 'append' }))),
  )
  .map(([from, to]) => ({
    name: 'move',
    to,
    steps: from,
    updater: () => s.move(pathFor(from), pathFor(to)),
    plain: (draft) => moveItem(from, to, draft),
  }));

const newRowFrom = (row) =>
  s.pipe(row, s.setval('id', 99), s.setval('meta', { n: 0 }), s.setval('tags', []));

/** Callbacks that call core operations, each with the mutation that it stands for. */
const CORE_CALLBACKS = [
  [
    (list) => [...list.slice(0, 1).map(newRowFrom), ...list],
    (list) => (list.unshift(...list.slice(0, 1).map((row) => newRowFrom(copyOf(row)))), list),
  ],
  [
    (list) => [...list, ...list.slice(-1).map(newRowFrom)],
    (list) => (list.push(...list.slice(-1).map((row) => newRowFrom(copyOf(row)))), list),
  ],
  [(list) => s.setval(s.FIRST, s.NONE, list), (list) => (list.shift(), list)],
];

/** Edits that store no object which the caller already had. */
export const anySelfContainedEdit = fc.oneof(
  below(key('n')).map((steps) => transforming(steps, inc)),
  below(key('meta'), key('n')).map((steps) => transforming(steps, inc)),
  below(key('tags'), { is: 'append' }).map((steps) => setting(steps, () => 0)),
  removableRows.map((steps) => setting(steps, () => s.NONE)),
  fc.tuple(fc.oneof(anyRows, anyGap), anyNewRow).map((args) => setting(...args)),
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
    .tuple(anyList, fc.constantFrom(...CORE_CALLBACKS))
    .map(([steps, callbacks]) => transforming(steps, ...callbacks)),
  { arbitrary: anyMove, weight: 2 },
);

function selectionOf(row) {
  return { rows: [row], picked: new Set([row]), selected: row };
}

const anyStage = fc.oneof(
  { arbitrary: anySelfContainedEdit, weight: 13 },
  fc
    .tuple(fc.oneof(anyRows, anyGap), anyExistingRow)
    .map((args) => ({ ...setting(...args), mayStoreHeldRow: true })),
  fc.tuple(anyGap, fc.nat(3)).map(([steps, at]) => ({
    ...storingOldObject(setting(steps, (run) => run.oldRow(at))),
    oldRowIndex: at,
  })),
  fc
    .oneof(anyRows, likelyHeldRow)
    .map((steps) =>
      storingOldObject(setting(steps, (run) => run.given(rowWithDefaults(run.newId())))),
    ),
  fc.constantFrom(
    setting([key('price')], (run) => new Money(run.newId())),
    transforming([key('price')], () => new Money(2)),
    setting(
      [key('selection')],
      (run) => selectionOf(rowOf(run.newId())),
      (given) => given,
    ),
  ),
);

/** Stores a value that equals the present one. It reads the draft, so it cannot be part of a `flow`. */
const anyEqualValue = likelyHeldRow.map((steps) =>
  setting(steps, (run) => {
    const [row] = matchesOf(steps, run.draft);
    if (!row) throw new Skip();
    return run.given(copyOf(row));
  }),
);

const anyConstantAgain = likelyHeldRow.map((steps) =>
  storingOldObject(setting([...steps, key('meta')], () => DEFAULT_META)),
);

const flowOf = (stages) => ({
  stages,
  storesOldObject: stages.some((stage) => stage.storesOldObject),
  updater: (run) => s.flow(stages.map((stage) => stage.updater(run))),
});

const KEY_STEPS = ['key', 'must', 'index', 'keypath', 'append'];

/** A stage that `flow` runs in a batch. Some remove a key of the Map, and some add that key again. */
const anyBatchedStage = fc.oneof(
  {
    arbitrary: anyStage.filter(
      ({ to, steps }) => !to && steps.every(({ is }) => KEY_STEPS.includes(is)),
    ),
    weight: 3,
  },
  fc
    .tuple(
      fc.constantFrom('k', 'added'),
      fc.oneof(
        anyNewRow,
        fc.constant(() => s.NONE),
      ),
    )
    .map(([name, value]) => setting([key('map'), key(name)], value)),
);

export const anyEdit = fc.oneof(
  { arbitrary: anyStage, weight: 12 },
  { arbitrary: fc.array(anyStage, { minLength: 2, maxLength: 3 }).map(flowOf), weight: 4 },
  { arbitrary: fc.array(anyBatchedStage, { minLength: 2, maxLength: 5 }).map(flowOf), weight: 3 },
  anyEqualValue,
  anyConstantAgain,
);
