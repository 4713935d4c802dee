// One file of 100 ordinary updaters, in each library: ten slices, each with an item type of its own.

const typesOf = (n) => `
interface Item${n} { id: string; title${n}: string; done: boolean; tags: string[]; count: number }
interface State${n} {
  ui: { filter: 'all' | 'open'; page: number };
  items: Item${n}[];
  archive: Item${n}[];
  byId: Record<string, Item${n}>;
  current: Item${n} | null;
}
declare const item${n}: Item${n};`;

/** Each has its imports, its ten updaters, and one more with a `|` where a key is to be completed. */
export const LIBRARIES = {
  'specter-ts': {
    imports:
      "import { AFTER_ELEM, ALL, DEFINED, MAP_VALS, NONE, assign, find, move, must, setval, transform } from 'specter-ts';",
    updaters: (n) => [
      "setval(['ui', 'filter'], 'open')",
      "transform(['ui', 'page'], (page) => page + 1)",
      "transform(['items', find((item) => item.id === id), 'done'], (done) => !done)",
      "setval(['items', ALL, (item) => item.done], NONE)",
      "transform(['items', ALL, (item) => !item.done, 'count'], (count) => count + 1)",
      `setval(['byId', must(id), 'title${n}'], id)`,
      "transform(['byId', MAP_VALS], assign({ done: true }))",
      "setval(['current', DEFINED, 'done'], true)",
      `setval(['items', AFTER_ELEM], item${n})`,
      "move(['items', find((item) => item.id === id)], ['archive', AFTER_ELEM])",
    ],
    completing: "setval(['items', ALL, '|'], true)",
  },
  Immer: {
    imports: "import { produce } from 'immer';",
    updaters: (n) =>
      [
        "draft.ui.filter = 'open'",
        'draft.ui.page++',
        'const found = draft.items.find((item) => item.id === id); if (found) found.done = !found.done',
        'draft.items = draft.items.filter((item) => !item.done)',
        'for (const item of draft.items) if (!item.done) item.count++',
        `const found = draft.byId[id]; if (found) found.title${n} = id`,
        'for (const item of Object.values(draft.byId)) item.done = true',
        'if (draft.current) draft.current.done = true',
        `draft.items.push(item${n})`,
        'const at = draft.items.findIndex((item) => item.id === id); if (at >= 0) draft.archive.push(...draft.items.splice(at, 1))',
      ].map((body) => `(state) => produce(state, (draft) => { ${body}; })`),
    completing: '(state) => produce(state, (draft) => { draft.items[0].| })',
  },
  'optics-ts': {
    imports: "import * as O from 'optics-ts';",
    updaters(n) {
      const at = (key) => `O.optic<State${n}>().prop('${key}')`;
      const found = `${at('items')}.find((item) => item.id === id)`;
      return [
        `O.set(${at('ui')}.prop('filter'))<'all' | 'open'>('open')`,
        `O.modify(${at('ui')}.prop('page'))((page) => page + 1)`,
        `O.modify(${found}.prop('done'))((done) => !done)`,
        `O.modify(${at('items')})((items) => items.filter((item) => !item.done))`,
        `O.modify(${at('items')}.elems().when((item) => !item.done).prop('count'))((count) => count + 1)`,
        `O.modify(${at('byId')})((byId) => (byId[id] ? { ...byId, [id]: { ...byId[id], title${n}: id } } : byId))`,
        `O.modify(${at('byId')})((byId) => Object.fromEntries(Object.entries(byId).map(([key, item]) => [key, { ...item, done: true }])))`,
        `O.set(${at('current')}.guard((item): item is Item${n} => item !== null).prop('done'))<boolean>(true)`,
        `O.set(${at('items')}.appendTo())(item${n})`,
        `(state) => { const item = O.preview(${found})(state); return item ? O.set(${at('archive')}.appendTo())(item)(O.remove(${found})(state)) : state; }`,
      ];
    },
    completing: "O.set(O.optic<State0>().prop('items').elems().prop('|'))(true)",
  },
};

/** The same file, with `find({ id })` in place of each predicate that compares an id. */
LIBRARIES['specter-ts, with `find({ id })`'] = {
  ...LIBRARIES['specter-ts'],
  updaters: (n) =>
    LIBRARIES['specter-ts']
      .updaters(n)
      .map((updater) => updater.replace('(item) => item.id === id', '{ id }')),
};

const declared = (name, n, updater) =>
  `export const ${name}: (state: State${n}) => State${n} = ${updater};`;

export function sourceOf({ imports, updaters }) {
  const slices = Array.from({ length: 10 }, (_, n) => [
    typesOf(n),
    ...updaters(n).map((updater, index) => declared(`update${n}_${index}`, n, updater)),
  ]);
  return [imports, 'declare const id: string;', ...slices.flat(), ''].join('\n');
}

export const lineToComplete = ({ completing }) => declared('typed', 0, completing);

export const GENERIC_PATH = `import { type Path, select } from 'specter-ts';
export const count = <State, const Steps>(path: Path<State, Steps>, state: State) => select(path, state).length;`;
