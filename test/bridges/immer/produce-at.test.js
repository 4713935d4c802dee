import { produce } from 'immer';
import { produceAt } from 'specter-ts/immer';
import { describe, expect, test } from 'vitest';
import { ALL, KEYED_VALS, NONE, expectPathError } from '../../support/library.js';
import { setOf } from '../../support/collections.js';
import { board } from './board.js';

describe('produceAt', () => {
  test('drafts only the matches, and freezes nothing', () => {
    const state = board();
    const next = produceAt(
      ['todo', KEYED_VALS, (todo) => todo.id > 2],
      (index, todo) => void (todo.n = index),
      state,
    );
    expect(next.todo[2].n).toBe(2);
    expect(next.todo[0]).toBe(state.todo[0]);
    expect(Object.isFrozen(state.todo[2].meta)).toBe(false);
    expect(produceAt(['todo', ALL], () => {})(state)).toBe(state);
  });

  test('takes a replacement, NONE, and Sets', () => {
    expect(produceAt(ALL, (todo) => (todo.id ? NONE : 'new'), [{ id: 1 }, {}])).toEqual(['new']);
    expect(produceAt('tags', (tags) => void tags.add(2), { tags: setOf(1) })).toEqual({
      tags: setOf(1, 2),
    });
  });

  test('throws for a match that the recipe would change in place', () => {
    expectPathError(
      () => produceAt('point', (point) => void point.x++, board()),
      'WRONG_CONTAINER',
      /immerable/,
    );
  });
});

test('produceAt passes a primitive match to the recipe, which may return its replacement', () => {
  expect(produceAt(ALL, (n) => n + 1, [1, 2])).toEqual([2, 3]);
});

test('produceAt returns the same draft if the recipe changes nothing', () => {
  produce([{ n: 1 }], (rows) => {
    expect(produceAt(ALL, () => {}, rows)).toBe(rows);
  });
});

test('produceAt may replace a draft with a primitive', () => {
  const next = produce({ row: { n: 1 } }, (draft) => {
    draft.row = produceAt([], (row) => row.n, draft.row);
  });
  expect(next).toEqual({ row: 1 });
});
