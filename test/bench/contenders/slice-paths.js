import { ALL, transform } from 'specter-ts';
import { caseReducer } from 'specter-ts/redux';
import { workloadsOf } from './slice.js';

export default workloadsOf({
  toggle: caseReducer((id) =>
    transform(['todos', ALL, (todo) => todo.id === id, 'done'], (done) => !done),
  ),
  count: caseReducer(() => transform(['todos', ALL, 'n'], (n) => n + 1)),
});
