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
    const rename = libraries.redux.caseReducer(() => libraries.main.setval('user', 'Bo'));
    const renamed = host(initial(), (draft) => rename(draft, {}));
    check(
      [hostName, 'a returned caseReducer'],
      fingerprint(renamed) !== fingerprint({ ...initial(), user: 'Bo' }) && fingerprint(renamed),
    );
  }
  return { count, faults };
}
