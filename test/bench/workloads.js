// The data of each workload. A contender gives, under the same name, a function of the data and
// the number of the call. `scale` multiplies the size of the data.

const range = (length, make) => Array.from({ length }, (_, index) => make(index));
const record = (length, prefix, make) =>
  Object.fromEntries(range(length, (index) => [prefix + index, make(index)]));

const levels = (depth) =>
  depth ? Object.fromEntries([...'abcdef'].map((key) => [key, levels(depth - 1)])) : 1;
const todo = (id) => ({ id, title: `Todo ${id}`, done: id % 3 === 0, n: id });
const todos = (scale) => ({ todos: range(1000 * scale, todo), filter: 'all' });

function tree(leaves) {
  let leaf = 0;
  const grow = (depth) => (depth ? range(4, () => grow(depth - 1)) : leaf++);
  return range(leaves / 256, () => grow(4));
}

const tagged = () =>
  range(1000, (id) => ({
    id,
    kind: id % 2 ? 'note' : 'task',
    tags: [`t${id % 7}`, `t${id % 11}`],
    n: id,
    ...(id % 4 ? {} : { due: id }),
  }));

/** The ten that every library runs. */
export const CORE = {
  'deep-get': () => levels(5),
  'deep-update': () => levels(5),
  'remove-item': (scale) =>
    record(50 * scale, 'list', (list) => range(20, (item) => `item ${list}.${item}`)),
  'nested-evens': (scale) =>
    record(20 * scale, 'group', (group) =>
      range(10, (row) => record(5, 'n', (cell) => group + row + cell)),
    ),
  'toggle-one': todos,
  'update-all': todos,
  'no-match': todos,
  'select-many': todos,
  'entity-by-id': (scale) => ({
    byId: record(100 * scale, 'e', (index) => ({
      id: `e${index}`,
      name: `Entity ${index}`,
      score: index,
    })),
  }),
  'tree-leaves': (scale) => tree(1024 * scale),
};

export const PATH_COUNT = 200;

/** One for each other feature that must stay fast. */
export const EXTRA = {
  find: todos,
  'find-by-fields': todos,
  must: tagged,
  multiPath: tagged,
  ifPath: tagged,
  selected: tagged,
  matching: tagged,
  collectors: tagged,
  walker: () => ({
    rows: range(200, (id) => ({
      id,
      label: `Row ${id}`,
      point: { x: id, y: -id },
      marks: [id, 'm'],
    })),
  }),
  recursivePath: () => {
    const folder = (depth) => ({
      size: depth,
      children: range(depth ? 4 : 0, () => folder(depth - 1)),
    });
    return folder(4);
  },
  // From text, as from a server: objects built here would show the engine their layout beforehand.
  'wide-object': () => JSON.parse(`{${range(40, (index) => `"field${index}":${index}`).join()}}`),
  'map-values': () => Object.entries(record(1000, 'e', todo)),
  'map-by-id': () => Object.entries(record(100, 'e', todo)),
  'many-paths': () =>
    record(PATH_COUNT / 10, 'slice', (slice) =>
      record(10, 'list', (list) =>
        range(10, (row) => ({
          [`label${list}`]: 'x',
          [`count${slice}x${list}`]: row,
          on: row % 2 === 0,
        })),
      ),
    ),
};

const sliceRow = (id) => ({
  id,
  value: id * 7,
  nested: { key: `key${id}`, data: id % 10 },
  parts: range(10, (part) => ({ id: part, name: `Part ${id}.${part}` })),
});

/** What the actions of `SLICE` store: rows that are new on every call, as from a response. */
export const newRows = (count, call) => range(count, (index) => sliceRow(1000 + call + index));

export const LATE_ID = 90;

const sliceState = (scale) => ({
  rows: range(100 * scale, sliceRow),
  table: record(1000 * scale, 'key', (index) => ({ id: index, name: `Entry ${index}` })),
  ids: [],
  flag: false,
});

/** Twelve actions inside `createSlice`, at the sizes of Immer's own performance suite. */
export const SLICE = Object.fromEntries(
  [
    'append-row',
    'remove-first-row',
    'keep-every-other-row',
    'update-late-row',
    'remove-late-row',
    'reverse-rows',
    'store-field-of-rows',
    'add-key-to-table',
    'set-flag',
    'set-nested-field',
    'store-500-rows',
    'write-then-set-flag',
  ].map((name) => [name, sliceState]),
);

const post = (id) => ({
  ...todo(id),
  author: { id: id % 50, name: `User ${id % 50}` },
  tags: ['a', `t${id % 7}`],
});

const polled = (change) => (scale) => {
  const old = range(1000 * scale, post);
  return { old, fresh: change(old) };
};

/** A cached list of rows, and the next response. */
export const POLLED = {
  'nothing-changed': polled((rows) => rows),
  'one-row-changed': polled((rows) => rows.with(500, { ...rows[500], n: -1 })),
  'every-row-changed': polled((rows) => rows.map((row) => ({ ...row, n: -1 }))),
  'row-inserted-first': polled((rows) => [post(-1), ...rows]),
};

export const polling = (share) =>
  Object.fromEntries(
    Object.keys(POLLED).map((name) => [name, ({ old, fresh }) => share(old, fresh)]),
  );

const storingStates = new Map();

/** One state for all the spellings of `storing.js`, which leave it as it is. */
function storingState(scale) {
  const rows = (first = 0) => range(100 * scale, (index) => sliceRow(first + index));
  if (!storingStates.has(scale)) {
    const table = record(100 * scale, 'key', (index) => ({ id: index }));
    const fields = { rows: rows(), others: rows(5000), doc: { page: { list: rows() } }, table };
    const state = JSON.parse(JSON.stringify({ ...fields, past: [], ids: [], flag: false }));
    storingStates.set(scale, { ...state, members: new Set(range(100 * scale, Number)) });
  }
  return storingStates.get(scale);
}

export const largeRow = (id) => ({ id, on: false, meta: { n: 0 } });

/** The state of `large-drafts.js`. Its scale is the number of rows. */
const largeState = (count) => ({
  rows: range(count, largeRow),
  words: range(count * 10, (index) => `word ${index}`),
});

/** The state of `batches.js`. Its scale is the number of ids. */
function tableState(name, count) {
  const rows = range(count, (index) => [`id${index}`, largeRow(index)]);
  const state = JSON.parse(JSON.stringify({ byId: Object.fromEntries(rows) }));
  const byId = name.endsWith('map') ? new Map(Object.entries(state.byId)) : state.byId;
  return { ids: Object.keys(state.byId), byId };
}

/** The data as an app would have it: through `JSON.parse`, which decides how the engine stores it. */
export function dataFor(name, scale) {
  if (name.startsWith('batch-')) return tableState(name, scale);
  if (name.includes(', ')) return storingState(scale);
  const make = name.includes(' ')
    ? largeState
    : { ...CORE, ...EXTRA, ...SLICE, ...IDS, ...POLLED }[name];
  const data = JSON.parse(JSON.stringify(make(scale)));
  return name.startsWith('map-') ? new Map(data) : data;
}

const ENTITY_IDS = Object.keys(record(100, 'e', () => 0));

export const todoId = (data, call) => (call * 37) % data.todos.length;
export const unknownId = (call) => -1 - call;
/** A table of as many entities as `scale` says, whose ids take turns. */
export const IDS = {
  'ids-in-turn': (scale) => ({
    ids: Array.from({ length: scale }, (_, index) => `e${index}`),
    byId: record(scale, 'e', (index) => ({
      id: `e${index}`,
      name: `Entity ${index}`,
      score: index,
    })),
  }),
};

export const entityId = (call) => ENTITY_IDS[call % 100];
export const UNWANTED = 'item 25.10';

/** 200 separately written functions, as an app has, from a template with the keys of each. */
export function manyFunctions(template, scope = {}) {
  const functions = range(PATH_COUNT, (index) => {
    const [slice, list] = [Math.floor(index / 10), index % 10];
    const source = template(`slice${slice}`, `list${list}`, `count${slice}x${list}`);
    return new Function(...Object.keys(scope), `return ${source}`)(...Object.values(scope));
  });
  return (data, call) => functions[call % PATH_COUNT](data);
}
