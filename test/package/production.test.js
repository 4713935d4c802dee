import { expect, test } from 'vitest';
import { runModule } from '../support/commands.js';

test("the bridges read the drafts of Immer's production build", async () => {
  const source = `
    process.env.NODE_ENV = 'production';
    const load = (await import('node:module')).createRequire(process.cwd() + '/');
    const { createSlice } = load('@reduxjs/toolkit');
    const { ALL, setval } = load('specter-ts');
    const { reducer, actions } = createSlice({
      name: 'app',
      initialState: { todos: [{ done: false }], user: '' },
      reducers: {
        rename: load('specter-ts/redux').caseReducer((name) => setval('user', name)),
        finish: (draft) => load('specter-ts/immer').setvalDraft(['todos', ALL, 'done'], true, draft),
      },
    });
    console.log(JSON.stringify([actions.rename('Ann'), actions.finish()].reduce(reducer, undefined)));`;
  expect(JSON.parse(await runModule(source))).toEqual({ todos: [{ done: true }], user: 'Ann' });
});
