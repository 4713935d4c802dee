import { Point } from '../../support/library.js';

/** A state with a list, a table, a Set and a class instance. */
export const board = () => ({
  todo: [1, 2, 3].map((id) => ({ id, n: 0, meta: { n: 0 } })),
  done: [],
  byId: { a: { n: 0 }, b: { n: 0 } },
  members: new Set([{ n: 0 }, { n: 1 }]),
  point: new Point(1),
});
