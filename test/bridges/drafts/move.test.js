// `move` inserts at an element and overwrites at a key, so a bridge must show it a list as a list.

import { produce } from 'immer';
import { keypath, move, must } from 'specter-ts';
import { updateDraft } from 'specter-ts/immer';
import { caseReducer } from 'specter-ts/redux';
import { describe, expect, test } from 'vitest';

describe.each([
  ['updateDraft', updateDraft],
  ['caseReducer', (updater, draft) => caseReducer(() => updater)(draft, {})],
])('move through %s', (_, update) => {
  test.each([
    ['a bare index', 0],
    ['must', must(0)],
    ['keypath', keypath(0)],
  ])('inserts at %s of a list that the recipe has written to', (_, index) => {
    const next = produce({ todo: ['a', 'b'], done: ['x'] }, (draft) => {
      draft.done.push('y');
      update(move(['todo', 0], ['done', index]), draft);
    });
    expect(next).toEqual({ todo: ['b'], done: ['a', 'x', 'y'] });
  });

  test('keeps every element when two moves go to the same index', () => {
    const next = produce({ todo: ['a', 'b'], done: ['x'] }, (draft) => {
      update(move(['todo', 0], ['done', 0]), draft);
      update(move(['todo', 0], ['done', 0]), draft);
    });
    expect(next).toEqual({ todo: [], done: ['b', 'a', 'x'] });
  });

  test('takes an undefined element from a list that the recipe has written to', () => {
    const next = produce({ todo: [undefined], done: [] }, (draft) => {
      draft.todo.push('b');
      update(move(['todo', 0], ['done', 0]), draft);
    });
    expect(next).toStrictEqual({ todo: ['b'], done: [undefined] });
  });

  test('does nothing if the destination is below an undefined element', () => {
    const state = { todo: ['a'], lanes: [undefined] };
    const next = produce(state, (draft) => {
      update(move(['todo', 0], ['lanes', 0, 'top']), draft);
    });
    expect(next).toBe(state);
  });
});
