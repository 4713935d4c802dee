import { produce } from 'immer';
import { setvalDraft, transformDraft, updateDraft } from 'specter-ts/immer';
import { caseReducer } from 'specter-ts/redux';
import { expect, test } from 'vitest';
import {
  AFTER_ELEM,
  ALL,
  FIRST,
  NONE,
  assign,
  contains,
  convert,
  fieldPath,
  flow,
  inc,
  locate,
  mergeDeep,
  move,
  nilToVal,
  reconcile,
  setval,
  transform,
  upsert,
} from '../../support/library.js';
import { fingerprint } from '../../support/fingerprint.js';

const initial = () => ({
  todo: [{ id: 1 }, { id: 2 }],
  done: [],
  tags: ['a'],
  prefs: { a: { n: 1 } },
});
const isThird = ({ id }) => id === 3;

test.each([
  [
    'a flow with a skipped stage',
    flow(setval(['prefs', 'a', 'n'], 2), false, setval(['todo', FIRST], NONE)),
  ],
  ['upsert with a default', transform(['todo', upsert(isThird), nilToVal({ id: 2 }), 'id'], inc)],
  ['a toggle through contains', transform(['tags', contains('a')], (has) => !has)],
  ['a move to the end of another list', move(['todo', FIRST], ['done', AFTER_ELEM])],
  ['mergeDeep', mergeDeep({ prefs: { a: { m: 2 }, b: { n: 1 } }, tags: NONE })],
  ['a fieldPath that creates a list', setval(fieldPath('prefs.list[0].n'), 1)],
  ['a move within one list', move(['todo', 0], ['todo', 1])],
  ['a move onto an element of another list', move(['todo', 1], ['tags', FIRST])],
  ['a padded fieldPath', setval(fieldPath('done[2][n]', { pad: true }), 1)],
  [
    'assign with a function',
    transform(
      ['prefs', 'a'],
      assign(({ n }) => ({ m: n })),
    ),
  ],
  ['a flow of appends', flow(['a', 'b'].map((tag) => setval(['tags', AFTER_ELEM], tag)))],
  [
    'reconcile by key',
    transform('todo', reconcile([{ id: 0 }, { id: 1 }, { id: 2 }], { key: 'id' })),
  ],
  ['reconcile with equal data', reconcile(initial())],
  ['convert', convert(['todo', ALL, 'id'], String)],
])('%s returns and shares the same on a draft as on plain state', (_, update) => {
  const state = initial();
  const writes = [
    (draft) => updateDraft(update, draft),
    (draft) => caseReducer(() => update)(draft, {}),
  ];
  for (const write of writes)
    expect(fingerprint(produce(state, write), state)).toBe(fingerprint(update(state), state));
});

test('the new navigators work in the draft functions, and a moved item can be edited', () => {
  const state = initial();
  const next = produce(state, (draft) => {
    setvalDraft(['todo', upsert(isThird)], { id: 3 }, draft);
    transformDraft([fieldPath('tags'), contains('b')], (has) => !has, draft);
    setvalDraft(fieldPath('grid[0][0]'), 1, draft);
    updateDraft(move(['todo', FIRST], ['done', AFTER_ELEM]), draft);
    draft.done[0].id = 9;
    expect(locate(['done', ALL, 'id'])(draft)).toEqual([
      { keys: ['done', 0, 'id'], value: 9, exact: true },
    ]);
  });
  expect(next).toMatchObject({
    todo: [{ id: 2 }, { id: 3 }],
    done: [{ id: 9 }],
    tags: ['a', 'b'],
    grid: [[1]],
  });
  expect(state).toEqual(initial());
});
