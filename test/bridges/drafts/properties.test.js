import { Immer, applyPatches, enableMapSet, enablePatches, isDraft } from 'immer';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { transformDraft, updateDraft, withPatches } from 'specter-ts/immer';
import { caseReducer } from 'specter-ts/redux';
import { transform } from 'specter-ts';
import {
  anyChoices,
  anyData,
  anyEdit,
  drawPath,
  forAll,
  outcomeOf,
} from '../../support/arbitraries.js';
import {
  childrenOf,
  everythingIn,
  fingerprint as exactFingerprint,
} from '../../support/fingerprint.js';
import { Point } from '../../support/library.js';

enableMapSet();
enablePatches();

/** Immer takes a write of 0 over -0, or the reverse, for no change. */
const fingerprint = (...args) => exactFingerprint(...args).replaceAll('-0', '0');

const RUNS = 1500;
const isCollection = (value) => value instanceof Map || value instanceof Set;
const isObject = (value) => Object(value) === value;

/** Immer's own freezing, which unlike ours it knows how to copy from, or none. */
const immerFor = (data, frozen) => {
  const immer = new Immer({ autoFreeze: frozen });
  if (frozen) immer.produce(data, () => {});
  return immer;
};

/** Immer 11 turns the members of a drafted Set into text, so it fails on any that have no text form. */
const suitsImmer = (state) =>
  everythingIn(state)
    .filter((value) => value instanceof Set)
    .every((set) =>
      everythingIn(set).every(
        (member) => !isObject(member) || typeof member.toString === 'function',
      ),
    );

/** A property of a transform that succeeds, on a state that holds the data under one key. */
const forAllEdits = (check) =>
  forAll(RUNS, anyData, anyChoices, anyEdit, fc.boolean(), (data, choices, edit, frozen) => {
    const state = { data, untouched: { n: 1 } };
    const path = ['data', drawPath(data, choices)];
    const { value: expected } = outcomeOf(() => transform(path, edit, state));
    if (expected && suitsImmer(state) && suitsImmer(expected))
      check({ state, path, edit, expected, immer: immerFor(state, frozen) });
  });

/** The branches that stay where they were, as the keys that lead to each. */
function sharedPlaces(before, after, keys = [], isRebuilt = false) {
  if (!isObject(before) || !isObject(after)) return [];
  if (before === after) return [keys.join('/')];
  // These Sets cannot safely be edited in place, so their object members are copies.
  const isSet = after instanceof Set;
  if (isSet && (isRebuilt || after.has(null) || after.has(undefined))) return [];
  const old = new Map(childrenOf(before));
  // Nor can an object with this key, and in its replacement a draft cannot stand under a symbol.
  const isKept = ([key]) => typeof key !== 'symbol' || !old.has('__proto__');
  return childrenOf(after)
    .filter(isKept)
    .flatMap(([key, child]) =>
      sharedPlaces(
        old.get(key),
        child,
        [...keys, fingerprint(key)],
        isRebuilt || isSet || key === '__proto__',
      ),
    );
}

/** Changes everything that Immer lets a recipe change. */
function scribble(value, attempt = (write) => write()) {
  if (!isObject(value) || value instanceof Point) return;
  for (const [key, child] of childrenOf(value)) if (key !== '__proto__') scribble(child, attempt);
  attempt(() => {
    if (Array.isArray(value)) value.push('mark');
    else if (value instanceof Set) value.add('mark');
    else if (value instanceof Map) value.set('mark', 1);
    else value.mark = 1;
  });
}

/** Makes a draft of everything, and changes nothing. */
const readAll = (value) => scribble(value, () => {});

test('editing a draft returns what the pure operation returns, and shares the same branches', () => {
  forAllEdits(({ state, path, edit, expected, immer }) => {
    const result = immer.produce(state, (draft) => transformDraft(path, edit, draft));
    expect(everythingIn(result).some(isDraft)).toBe(false);
    expect(fingerprint(result)).toBe(fingerprint(expected));
    if (expected === state) expect(result).toBe(state);
    // Immer 11.0 loses a draft that is put into a Map or Set, so there such values are copies.
    if (process.env.IMMER === '11.0' && everythingIn(expected).some(isCollection)) return;
    const shared = sharedPlaces(state, result);
    const isCovered = (place) =>
      shared.some((prefix) => !prefix || `${place}/`.startsWith(`${prefix}/`));
    expect(sharedPlaces(state, expected).filter((place) => !isCovered(place))).toEqual([]);
  });
});

test('two bridge calls in one recipe return what two pure operations return', () => {
  forAllEdits(({ state, path, edit, expected, immer }) => {
    const { value: twice } = outcomeOf(() => transform(path, edit, expected));
    if (!twice) return;
    const result = immer.produce(state, (draft) => {
      transformDraft(path, edit, draft);
      transformDraft(path, edit, draft);
    });
    expect(fingerprint(result)).toBe(fingerprint(twice));
  });
});

test('plain mutation after a bridge call never reaches the old state, and leaves no draft behind', () => {
  forAllEdits(({ state, path, edit, immer }) => {
    const before = fingerprint(state);
    const result = immer.produce(state, (draft) => {
      draft.untouched.n++;
      transformDraft(path, edit, draft);
      scribble(draft);
    });
    expect(fingerprint(state)).toBe(before);
    expect(result.untouched).toEqual({ n: 2, mark: 1 });
    expect(everythingIn(result).some(isDraft)).toBe(false);
  });
});

const WRITERS = {
  updateDraft: (updater, draft) => updateDraft(updater, draft),
  'updateDraft, not knowing the path': (updater, draft) =>
    updateDraft((old) => updater(old), draft),
  caseReducer: (updater, draft) => caseReducer(() => updater)(draft, {}),
  'caseReducer, not knowing the path': (updater, draft) =>
    caseReducer(() => (old) => updater(old))(draft, {}),
};

test.each(Object.entries(WRITERS))(
  '%s, called as a statement, edits a draft that is untouched, only read, or touched',
  (_, write) => {
    forAllEdits(({ state, path, edit, expected, immer }) => {
      const before = fingerprint(state);
      const preludes = [() => {}, (draft) => draft.untouched.n++];
      // Immer 11.0 doubles a member of a Set that any recipe has read into.
      if (process.env.IMMER !== '11.0' || !everythingIn(state).some((each) => each instanceof Set))
        preludes.push((draft) => readAll(draft.data));
      for (const prelude of preludes) {
        const result = immer.produce(state, (draft) => {
          prelude(draft);
          write(transform(path, edit), draft);
          draft.untouched.n = 1;
        });
        expect(everythingIn(result).some(isDraft)).toBe(false);
        expect(fingerprint(result)).toBe(fingerprint(expected));
      }
      expect(fingerprint(state)).toBe(before);
    });
  },
);

test('mutation after a caseReducer applies, and never reaches the old state', () => {
  forAllEdits(({ state, path, edit, immer }) => {
    const before = fingerprint(state);
    // Unfrozen state meets a freezing Immer too, as preloaded state does.
    for (const each of [immer, new Immer()]) {
      each.produce(state, (draft) => {
        WRITERS.caseReducer(transform(path, edit), draft);
        scribble(draft);
      });
      expect(fingerprint(state)).toBe(before);
    }
  });
});

test('patches replay to the result, and inverse patches to the input', () => {
  forAllEdits(({ state, path, edit, expected }) => {
    const [next, patches, inverse] = withPatches(transform(path, edit), state);
    expect(fingerprint(next, state)).toBe(fingerprint(expected, state));
    expect(fingerprint(applyPatches(state, patches))).toBe(fingerprint(expected));
    expect(fingerprint(applyPatches(next, inverse))).toBe(fingerprint(state));
    if (next === state) expect([patches, inverse]).toEqual([[], []]);
  });
});

test('patches are right between any two arrays', () => {
  const things = [0, 1, 2, { a: 1 }, { a: 2 }, [1]];
  const list = fc.array(fc.constantFrom(...things), { maxLength: 8 });
  forAll(RUNS, list, list, (before, after) => {
    expect(applyPatches(before, withPatches(() => after, before)[1])).toEqual(after);
    expect(new Immer().produce(before, (draft) => transformDraft([], () => after, draft))).toEqual(
      after,
    );
  });
});

test('an array that is edited in a Set, beside a member that changes, keeps what it holds', () => {
  const held = [];
  const next = new Immer().produce({ set: new Set([0, [0, held]]) }, (draft) => {
    updateDraft(() => ({ set: new Set([1, [1, held]]) }), draft);
  });
  expect([...next.set]).toEqual([1, [1, []]]);
});

/** A value as text that leaves out the order of keys. */
const withoutKeyOrder = (value) => {
  if (Object(value) !== value) return fingerprint(value);
  const children = childrenOf(value).map((pair) => pair.map(withoutKeyOrder).join(': '));
  return `${value.constructor?.name}{${children.sort()}}`;
};

test('patches that ignore the order of keys replay to the same contents, in both directions', () => {
  forAllEdits(({ state, path, edit, expected }) => {
    const options = { keepKeyOrder: false };
    const [next, patches, inverse] = withPatches(transform(path, edit), state, options);
    expect(fingerprint(next, state)).toBe(fingerprint(expected, state));
    expect(withoutKeyOrder(applyPatches(state, patches))).toBe(withoutKeyOrder(expected));
    expect(withoutKeyOrder(applyPatches(next, inverse))).toBe(withoutKeyOrder(state));
  });
});
