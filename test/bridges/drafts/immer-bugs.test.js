// Proves that each bug which the recipe property avoids is Immer's own, and in just the listed versions.

import * as immer from 'immer';
import { describe, expect, test } from 'vitest';
import { fingerprint } from '../../support/fingerprint.js';
import {
  LEAKS_FROM_NESTED_RECIPES,
  MISSES_REORDERED_ROWS,
  MISTAKES_OLD_ROWS,
  PATCHES_ONE_PLACE_ONLY,
} from './recipe/immer-bugs.js';

immer.enablePatches();

function hasWrongPatches(state, recipe) {
  const [next, patches] = immer.produceWithPatches(state, recipe);
  return fingerprint(immer.applyPatches(state, patches)) !== fingerprint(next);
}

test('Immer 11.0 and 11.1 make wrong patches when an edited row is replaced by its old value', () => {
  const state = { rows: [{ n: 0 }] };
  const recipe = ({ rows }) => {
    rows[0].n++;
    rows.unshift(state.rows[0]);
  };
  expect(hasWrongPatches(state, recipe)).toBe(MISTAKES_OLD_ROWS);
});

test('Immer 11.0 and 11.1 make wrong patches when an edited row is replaced by its identical twin', () => {
  const twice = { n: 0 };
  const recipe = ({ rows }) => {
    [rows[0], rows[1], rows[2]] = [rows[1], rows[2], rows[0]];
    rows[1].n++;
  };
  expect(hasWrongPatches({ rows: [twice, { n: 5 }, twice] }, recipe)).toBe(MISTAKES_OLD_ROWS);
});

test('Immer 9 and 10 make patches for only one place of a draft that is in two', () => {
  const recipe = ({ first, second }) => {
    first.push(second[0]);
    second[0].n++;
  };
  expect(hasWrongPatches({ first: [], second: [{ n: 0 }] }, recipe)).toBe(PATCHES_ONE_PLACE_ONLY);
});

test('every Immer misses a patch for an edited row that is also in an assigned list', () => {
  const recipe = (draft) => {
    draft.picked = [draft.row];
    draft.row.n++;
  };
  expect(hasWrongPatches({ picked: [], row: { n: 0 } }, recipe)).toBe(true);
});

test('Immer 9 returns objects of the old state from a recipe on a draft', () => {
  immer.produce({ n: 0, tags: [] }, (outer) => {
    const inner = immer.produce(outer, (draft) => void draft.n++);
    expect(!immer.isDraft(inner.tags)).toBe(LEAKS_FROM_NESTED_RECIPES);
  });
});

// Immer's array methods cannot be turned off again, so these tests come last.
describe.runIf('enableArrayMethods' in immer)('with enableArrayMethods', () => {
  test('Immer 11.1 does not draft an old row that is reordered onto an assigned index', () => {
    immer.enableArrayMethods();
    immer.produce([{ n: 0 }], (rows) => {
      rows.push(null);
      rows.reverse();
      expect(!immer.isDraft(rows[1])).toBe(MISSES_REORDERED_ROWS);
    });
  });

  test('Immer leaves a revoked draft in an assigned row that is reordered', () => {
    immer.enableArrayMethods();
    const next = immer.produce({ rows: [null], user: {} }, (draft) => {
      draft.rows.push({ owner: draft.user });
      draft.rows.reverse();
    });
    expect(() => next.rows[0].owner.name).toThrow(/revoked/);
  });
});
