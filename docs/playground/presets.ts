import type { Input } from './protocol.js';

const todos = `{
  "todos": [
    { "id": 1, "title": "Write", "done": true },
    { "id": 2, "title": "Edit", "done": false }
  ],
  "user": { "name": "Ada" }
}`;

const shop = `{
  "cart": [
    { "sku": "tea", "qty": 2 },
    { "sku": "figs", "qty": 0 }
  ],
  "saved": [{ "sku": "oats", "qty": 1 }]
}`;

export const PRESETS: Record<string, Input> = {
  'Remove from any list': {
    data: '{\n  "a": ["one"],\n  "b": ["four", "five"]\n}',
    call: "setval(\n  [MAP_VALS, ALL, (item) => item === 'five'],\n  NONE,\n  data,\n)",
  },
  'Toggle one todo': {
    data: todos,
    call: "transform(\n  ['todos', find({ id: 2 }), 'done'],\n  (done) => !done,\n  data,\n)",
  },
  'Select titles': {
    data: todos,
    call: "select(['todos', ALL, (todo) => !todo.done, 'title'], data)",
  },
  'Many edits at once': {
    data: todos,
    call: "multiTransform(\n  multiPath(\n    ['todos', ALL, (todo) => todo.done, terminalVal(NONE)],\n    ['user', 'name', terminal((name) => name + '!')],\n  ),\n  data,\n)",
  },
  'Edits in turn, with flow': {
    data: todos,
    call: "const tidy: Updater<Data> = flow(\n  setval(['todos', ALL, (todo) => todo.done], NONE),\n  setval(['user', 'name'], 'Grace'),\n);\n\ntidy(data)",
  },
  'Add or update, with upsert': {
    data: shop,
    call: "// Try 'jam', which is not in the cart.\nconst sku = 'tea';\n\ntransform(\n  [\n    'cart',\n    upsert({ sku }),\n    nilToVal({ sku, qty: 0 }),\n    'qty',\n  ],\n  (qty) => qty + 1,\n  data,\n)",
  },
  'To another list, with move': {
    data: shop,
    call: "move(\n  ['cart', find({ sku: 'tea' })],\n  ['saved', AFTER_ELEM],\n  data,\n)",
  },
  'Find bad fields, with locate': {
    data: shop,
    call: "locate(\n  [MAP_VALS, ALL, 'qty', (qty) => qty < 1],\n  data,\n)",
  },
  'Parse dates, with convert': {
    data: '{\n  "users": [\n    { "name": "Ada", "joined": "2020-01-31" }\n  ]\n}',
    call: "convert(\n  ['users', ALL, 'joined'],\n  (text) => new Date(text),\n  data,\n)",
  },
  'Every number, at any depth': {
    data: '{\n  "size": 1,\n  "parts": [{ "size": 2 }, { "name": "lid" }]\n}',
    call: "transform(\n  walker((value) => typeof value === 'number'),\n  (n) => n * 10,\n  data,\n)",
  },
  'Reverse the even numbers': {
    data: '[1, 2, 3, 4, 5, 6]',
    call: 'transform(\n  filterer((n) => n % 2 === 0),\n  (evens) => evens.reverse(),\n  data,\n)',
  },
};
