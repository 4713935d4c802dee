import { beforeEach, expect, test } from 'vitest';
import { WITHOUT_HERMES, forHermes } from '../support/hermes.js';
import { read } from '../support/sources.js';

beforeEach(({ skip }) => skip(Boolean(WITHOUT_HERMES), WITHOUT_HERMES));

test('on Hermes, every recorded case gives the result that Specter gave', async () => {
  const lines = read('test/conformance/cases.jsonl').trim().split('\n');
  const run = await forHermes(
    'conformance',
    `import * as library from 'specter-ts';
    import { resultOf } from './test/conformance/replay.js';
    const results = ${JSON.stringify(lines)}.map((line) => resultOf(library, JSON.parse(line)));
    console.log(JSON.stringify({ engine: typeof HermesInternal, results }));`,
  );
  expect(await run()).toEqual({
    engine: 'object',
    results: lines.map((line) => JSON.parse(line).result),
  });
});

test('on Hermes, a Redux Toolkit slice gives new states that share with the old', async () => {
  const run = await forHermes(
    'slice',
    `import { configureStore, createSlice } from '@reduxjs/toolkit';
    import { AFTER_ELEM, ALL, NONE, find, move, setval, transform } from 'specter-ts';
    import { setvalDraft } from 'specter-ts/immer';
    import { caseReducer, createPathSelector } from 'specter-ts/redux';
    const { actions, reducer } = createSlice({
      name: 'board',
      initialState: { todos: [{ id: 1, done: false }, { id: 2, done: false }], user: { name: 'Ada' } },
      reducers: {
        add: caseReducer((id) => setval(['todos', AFTER_ELEM], { id, done: false })),
        toggle: caseReducer((id) => transform(['todos', find((todo) => todo.id === id), 'done'], (done) => !done)),
        lift: caseReducer((index) => move(['todos', index], ['todos', 0])),
        tidy(draft) {
          const held = draft.todos[2];
          setvalDraft(['todos', ALL, (todo) => todo.done], NONE, draft);
          held.id *= 10;
        },
      },
    });
    const store = configureStore({ reducer });
    const first = store.getState();
    for (const action of [actions.add(3), actions.toggle(1), actions.lift(2), actions.tidy()]) store.dispatch(action);
    const last = store.getState();
    store.dispatch(actions.toggle(7));
    const ids = createPathSelector(['todos', ALL, 'id']);
    const same = [last.user === first.user, store.getState() === last, ids(last) === ids({ ...last })];
    console.log(JSON.stringify({ before: ids(first), after: ids(last), same }));`,
  );
  expect(await run()).toEqual({ before: [1, 2], after: [3, 20], same: [true, true, true] });
});
