// What the bridges do with values that are not plain data of this realm.

import { runInNewContext } from 'node:vm';
import { Immer, applyPatches, enableMapSet, enablePatches, freeze, produce } from 'immer';
import { createContext, createElement, memo } from 'react';
import { describe, expect, test } from 'vitest';
import { produceAt, setvalDraft, transformDraft, updateDraft, withPatches } from 'specter-ts/immer';
import { caseReducer, focusReducer } from 'specter-ts/redux';
import { ALL, multiPath, setval, transform } from 'specter-ts';
import { Point, inc } from '../../support/library.js';

enableMapSet();
enablePatches();

const unfreezing = new Immer({ autoFreeze: false });
const touch = (draft) => void draft.n++;

/** Every way to store a value under a key of a draft. */
const STORES = {
  setvalDraft,
  transformDraft: (key, value, draft) => transformDraft(key, () => value, draft),
  updateDraft: (key, value, draft) => updateDraft((old) => ({ ...old, [key]: value }), draft),
  caseReducer: (key, value, draft) => void caseReducer(() => setval(key, value))(draft, {}),
  'caseReducer, on a touched draft': (key, value, draft) => {
    touch(draft);
    STORES.caseReducer(key, value, draft);
  },
  focusReducer: (key, value, draft) =>
    void focusReducer(
      () => key,
      () => value,
    )(draft, {}),
};

function family() {
  const parent = { name: 'parent', children: [] };
  parent.children.push({ name: 'child', parent }, { name: 'other', parent });
  return parent.children[0];
}

/** Nine objects that all link to each other, and count how often each is read. */
function clique(make) {
  const reads = Array(9).fill(0);
  const nodes = reads.map(make);
  nodes.forEach((node, index) => {
    Object.defineProperty(node, 'links', {
      enumerable: true,
      get: () => (reads[index]++, nodes),
    });
  });
  return { node: nodes[0], reads };
}

describe.each(Object.entries(STORES))('%s', (_, store) => {
  const stored = (value, old = null, immer = unfreezing) =>
    immer.produce({ v: old, n: 0 }, (draft) => store('v', value, draft)).v;

  test("stores React's elements and components as they are", () => {
    const Memo = memo(() => null);
    const element = createElement(Memo, { style: {} });
    for (const immer of [unfreezing, new Immer()]) {
      expect(stored(element, null, immer)).toBe(element);
      expect(stored(element, createElement(memo(() => null)), immer)).toBe(element);
      expect(stored(Memo, { ...Memo }, immer)).toBe(Memo);
      expect(stored({ tabs: [{ Memo }] }, null, immer).tabs[0].Memo).toBe(Memo);
    }
    const provider = createElement(createContext(0).Provider, { value: 1 });
    expect(stored(provider)).toBe(provider);
  });

  // Before 11, Immer itself never finishes an unfrozen cycle, plainly assigned or not.
  test.skipIf(['9', '10'].includes(process.env.IMMER)).each([
    ['nothing', () => null],
    ['an object without one', () => ({ name: 'old' })],
    ['another cycle', family],
  ])('keeps a cycle that replaces %s', (_, old) => {
    const child = stored(family(), freeze(old(), true));
    expect(child.parent.children[0]).toBe(child);
    expect(child.parent.children[1].parent).toBe(child.parent);
    expect(child.name).toBe('child');
  });

  test('keeps a frozen cycle', () => {
    const child = freeze(family(), true);
    expect(stored(child)).toBe(child);
  });

  test('does not look inside a class instance', () => {
    const { node, reads } = clique(() => new Point(0));
    expect(stored(node)).toBe(node);
    expect(stored({ list: [node] }).list[0]).toBe(node);
    expect(Math.max(...reads)).toBe(0);
    expect(stored(node, clique(() => new Point(0)).node)).toBe(node);
    expect(Math.max(...reads)).toBeLessThanOrEqual(1);
  });

  test('does not look inside an instance that the recipe assigned before', () => {
    const { node, reads } = clique(() => new Point(0));
    const next = produce({ n: 0 }, (draft) => {
      draft.node = node;
      draft.wrapped = { node };
      store('v', 1, draft);
    });
    expect([next.node === node, next.wrapped.node === node, next.v]).toEqual([true, true, 1]);
    expect(Math.max(...reads)).toBe(0);
  });
});

test('plain objects that all link to each other are each read a few times, not once for each route', () => {
  const { node, reads } = clique(() => ({}));
  const draft = unfreezing.createDraft({ v: clique(() => ({})).node });
  setvalDraft('v', node, draft);
  expect(draft.v.links[0]).toBe(draft.v);
  expect(Math.max(...reads)).toBeLessThan(10);
});

test('a copied cycle is apart from the value that was given', () => {
  const child = family();
  const draft = unfreezing.createDraft({});
  setvalDraft('v', child, draft);
  draft.v.parent.name = 'changed';
  expect(child.parent.name).toBe('parent');
});

test('patches keep a cycle, and the identity of an element', () => {
  const element = createElement(memo(() => null));
  for (const value of [element, freeze(family(), true)]) {
    const state = { v: freeze(family(), true), n: 0 };
    const [next, patches] = withPatches(setval('v', value), state);
    expect(next.v).toBe(value);
    expect(applyPatches(state, patches).v).toBe(value);
  }
});

describe('plain data of another realm', () => {
  const foreign = () => runInNewContext('({ rows: [{ n: 0 }, { n: 0 }], n: 0 })');
  const pathsOf = (patches) => patches.map(({ path }) => path.join()).sort();

  test.each([
    ['setvalDraft', (draft) => setvalDraft(['rows', ALL, 'n'], 1, draft)],
    [
      'transformDraft',
      (draft) => transformDraft(multiPath(['rows', 0, 'n'], ['rows', 1, 'n']), inc, draft),
    ],
    [
      'updateDraft',
      (draft) => updateDraft((old) => ({ ...old, rows: [{ n: 1 }, { n: 1 }] }), draft),
    ],
  ])('is edited field by field by %s', (_, recipe) => {
    const [next, patches] = unfreezing.produceWithPatches(foreign(), recipe);
    expect(JSON.stringify(next)).toBe('{"rows":[{"n":1},{"n":1}],"n":0}');
    expect(pathsOf(patches)).toEqual(['rows,0,n', 'rows,1,n']);
  });

  test('gets small patches, and recipes', () => {
    const [, patches] = withPatches(
      (old) => ({ ...transform(['rows', 1, 'n'], inc, old) }),
      foreign(),
    );
    expect(pathsOf(patches)).toEqual(['rows,1,n']);
    expect(produceAt(['rows', 0], touch, foreign()).rows[0].n).toBe(1);
  });

  test('may be the result for a draft of this realm, and the reverse', () => {
    expect(produce(foreign(), (draft) => updateDraft((old) => ({ ...old, n: 1 }), draft)).n).toBe(
      1,
    );
    expect(produce({ n: 5 }, (draft) => updateDraft(foreign, draft)).n).toBe(0);
  });
});
