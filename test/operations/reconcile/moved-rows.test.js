import fc from 'fast-check';
import { expect, test } from 'vitest';
import { forAll } from '../../support/arbitraries.js';
import { reconcile } from '../../support/library.js';

const rowOf = (id) => ({ id, tags: [] });

test.each([[{ key: 'id' }], [undefined]])(
  'with the options %o, an old row in a page that has moved is not copied',
  (options) => {
    const [a, b] = [[rowOf(1)], [rowOf(2)]];
    expect(reconcile([b], options)([a, b])[0]).toBe(b);
  },
);

test('every row that is still there keeps its identity, however the pages are cut', () => {
  const pages = fc
    .tuple(fc.uniqueArray(fc.nat(12)), fc.integer({ min: 1, max: 4 }))
    .map(([ids, size]) => ids.flatMap((_, at) => (at % size ? [] : [ids.slice(at, at + size)])));
  const layouts = fc.constantFrom(
    [(rows) => rows, (page) => page],
    [(rows) => ({ rows, meta: {} }), (page) => page.rows],
    [(rows, id) => ({ id, rows: new Set(rows) }), (page) => [...page.rows]],
    [(rows) => new Map([['rows', rows]]), (page) => page.get('rows')],
  );
  forAll(1000, pages, pages, layouts, (before, after, [pageOf, rowsIn]) => {
    const dataOf = (ids) => ({ pages: ids.map((page, at) => pageOf(page.map(rowOf), at)) });
    const [old, fresh] = [dataOf(before), dataOf(after)];
    const result = reconcile(fresh, { key: 'id' })(old);
    expect(result).toEqual(dataOf(after));
    const oldRows = old.pages.flatMap(rowsIn);
    const kept = result.pages.flatMap(rowsIn).filter((row) => oldRows.includes(row));
    expect(kept.map(({ id }) => id)).toEqual(
      after.flat().filter((id) => before.flat().includes(id)),
    );
  });
});

test('a row is not confused with an object that has the same id under another key', () => {
  const old = { users: [{ id: 1, name: 'Ann' }], pages: [[], [rowOf(1)]] };
  const { pages } = reconcile({ users: [], pages: [[rowOf(1)]] }, { key: 'id' })(old);
  expect(pages[0][0]).toBe(old.pages[1][0]);
});
