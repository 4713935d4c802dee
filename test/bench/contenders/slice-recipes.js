import { workloadsOf } from './slice.js';

export default workloadsOf({
  toggle(state, { payload }) {
    for (const todo of state.todos) if (todo.id === payload) todo.done = !todo.done;
  },
  count(state) {
    for (const todo of state.todos) todo.n++;
  },
});
