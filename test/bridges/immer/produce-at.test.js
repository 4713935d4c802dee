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
