import { produce } from 'immer';
import { produceAt, transformDraft } from 'specter-ts/immer';
import { describe, expect, test } from 'vitest';
import {
  AFTER_ELEM,
  ALL,
  FIRST,
  MAP_VALS,
  PathError,
  convert,
  expectPathError,
  explain,
  find,
  fold,
  inc,
  locate,
  move,
  must,
  nilToVal,
  path,
  pipe,
  replaceIn,
  select,
  selectExactlyOne,
  setval,
  transform,
  view,
} from '../../support/library.js';

const state = { rows: [{ tags: [] }, { tags: 5, secret: 'hunter2' }], list: [1] };
const TAGS = ['rows', ALL, 'tags', ALL];

function errorOf(call) {
  try {
    call();
  } catch (error) {
    return error;
  }
  return expect.unreachable();
}

const pathShownBy = (call) => errorOf(call).message.split(' Path: ').slice(1);

describe('the path in an error message', () => {
  test.each(
    Object.entries({
      select: () => select(TAGS, state),
      transform: () => transform(TAGS, inc, state),
      locate: () => locate(TAGS, state),
      'the source of a move': () => move(TAGS, ['list', 0], state),
      'the destination of a move': () => move(['list', 0], TAGS, state),
      'a named path': () => select(path('rows', [ALL, 'tags'], ALL), state),
      'a bridge': () => produce(state, (draft) => transformDraft(TAGS, inc, draft)),
      'an operation inside a callback': () => transform(ALL, (each) => select(TAGS, each), [state]),
    }),
  )('is shown once, by %s', (_, call) => {
    expect(pathShownBy(call)).toEqual(["['rows', ALL, 'tags', ALL]"]);
  });

  test('is the path of the stage that failed in a batch', () => {
    const call = () => pipe(state, setval('a', 1), setval(['list', 9], 0), setval('b', 1));
    expect(pathShownBy(call)).toEqual(["['list', 9]"]);
  });

  test('is shown if selectExactlyOne finds no match', () => {
    expect(pathShownBy(() => selectExactlyOne(must('x'), {}))).toEqual(["[must('x')]"]);
  });

  test('has no source of a callback and no contents of an object', () => {
    const steps = [nilToVal(state), 'rows', find({ secret: 'hunter2' }), (row) => row.secret];
    expect(pathShownBy(() => select([steps, 'tags', FIRST, NaN], state))).toEqual([
      "[view(...), 'rows', find(...), Function, 'tags', FIRST, NaN]",
    ]);
  });

  test('is cut short if it is long', () => {
    const [shown] = pathShownBy(() => setval([Array(500).fill('a'), AFTER_ELEM, 'b', 9, 0], 1, 5));
    expect(shown).toMatch(/^\[('a', ){40}\]$/);
  });

  test('is also in the stack trace, which is what an uncaught error prints', () => {
    const { message, stack } = errorOf(() => select(['$&', ALL], { '$&': 5 }));
    expect(stack).toContain(message);
  });

  test("is not added to the user's own error, and does not replace a frozen PathError", () => {
    for (const thrown of [new Error('Mine'), Object.freeze(new PathError('NO_MATCH', 'Mine'))]) {
      const fail = () => {
        throw thrown;
      };
      expect(errorOf(() => transform('a', fail, {}))).toBe(thrown);
      expect(thrown.message).toBe('Mine');
    }
  });
});

describe('the place that explain reports for an error', () => {
  const placeOf = (steps, data) => /The value is (.*)\.$/m.exec(explain(steps, data))[1];

  test('is the keys that lead to the value at fault', () => {
    expect(placeOf(TAGS, state)).toBe('at rows[1].tags');
    expect(placeOf([MAP_VALS, ALL], new Map([['a b', 5]]))).toBe('at ["a b"]');
    expect(placeOf(ALL, 5)).toBe('at the root');
  });

  test('is the enclosing value if the fault is in a condition or a computed value', () => {
    expect(placeOf(['rows', find('tags', ALL)], state)).toBe('inside rows');
    expect(placeOf(['list', view((list) => list.length), ALL], state)).toBe('inside list');
  });

  test('has only the last keys of a very deep value', () => {
    const keys = Array(30).fill('a');
    expect(placeOf([keys, ALL], setval(keys, 5, {}))).toBe(`at …${keys.slice(10).join('.')}`);
  });
});

describe('the data in place of the path', () => {
  test.each(
    Object.entries({
      select: () => select(state, TAGS),
      'select on an array': () => select(state.rows, [ALL, 'tags']),
      'select on a Map': () => select(new Map(), 'a'),
      setval: () => setval(state, TAGS, 1),
      transform: () => transform(state, TAGS, inc),
      convert: () => convert(state, TAGS, inc),
      replaceIn: () => replaceIn(state, TAGS, inc),
      fold: () => fold(state, TAGS, inc, 0),
      produceAt: () => produceAt(state, TAGS, inc),
      transformDraft: () => transformDraft(state, TAGS, inc),
    }),
  )('makes %s say that the data comes last', (_, call) => {
    expect(errorOf(call).message).toMatch(/The data comes last/);
    expect(pathShownBy(call)).toEqual([]);
  });
});

test.each(
  Object.entries({
    "a Map's iterator": () => new Map([['a', 1]]).values(),
    "a Set's iterator": () => new Set([1]).values(),
    "an array's iterator": () => [1].entries(),
    'the result of matchAll': () => 'a'.matchAll(/a/g),
    'a generator': function* generate() {
      yield 1;
    },
    'an async generator': async function* generate() {
      yield 1;
    },
  }),
)('a step on the items of %s throws, and advises an array', (_, create) => {
  for (const step of [ALL, MAP_VALS, FIRST, find(Boolean)]) {
    expectPathError(() => select(step, create()), 'WRONG_CONTAINER', '[...iterator]');
    expectPathError(() => setval(step, 0, create()), 'WRONG_CONTAINER', '[...iterator]');
  }
});
