// Plain loops that copy only what changed.

import { UNWANTED, entityId, manyFunctions, todoId, unknownId } from '../workloads.js';

function toggle(state, id) {
  const { todos } = state;
  let copy;
  for (let i = 0; i < todos.length; i++) {
    const todo = todos[i];
    if (todo.id === id) (copy ??= [...todos])[i] = { ...todo, done: !todo.done };
  }
  return copy ? { ...state, todos: copy } : state;
}

function incrementLeaves(node) {
  if (!Array.isArray(node)) return node % 2 === 0 ? node + 1 : node;
  let copy;
  for (let i = 0; i < node.length; i++) {
    const edited = incrementLeaves(node[i]);
    if (edited !== node[i]) (copy ??= [...node])[i] = edited;
  }
  return copy ?? node;
}

function incrementNumbers(value) {
  if (typeof value === 'number') return value + 1;
  if (typeof value !== 'object' || !value) return value;
  let copy;
  if (Array.isArray(value)) {
    for (let i = 0; i < value.length; i++) {
      const edited = incrementNumbers(value[i]);
      if (edited !== value[i]) (copy ??= [...value])[i] = edited;
    }
  } else {
    for (const key in value) {
      const edited = incrementNumbers(value[key]);
      if (edited !== value[key]) (copy ??= { ...value })[key] = edited;
    }
  }
  return copy ?? value;
}

function sizesIn(folder, sizes) {
  sizes.push(folder.size);
  for (let i = 0; i < folder.children.length; i++) sizesIn(folder.children[i], sizes);
  return sizes;
}

function toggleById(state, call) {
  const id = todoId(state, call);
  for (let i = 0; i < state.todos.length; i++) {
    const todo = state.todos[i];
    if (todo.id !== id) continue;
    const todos = [...state.todos];
    todos[i] = { ...todo, done: !todo.done };
    return { ...state, todos };
  }
  return state;
}

export default {
  'deep-get': (data) => data.a.b.c.d.e,
  'deep-update'(data) {
    const { a } = data;
    const { b } = a;
    const { c } = b;
    const { d } = c;
    return { ...data, a: { ...a, b: { ...b, c: { ...c, d: { ...d, e: d.e + 1 } } } } };
  },
  'remove-item'(lists) {
    let copy;
    for (const key in lists) {
      const list = lists[key];
      for (let i = 0; i < list.length; i++) {
        if (list[i] !== UNWANTED) continue;
        (copy ??= { ...lists })[key] = list.filter((item) => item !== UNWANTED);
        break;
      }
    }
    return copy ?? lists;
  },
  'nested-evens'(groups) {
    let groupsCopy;
    for (const name in groups) {
      const rows = groups[name];
      let rowsCopy;
      for (let i = 0; i < rows.length; i++) {
        const row = rows[i];
        let rowCopy;
        for (const key in row) if (row[key] % 2 === 0) (rowCopy ??= { ...row })[key] = row[key] + 1;
        if (rowCopy) (rowsCopy ??= [...rows])[i] = rowCopy;
      }
      if (rowsCopy) (groupsCopy ??= { ...groups })[name] = rowsCopy;
    }
    return groupsCopy ?? groups;
  },
  'toggle-one': (state, call) => toggle(state, todoId(state, call)),
  'update-all'(state) {
    const todos = [...state.todos];
    for (let i = 0; i < todos.length; i++) todos[i] = { ...todos[i], n: todos[i].n + 1 };
    return { ...state, todos };
  },
  'no-match': (state, call) => toggle(state, unknownId(call)),
  'select-many'({ todos }) {
    const titles = [];
    for (let i = 0; i < todos.length; i++) if (todos[i].done) titles.push(todos[i].title);
    return titles;
  },
  'entity-by-id'(state, call) {
    const id = entityId(call);
    const byId = { ...state.byId };
    byId[id] = { ...byId[id], score: byId[id].score + 1 };
    return { ...state, byId };
  },
  'ids-in-turn'(state, call) {
    const id = state.ids[call % state.ids.length];
    const byId = { ...state.byId };
    byId[id] = { ...byId[id], score: byId[id].score + 1 };
    return { ...state, byId };
  },
  'tree-leaves': (tree) => incrementLeaves(tree),

  find: toggleById,
  'find-by-fields': toggleById,
  must(rows) {
    const copy = [...rows];
    for (let i = 0; i < rows.length; i++)
      if (rows[i].due !== undefined) copy[i] = { ...rows[i], due: rows[i].due + 1 };
    return copy;
  },
  multiPath(rows) {
    const copy = [...rows];
    for (let i = 0; i < rows.length; i++)
      copy[i] = { ...rows[i], id: rows[i].id + 1, n: rows[i].n + 1 };
    return copy;
  },
  ifPath(rows) {
    const found = [];
    for (let i = 0; i < rows.length; i++)
      found.push(rows[i].kind === 'task' ? rows[i].id : rows[i].n);
    return found;
  },
  selected(rows) {
    const ids = [];
    for (let i = 0; i < rows.length; i++)
      if (rows[i].tags.some((tag) => tag === 't3')) ids.push(rows[i].id);
    return ids;
  },
  matching(rows) {
    const ids = [];
    for (let i = 0; i < rows.length; i++) if (rows[i].kind === 'task') ids.push(rows[i].id);
    return ids;
  },
  collectors(rows) {
    const copy = [...rows];
    for (let i = 0; i < rows.length; i++)
      if (rows[i].id) copy[i] = { ...rows[i], n: rows[i].id + rows[i].n };
    return copy;
  },
  walker: (data) => incrementNumbers(data),
  recursivePath: (folder) => sizesIn(folder, []),
  'map-values'(map) {
    const copy = new Map(map);
    for (const [key, todo] of map) if (todo.done) copy.set(key, { ...todo, n: todo.n + 1 });
    return copy;
  },
  'wide-object'(data) {
    const first = { ...data, field1: data.field1 + 1 };
    const second = { ...first, field2: first.field2 + 1 };
    return { ...second, field3: second.field3 + 1 };
  },
  'map-by-id'(map, call) {
    const todo = map.get(entityId(call));
    return new Map(map).set(entityId(call), { ...todo, n: todo.n + 1 });
  },
  'many-paths': manyFunctions(
    (slice, list, count) => `(state) => {
      const rows = [...state.${slice}.${list}];
      for (let i = 0; i < rows.length; i++) if (rows[i].on) rows[i] = { ...rows[i], ${count}: rows[i].${count} + 1 };
      return { ...state, ${slice}: { ...state.${slice}, ${list}: rows } };
    }`,
  ),
};
