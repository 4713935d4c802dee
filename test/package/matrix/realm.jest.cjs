// Jest runs tests in a realm of their own, while `response.json()` makes its objects in Node's.

const { configureStore } = require('@reduxjs/toolkit');
const { createApi, fakeBaseQuery } = require('@reduxjs/toolkit/query');
const { FIRST } = require('specter-ts');
const { setvalDraft, updateDraft } = require('specter-ts/immer');

async function cacheOf(json) {
  const queryFn = async () => ({ data: await new Response(json).json() });
  const api = createApi({
    baseQuery: fakeBaseQuery(),
    endpoints: (build) => ({ list: build.query({ queryFn }) }),
  });
  const store = configureStore({
    reducer: { api: api.reducer },
    middleware: (defaults) => defaults().concat(api.middleware),
  });
  await store.dispatch(api.endpoints.list.initiate());
  const read = () => api.endpoints.list.select()(store.getState()).data;
  expect(read()).not.toBeInstanceOf(Object);
  return {
    update: (recipe) => store.dispatch(api.util.updateQueryData('list', undefined, recipe)),
    text: () => JSON.stringify(read()),
  };
}

test('undoing one optimistic update leaves a later one', async () => {
  const { update, text } = await cacheOf('{"rows":[{"done":false},{"done":false}]}');
  const first = update((draft) => setvalDraft(['rows', FIRST, 'done'], true, draft));
  update((draft) => setvalDraft(['rows', 1, 'done'], true, draft));
  first.undo();
  expect(text()).toBe('{"rows":[{"done":false},{"done":true}]}');
});

test('an updater may spread the state', async () => {
  const { update, text } = await cacheOf('{"n":0}');
  update((draft) => updateDraft((state) => ({ ...state, n: 1 }), draft));
  expect(text()).toBe('{"n":1}');
});
