import {
  Immer,
  current,
  enableMapSet,
  enablePatches,
  freeze,
  immerable,
  produce,
  produceWithPatches,
} from 'immer';
import { Immer as OtherImmer } from '../../../node_modules/immer/dist/immer.production.mjs';
import { produceAt, setvalDraft, transformDraft, updateDraft } from 'specter-ts/immer';
import * as unfrozen from 'specter-ts';
import { fingerprint } from '../../support/fingerprint.js';
import { describe, expect, test } from 'vitest';
import {
  AFTER_ELEM,
  ALL,
  END,
  FIRST,
  LAST,
  MAP_VALS,
  Point,
  eachKey,
  expectPathError,
  identity,
  inc,
  mapKey,
  multiPath,
  predEq,
  select,
} from '../../support/library.js';
import { board } from './board.js';

enableMapSet();
enablePatches();

describe.each([
  ['frozen', (state) => freeze(state, true)],
  ['unfrozen', identity],
])('on %s state', (_, prepare) => {
  /** Runs a recipe, and checks that the old state is as it was. */
  function edit(recipe) {
    const state = prepare(board());
    const next = new Immer({ autoFreeze: false }).produce(
      state,
      (draft) => void recipe(draft, state),
    );
    expect(fingerprint(state)).toBe(fingerprint(board()));
    return [next, state];
  }

  test('bridge calls and plain mutation all apply, in any order', () => {
    const [next, state] = edit((draft) => {
      draft.todo[1].n = 5;
      transformDraft(['todo', ALL, 'n', predEq(5)], inc, draft);
      setvalDraft(['byId', 'a', 'n'], 1, draft);
      setvalDraft([0, 'id'], 9, draft.todo);
      draft.todo[0].n++;
    });
    expect(select(['todo', ALL, eachKey('id', 'n')], next)).toEqual([9, 1, 2, 6, 3, 0]);
    expect(next.byId).toEqual({ a: { n: 1 }, b: { n: 0 } });
    expect(next.todo[2]).toBe(state.todo[2]);
    expect(next.todo[0].meta).toBe(state.todo[0].meta);
  });

  test('reordered items keep their identity, and can be edited', () => {
    const [next, state] = edit((draft) => {
      transformDraft('todo', (all) => all.toReversed(), draft);
      draft.todo[0].n++;
    });
    expect(select(['todo', ALL, eachKey('id', 'n')], next)).toEqual([3, 1, 2, 0, 1, 0]);
    expect(next.todo[2]).toBe(state.todo[0]);
  });

  test('items moved to another key keep their identity, and can be edited', () => {
    const [next, state] = edit((draft) => {
      updateDraft(
        (old) => ({ ...old, todo: old.todo.slice(2), done: old.todo.slice(0, 2) }),
        draft,
      );
      setvalDraft(['byId', mapKey('a')], 'z', draft);
      draft.done[0].meta.n++;
      draft.byId.z.n++;
    });
    expect([next.done[0].meta.n, next.byId.z.n, Object.keys(next.byId)]).toEqual([
      1,
      1,
      ['z', 'b'],
    ]);
    expect(next.done[1]).toBe(state.todo[1]);
  });

  test('swapped values keep their identity', () => {
    const [next, state] = edit((draft) =>
      transformDraft('byId', ({ a, b }) => ({ a: b, b: a }), draft),
    );
    expect(next.byId.a).toBe(state.byId.b);
  });

  test('a value written twice, or taken from the old state, is edited in one place only', () => {
    const value = { id: 4, n: 0 };
    const [next] = edit((draft, state) => {
      setvalDraft(['done', END], [value, value, state.todo[0]], draft);
      updateDraft((old) => ({ ...old, copy: old.byId.a }), draft);
      draft.done[0].n++;
      transformDraft(['done', 0, 'n'], inc, draft);
      draft.done[2].meta.n++;
      draft.copy.n++;
    });
    expect([value.n, next.done[0].n, next.done[1].n, next.todo[0].meta.n, next.byId.a.n]).toEqual([
      0, 2, 0, 0, 0,
    ]);
  });

  test('a draft may be written as a value, also into a class instance', () => {
    const [next, state] = edit((draft) => {
      setvalDraft(['done', AFTER_ELEM], draft.todo[0], draft);
      setvalDraft(['point', 'x'], draft.byId.a, draft);
      draft.todo.shift();
    });
    expect(next.done[0]).toBe(state.todo[0]);
    expect(next.point).toStrictEqual(new Point({ n: 0 }));
  });

  test('an object in a Set that the recipe has edited is seen, and keeps its place', () => {
    const [next, state] = edit((draft) => {
      const { members } = draft;
      [...members][0].n = 5;
      transformDraft(['members', ALL, 'n', predEq(5)], inc, draft);
      members.add('last');
    });
    expect([...next.members]).toEqual([{ n: 6 }, { n: 1 }, 'last']);
    expect([...next.members][1]).toBe([...state.members][1]);
  });

  test('an error leaves the draft as it was', () => {
    const [next, state] = edit((draft) => {
      expectPathError(
        () => setvalDraft(multiPath(['todo', 0, 'n'], ['todo', -1]), 1, draft),
        'OUT_OF_RANGE',
      );
      expectPathError(() => setvalDraft([], 1, draft), 'INVALID_REPLACEMENT', /enclosing draft/);
      expectPathError(() => setvalDraft(multiPath('n', '__proto__'), 1, draft), 'INVALID_KEY');
      const deep = Array(1300)
        .fill()
        .reduce((inner) => ({ inner }), {});
      expectPathError(() => setvalDraft(multiPath('a', 'b'), deep, draft), 'TOO_DEEP');
    });
    expect(next).toBe(state);
  });

  test('the core operations work on a draft, and their result can be returned', () => {
    const state = prepare({
      ...board(),
      map: new Map([
        ['a', { n: 1 }],
        ['b', { n: 1 }],
      ]),
    });
    // Up to 11.0, Immer leaves revoked drafts in any new Set that a recipe returns.
    const inSet = process.env.IMMER ? [] : [['members', FIRST]];
    const steps = [multiPath(['todo', LAST], ['map', 'a'], ...inSet, ['byId', MAP_VALS]), 'n'];
    const next = produce(state, (draft) => unfrozen.transform(steps, inc, draft));
    expect(fingerprint(next, state)).toBe(
      fingerprint(unfrozen.transform(steps, inc, state), state),
    );
    produce(
      state,
      (draft) => void expect(unfrozen.select(steps, draft)).toEqual(unfrozen.select(steps, state)),
    );
  });
});

test("a bridge call returns Immer's own patches for just what changed", () => {
  const [, patches] = produceWithPatches(board(), (draft) =>
    setvalDraft(['todo', LAST, 'n'], 1, draft),
  );
  expect(patches).toEqual([{ op: 'replace', path: ['todo', 2, 'n'], value: 1 }]);
});

test('a value that is not a draft throws, with the fix', () => {
  expectPathError(() => setvalDraft('a', 1, {}), 'NOT_A_DRAFT', /enclosing draft/);
  expectPathError(() => transformDraft('a', inc, 1), 'NOT_A_DRAFT');
  produce(board(), (draft) =>
    expectPathError(() => updateDraft(identity, draft.point), 'NOT_A_DRAFT'),
  );
});

test("drafts of another copy of Immer work, its minified build's too", () => {
  const state = { a: { n: 1 }, b: { n: 1 }, c: {} };
  const next = new OtherImmer().produce(state, (draft) => {
    draft.a.n++;
    updateDraft(
      produceAt(eachKey('a', 'b'), (each) => void each.n++),
      draft,
    );
    draft.copy = produceAt('a', (each) => void each.n++, draft).a;
  });
  expect(next).toEqual({ a: { n: 3 }, b: { n: 2 }, c: {}, copy: { n: 4 } });
  expect(next.c).toBe(state.c);
});

test('an immerable instance is edited through its draft', () => {
  class Counter extends Point {
    [immerable] = true;
  }
  produce({ counter: new Counter(1) }, (draft) => {
    const { counter } = draft;
    transformDraft(['counter', 'x'], inc, draft);
    expect(current(counter)).toStrictEqual(new Counter(2));
  });
});
