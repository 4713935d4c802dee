// Runs each edit as a plain recipe and through every bridge function, and reports what differs.
// The libraries are handed in, since each cell of the matrix loads them its own way.

import { fingerprint } from '../../support/fingerprint.js';

const initial = () => ({
  user: 'Ann',
  count: 0,
  todos: [1, 2, 3].map((id) => ({ id, done: false, tags: [] })),
  nested: { settings: { volume: 1 }, other: {} },
  map: new Map([
    ['a', { n: 1 }],
    ['b', { n: 1 }],
  ]),
  set: new Set([
    { n: 1, tags: [] },
    { n: 5, tags: [] },
  ]),
});

const inc = (n) => n + 1;

/** For each edit: the recipe, then the path and function that say the same, and the draft to start at. */
const editsFor = ({ AFTER_ELEM, ALL, FIRST, MAP_VALS, NONE, NONE_ELEM }) => ({
  key: [(draft) => (draft.user = 'Bo'), 'user', () => 'Bo'],
  'removed key': [(draft) => delete draft.user, 'user', () => NONE],
  'deep key': [(draft) => draft.nested.settings.volume++, ['nested', 'settings', 'volume'], inc],
  'nested draft': [
    (draft) => draft.nested.settings.volume++,
    ['settings', 'volume'],
    inc,
    'nested',
  ],
  elements: [
    (draft) => draft.todos.forEach((todo) => (todo.done = true)),
    ['todos', ALL, 'done'],
    () => true,
  ],
  append: [(draft) => draft.todos.push({ id: 9 }), ['todos', AFTER_ELEM], () => ({ id: 9 })],
  'removed element': [(draft) => draft.todos.shift(), FIRST, () => NONE, 'todos'],
  reverse: [(draft) => draft.todos.reverse(), 'todos', (todos) => [...todos].reverse()],
  'Map values': [(draft) => draft.map.forEach((value) => value.n++), ['map', MAP_VALS, 'n'], inc],
  'Map key': [(draft) => draft.map.delete('a'), 'a', () => NONE, 'map'],
  'Set members': [(draft) => draft.set.forEach((member) => member.n++), ['set', ALL, 'n'], inc],
  'new member': [(draft) => draft.set.add('new'), NONE_ELEM, () => 'new', 'set'],
  'no-op': [() => {}, ['todos', ALL, 'id'], (id) => id],
});

const PRELUDES = {
  untouched: () => {},
  touched(draft) {
    draft.count++;
    draft.todos[1].tags.push('tag');
    draft.nested.settings.volume = 7;
    draft.map.get('b').n = 7;
    [...draft.set][1].tags.push('tag');
  },
};

const writersFor = ({ main, immer, redux }) => ({
  transformDraft: (path, edit, draft) => immer.transformDraft(path, edit, draft),
  updateDraft: (path, edit, draft) =>
    immer.updateDraft((old) => main.transform(path, edit, old), draft),
  caseReducer: (path, edit, draft) =>
    redux.caseReducer(() => main.transform(path, edit))(draft, {}),
  focusReducer: (path, edit, draft) => redux.focusReducer(() => path, edit)(draft, {}),
  produceAt: (path, edit, draft) => immer.updateDraft(immer.produceAt(path, edit), draft),
  // These only read the draft, so what they give is written by another.
  withPatches(path, edit, draft) {
    const [next] = immer.withPatches(main.transform(path, edit), draft);
    immer.updateDraft(() => next, draft);
  },
  createPathSelector(path, edit, draft) {
    const [present] = redux.createPathSelector([])(draft);
    immer.setvalDraft([], main.transform(path, edit, present), draft);
  },
  setvalDraft(path, edit, draft) {
    const [key] = [path].flat();
    const whole = main.transform(path, edit, redux.createPathSelector([])(draft)[0]);
    if (typeof key === 'string') immer.setvalDraft(key, main.getIn(whole, [key], main.NONE), draft);
    else immer.setvalDraft(path, edit(), draft);
  },
});

/** A host is Immer or Redux Toolkit, as a function that runs a recipe on a state. */
function hostsFor({ ownImmer, toolkits }) {
  const hosts = { Immer: ownImmer.produce };
  ownImmer.enableMapSet();
  for (const [name, toolkit] of Object.entries(toolkits)) {
    hosts[name] = (state, recipe) => {
      const slice = toolkit.createSlice({ name: 'app', initialState: {}, reducers: { recipe } });
      return slice.reducer(state, slice.actions.recipe());
    };
  }
  return hosts;
}

function faultIn(host, isFrozen, prelude, recipe, write) {
  const outcomeOf = (change) => {
    const state = isFrozen ? host(initial(), () => {}) : initial();
    const next = host(state, (draft) => void (prelude(draft), change(draft)));
    if (fingerprint(state) !== fingerprint(initial())) return 'the old state changed';
    // This text also shows what is shared with the old state, and so a no-op.
    return fingerprint(next, state);
  };
  try {
    const [expected, actual] = [outcomeOf(recipe), outcomeOf(write)];
    return expected === actual ? undefined : `${actual}, not ${expected}`;
  } catch (error) {
    return String(error);
  }
}

/** Recipes that rest on a draft's private state: each with a plain way to store, or with a bridge. */
const STORIES = {
  'a stored value is mutated later'(draft, store) {
    store(draft, 'nested', () => ({ settings: draft.nested.other, list: [{ n: 0 }] }));
    draft.nested.list[0].n++;
    draft.nested.settings.n = 1;
  },
  'the old value stays in the history'(draft, store) {
    draft.past = [draft.nested];
    store(draft, 'nested', () => ({ settings: { volume: 2 }, other: {} }));
  },
  'a held value is replaced'(draft, store) {
    const held = draft.nested.settings;
    store(draft.nested, 'settings', () => ({ volume: 2 }));
    held.volume = 3;
  },
  'a Map gets a value'(draft, store) {
    store(draft.map, 'c', () => ({ inner: { n: 0 } }));
    draft.map.get('c').inner.n++;
  },
};

const storePlainly = (holder, key, make) =>
  holder instanceof Map ? holder.set(key, make()) : (holder[key] = make());

function checkStories(host, { main, immer, redux }, check) {
  const stores = {
    setvalDraft: (holder, key, make) => immer.setvalDraft(key, make(), holder),
    caseReducer: (holder, key, make) =>
      redux.caseReducer(() => main.setval(key, make()))(holder, {}),
  };
  for (const [name, store] of Object.entries(stores)) {
    for (const [title, story] of Object.entries(STORIES)) {
      const [plain, bridged] = [storePlainly, store].map((way) => (draft) => story(draft, way));
      for (const isFrozen of [true, false])
        check(
          [title, name],
          faultIn(host, isFrozen, () => {}, plain, bridged),
        );
    }
    // Without the short cut the value would be copied, so this also shows that the probe has passed.
    const state = host(initial(), () => {});
    const next = host(state, (draft) => {
      store(draft, 'old', () => state.todos);
      store(draft, 'edited', () => state.todos);
      draft.edited[0].done = true;
    });
    const isShared = next.old === state.todos && next.edited[1] === state.todos[1];
    check(
      ['stored by reference', name],
      !(isShared && next.edited[0].done) && fingerprint(next, state),
    );
  }
}

function checkAdapter(toolkit, { main, redux }, check) {
  const adapter = toolkit.createEntityAdapter();
  const state = adapter.addOne(adapter.getInitialState(), { id: 1, n: 0 });
  const next = toolkit.createNextState(state, (draft) => {
    redux.caseReducer(() => main.transform(['entities', main.MAP_VALS, 'n'], inc))(draft, {});
    adapter.addOne(draft, { id: 2, n: 0 });
  });
  const text = JSON.stringify(next.entities);
  check(['the entity adapter'], text !== '{"1":{"id":1,"n":1},"2":{"id":2,"n":0}}' && text);
}

export function runScenarios(libraries) {
  const faults = [];
  let count = 0;
  const check = (labels, fault) => {
    count++;
    if (fault) faults.push(`${labels.join(', ')}: ${fault}`);
  };
  for (const [hostName, host] of Object.entries(hostsFor(libraries))) {
    for (const [editName, [recipe, path, edit, key]] of Object.entries(editsFor(libraries.main))) {
      for (const [writerName, writer] of Object.entries(writersFor(libraries))) {
        const write = (draft) => writer(path, edit, key ? draft[key] : draft);
        for (const [preludeName, prelude] of Object.entries(PRELUDES)) {
          for (const isFrozen of [true, false]) {
            const labels = [
              hostName,
              editName,
              writerName,
              preludeName,
              isFrozen ? 'frozen' : 'unfrozen',
            ];
            check(labels, faultIn(host, isFrozen, prelude, recipe, write));
          }
        }
      }
    }
    checkStories(host, libraries, (labels, fault) => check([hostName, ...labels], fault));
    const rename = libraries.redux.caseReducer(() => libraries.main.setval('user', 'Bo'));
    const renamed = host(initial(), (draft) => rename(draft, {}));
    check(
      [hostName, 'a returned caseReducer'],
      fingerprint(renamed) !== fingerprint({ ...initial(), user: 'Bo' }) && fingerprint(renamed),
    );
  }
  for (const toolkit of Object.values(libraries.toolkits)) checkAdapter(toolkit, libraries, check);
  return { count, faults };
}
