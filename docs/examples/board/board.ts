import { createSlice } from '@reduxjs/toolkit';
import { AFTER_ELEM, ALL, NONE, find, move, pathOf, predEq, setval, transform } from 'specter-ts';
import { caseReducer, createPathSelector } from 'specter-ts/redux';

export interface Card {
  id: string;
  title: string;
  done: boolean;
  tags: string[];
}

export interface Column {
  name: string;
  cards: Card[];
}

export interface Board {
  columns: Column[];
}

const initialState: Board = {
  columns: [
    {
      name: 'To do',
      cards: [
        { id: 'a', title: 'Write the guide', done: false, tags: ['docs'] },
        { id: 'b', title: 'Fix the login', done: false, tags: ['bug', 'urgent'] },
      ],
    },
    { name: 'Doing', cards: [{ id: 'c', title: 'Draw the logo', done: false, tags: ['urgent'] }] },
    { name: 'Review', cards: [{ id: 'd', title: 'Set up CI', done: true, tags: [] }] },
  ],
};

const root = pathOf<Board>();
const CARDS = root('columns', ALL, 'cards', ALL);
const card = (id: string) => root('columns', ALL, 'cards', find({ id }));
const endOf = (name: string) => root('columns', find({ name }), 'cards', AFTER_ELEM);

export const board = createSlice({
  name: 'board',
  initialState,
  reducers: {
    add: caseReducer((added: { card: Card; to: string }) => setval(endOf(added.to), added.card)),
    toggle: caseReducer((id: string) => transform([card(id), 'done'], (done) => !done)),
    removeTag: caseReducer((tag: string) => setval([CARDS, 'tags', ALL, predEq(tag)], NONE)),
    move: caseReducer((moved: { id: string; to: string }) => move(card(moved.id), endOf(moved.to))),
    drop: caseReducer((drag: { id: string; on: string }) => move(card(drag.id), card(drag.on))),
  },
});

export const selectColumnNames = createPathSelector(root('columns', ALL, 'name'));
export const selectTags = createPathSelector([CARDS, 'tags', ALL]);
export const selectCardsIn = createPathSelector((name: string) =>
  root('columns', find({ name }), 'cards', ALL),
);
