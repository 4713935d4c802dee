import { expect, test } from 'vitest';
import { board } from '../../docs/examples/board/board.js';

test('a card moves to another column, and stays where it is if that column is gone', () => {
  const start = board.getInitialState();
  const moved = (to) => board.reducer(start, board.actions.move({ id: 'a', to }));
  expect(moved('Doing').columns[1].cards.at(-1)).toBe(start.columns[0].cards[0]);
  expect(moved('Gone')).toBe(start);
});
