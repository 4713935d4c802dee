// Immer cannot draft a Map or Set until the app calls `enableMapSet`, so this file must never call it.

import { produce } from 'immer';
import { setvalDraft, transformDraft } from 'specter-ts/immer';
import { expect, test } from 'vitest';
import { mapOf, setOf } from '../../support/collections.js';
import { MAP_VALS, inc } from '../../support/library.js';

test('a draft function replaces a Map with an edited copy', () => {
  const state = { scores: mapOf({ ann: 1 }) };
  const next = produce(state, (draft) => transformDraft(['scores', MAP_VALS], inc, draft));
  expect([state.scores, next.scores]).toEqual([mapOf({ ann: 1 }), mapOf({ ann: 2 })]);
});

test('a draft function stores a new Set', () => {
  const next = produce({}, (draft) => setvalDraft('ids', setOf(1), draft));
  expect(next).toEqual({ ids: setOf(1) });
});
