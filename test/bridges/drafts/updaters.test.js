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
  flow(setval(['prefs', 'a', 'n'], 2), false, setval(['todo', FIRST], NONE)),
  transform(['todo', upsert(isThird), nilToVal({ id: 2 }), 'id'], inc),
  transform(['tags', contains('a')], (has) => !has),
  move(['todo', FIRST], ['done', AFTER_ELEM]),
  mergeDeep({ prefs: { a: { m: 2 }, b: { n: 1 } }, tags: NONE }),
  setval(fieldPath('prefs.list[0].n'), 1),
  move(['todo', 0], ['todo', 1]),
  move(['todo', 1], ['tags', FIRST]),
  setval(fieldPath('done[2][n]', { pad: true }), 1),
  transform(
    ['prefs', 'a'],
    assign(({ n }) => ({ m: n })),
  ),
  flow(['a', 'b'].map((tag) => setval(['tags', AFTER_ELEM], tag))),
  transform('todo', reconcile([{ id: 0 }, { id: 1 }, { id: 2 }], { key: 'id' })),
  reconcile(initial()),
  convert(['todo', ALL, 'id'], String),
])('an everyday update gives on a draft what it gives on plain state, case %#', (update) => {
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
