// Immer and Mutative take the same recipes. Neither has anything to say about reading.

import { UNWANTED, entityId, todoId, unknownId } from '../workloads.js';

function incrementLeaves(node) {
  for (let i = 0; i < node.length; i++) {
    const child = node[i];
    if (typeof child !== 'number') incrementLeaves(child);
    else if (child % 2 === 0) node[i] = child + 1;
  }
}

export function recipesFor(produce) {
  const toggle = (state, id) =>
    produce(state, (draft) => {
      for (const todo of draft.todos) if (todo.id === id) todo.done = !todo.done;
    });
  return {
    'deep-update': (data) => produce(data, (draft) => void draft.a.b.c.d.e++),
    'remove-item': (lists) =>
      produce(lists, (draft) => {
        for (const key in draft) {
          const index = draft[key].indexOf(UNWANTED);
          if (index >= 0) draft[key].splice(index, 1);
        }
      }),
    'nested-evens': (groups) =>
      produce(groups, (draft) => {
        for (const name in draft)
          for (const row of draft[name]) for (const key in row) if (row[key] % 2 === 0) row[key]++;
      }),
    'toggle-one': (state, call) => toggle(state, todoId(state, call)),
    'update-all': (state) =>
      produce(state, (draft) => {
        for (const todo of draft.todos) todo.n++;
      }),
    'no-match': (state, call) => toggle(state, unknownId(call)),
    'entity-by-id': (state, call) =>
      produce(state, (draft) => void draft.byId[entityId(call)].score++),
    'tree-leaves': (tree) => produce(tree, incrementLeaves),
  };
}
