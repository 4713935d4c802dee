// Undo and redo for the board: each change is kept as its patches.

import { type UnknownAction, configureStore, createAction } from '@reduxjs/toolkit';
import { type Patch, applyPatches, enablePatches } from 'immer';
import { useDispatch, useSelector } from 'react-redux';
import { withPatches } from 'specter-ts/immer';
import { type Board, board } from './board.js';

enablePatches();

interface Change {
  forward: Patch[];
  back: Patch[];
}

interface History {
  present: Board;
  past: Change[];
  future: Change[];
}

export const undo = createAction('undo');
export const redo = createAction('redo');

const start: History = { present: board.getInitialState(), past: [], future: [] };

function reducer(history = start, action: UnknownAction): History {
  const { present, past, future } = history;
  const [latest, undone] = [past[0], future[0]];
  if (undo.match(action) && latest) {
    return {
      present: applyPatches(present, latest.back),
      past: past.slice(1),
      future: [latest, ...future],
    };
  }
  if (redo.match(action) && undone) {
    return {
      present: applyPatches(present, undone.forward),
      past: [undone, ...past],
      future: future.slice(1),
    };
  }
  // Restoring the order of keys would make undoing a removed key store its whole object.
  const options = { keepKeyOrder: false };
  const update = (state: Board) => board.reducer(state, action);
  const [next, forward, back] = withPatches(update, present, options);
  return next === present
    ? history
    : { present: next, past: [{ forward, back }, ...past], future: [] };
}

export const store = configureStore({ reducer });

export const useHistory = useSelector.withTypes<History>();
export const useSend = useDispatch.withTypes<typeof store.dispatch>();
