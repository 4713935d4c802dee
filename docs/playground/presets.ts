import type { Input } from './protocol.js';

const todos = `{
  "todos": [
    { "id": 1, "title": "Write", "done": true },
    { "id": 2, "title": "Edit", "done": false }
  ],
  "user": { "name": "Ada" }
}`;

export const PRESETS: Record<string, Input> = {
  'Remove from any list': {
    data: '{\n  "a": ["one"],\n  "b": ["four", "five"]\n}',
    call: "setval(\n  [MAP_VALS, ALL, (item) => item === 'five'],\n  NONE,\n  data,\n)",
  },
  'Toggle one todo': {
    data: todos,
    call: "transform(\n  ['todos', find((todo) => todo.id === 2), 'done'],\n  (done) => !done,\n  data,\n)",
  },
  'Select titles': {
    data: todos,
    call: "select(['todos', ALL, (todo) => !todo.done, 'title'], data)",
  },
  'Many edits at once': {
    data: todos,
    call: "multiTransform(\n  multiPath(\n    ['todos', ALL, (todo) => todo.done, terminalVal(NONE)],\n    ['user', 'name', terminal((name) => name + '!')],\n  ),\n  data,\n)",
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
