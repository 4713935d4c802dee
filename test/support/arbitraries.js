// Random data, and random paths that mostly fit it.

import fc from 'fast-check';
import { P } from 'ts-pattern';
import * as s from '../../src/index.js';
import { childrenOf } from './fingerprint.js';
import { Point, identity, isEven, isNumber } from './library.js';

const AWKWARD_KEYS = [
  '__proto__',
  'constructor',
  'toString',
  '"',
  "'",
  '\\',
  '`${',
  '\u2028',
  '\n',
  '',
  '0',
  'a.b',
];

const key = fc.oneof(
  { arbitrary: fc.constantFrom('a', 'b', 'c'), weight: 3 },
  fc.constantFrom(...AWKWARD_KEYS),
);
const SYMBOL = Symbol('symbol key');

const withPrototype = (prototype) => (entries) =>
  Object.setPrototypeOf(Object.fromEntries(entries), prototype);

export const anyData = fc.letrec((tie) => {
  const list = fc.array(tie('value'), { maxLength: 4 });
  const entries = (keys) => fc.array(fc.tuple(keys, tie('value')), { maxLength: 4 });
  return {
    leaf: fc.oneof(
      { arbitrary: fc.nat(9), weight: 3 },
      fc.constantFrom(null, undefined, NaN, -0, true, '', 'ab1', 'a😀'),
    ),
    container: fc.oneof(
      { arbitrary: list, weight: 6 },
      { arbitrary: entries(key).map(withPrototype(Object.prototype)), weight: 6 },
      { arbitrary: entries(fc.oneof(key, fc.nat(2))).map((all) => new Map(all)), weight: 2 },
      { arbitrary: list.map((all) => new Set(all)), weight: 2 },
      entries(key).map(withPrototype(Point.prototype)),
      entries(fc.oneof(key, fc.constant(SYMBOL))).map(withPrototype(null)),
    ),
    value: fc.oneof({ maxDepth: 3 }, tie('leaf'), { arbitrary: tie('container'), weight: 2 }),
  };
}).container;

const { isArray } = Array;
const always = () => true;
const isSet = (value) => value instanceof Set;
const isText = (value) => typeof value === 'string';
const isKeyed = (value) =>
  typeof value === 'object' && value !== null && !isArray(value) && !isSet(value);
const hasKeys = (value) => isKeyed(value) || isArray(value) || value == null;
const isCollection = (value) => hasKeys(value) || isSet(value) || isText(value);
const isSequence = (value) => isArray(value) || isText(value);
const isNullish = (value) => value == null;
const isFlat = (value) => !isArray(value);

const VALUE = s.defineNav({
  select: (value, next) => next(value),
  transform: (value, next) => next(value),
});

/**
 * How to draw each navigator: the values that it suits, and a maker. A maker gets `key()`, `path()`
 * from the value, `itemPath()` from one of its items, `int(max)`, and `spy(fn)`, which logs calls.
 * The third column names the ways in which it departs from plain navigation.
 */
export const STEPS = {
  key: [hasKeys, ({ key }) => key()],
  function: [always, ({ spy }) => spy((value) => value !== 3)],
  Set: [isNumber, () => new Set([0, 1, 2, 3, 4])],
  RegExp: [isText, () => /[a-z]/],
  array: [always, ({ path }) => path()],
  ALL: [isCollection],
  MAP_VALS: [isKeyed],
  MAP_KEYS: [isKeyed],
  KEYED_VALS: [hasKeys],
  keypath: [hasKeys, ({ key }) => s.keypath(key())],
  must: [hasKeys, ({ key }) => s.must(key())],
  nthpath: [isArray, ({ int }) => s.nthpath(int(2))],
  mapKey: [isKeyed, ({ key }) => s.mapKey(key())],
  submap: [isKeyed, ({ key }) => s.submap([key(), key()])],
  eachKey: [hasKeys, ({ key }) => s.eachKey(key(), key())],
  FIRST: [isCollection],
  LAST: [isCollection],
  at: [isCollection, ({ int }) => s.at(int(5) - 2)],
  find: [isCollection, ({ itemPath }) => s.find(itemPath())],
  BEGINNING: [isSequence],
  END: [isSequence],
  BEFORE_ELEM: [isArray, undefined, 'inserts'],
  AFTER_ELEM: [isArray, undefined, 'inserts'],
  beforeIndex: [isArray, ({ int }) => s.beforeIndex(int(2)), 'inserts'],
  indexNav: [isArray, ({ int }) => s.indexNav(int(3))],
  INDEXED_VALS: [isArray],
  indexedVals: [isArray, () => s.indexedVals(1)],
  srange: [isSequence, ({ int }) => s.srange(int(3) - 1, int(5) - 1)],
  srangeDynamic: [
    isSequence,
    ({ spy }) =>
      s.srangeDynamic(
        spy(() => 1),
        spy((all) => all.length),
      ),
  ],
  continuousSubseqs: [isArray, ({ spy }) => s.continuousSubseqs(spy(isNumber))],
  filterer: [isCollection, ({ itemPath }) => s.filterer(itemPath())],
  subselect: [always, ({ path }) => s.subselect(path())],
  setElem: [isSet, ({ int }) => s.setElem(int(4))],
  subset: [isSet, () => s.subset([0, 1, 2, 3, null])],
  NONE_ELEM: [isSet, undefined, 'inserts'],
  regexNav: [isText, () => s.regexNav(/\w/y)],
  pred: [always, ({ spy }) => s.pred(spy((value) => !isEven(value)))],
  predEq: [isNumber, ({ value }) => s.predEq(value)],
  predLt: [isNumber, () => s.predLt(6)],
  predGt: [isNumber, () => s.predGt(2)],
  predLte: [isNumber, () => s.predLte(6)],
  predGte: [isNumber, () => s.predGte(2)],
  DEFINED: [always],
  STAY: [always],
  STOP: [isNumber],
  matching: [always, () => s.matching(P.not(P.string))],
  selected: [always, ({ path }) => s.selected(path())],
  notSelected: [always, ({ path }) => s.notSelected(path(), isEven)],
  ifPath: [always, ({ path }) => s.ifPath(path(), path(), path())],
  condPath: [always, ({ path, spy }) => s.condPath(spy(isNumber), [], path(), path())],
  multiPath: [always, ({ path }) => s.multiPath(path(), path())],
  stayThenContinue: [always, ({ path }) => s.stayThenContinue(path())],
  continueThenStay: [always, ({ path }) => s.continueThenStay(path())],
  protocolPath: [always, () => s.protocolPath().extend(Array, s.ALL).otherwise([])],
  view: [always, ({ spy }) => s.view(spy((value) => [value])), 'writes back'],
  parser: [
    always,
    ({ spy }) =>
      s.parser(
        spy((value) => [value]),
        spy((list) => list?.[0]),
      ),
  ],
  transformed: [always, ({ path }) => s.transformed(path(), () => s.NONE), 'writes back'],
  traversed: [always, ({ path }) => s.traversed(path(), (count) => count + 1, 0), 'writes back'],
  compact: [always, ({ path }) => s.compact(path()), 'writes back'],
  nilToVal: [isNullish, () => s.nilToVal(0), 'writes back'],
  nilToLazy: [always, ({ spy }) => s.nilToLazy(spy(() => ({}))), 'writes back'],
  NIL_TO_ARRAY: [isNullish, undefined, 'writes back'],
  NIL_TO_SET: [isNullish, undefined, 'writes back'],
  walker: [always, ({ spy }) => s.walker(spy(isNumber))],
  recursivePath: [
    always,
    ({ spy }) => s.recursivePath((self) => s.ifPath(spy(isFlat), [], [s.ALL, self])),
  ],
  lazyPath: [
    always,
    ({ path }) =>
      s.lazyPath(
        (
          (inner) => () =>
            inner
        )(path()),
      ),
  ],
  PREWALK: [always],
  POSTWALK: [always],
  VAL: [always],
  collect: [always, ({ path }) => s.collect(path())],
  collectOne: [hasKeys, ({ key }) => s.collectOne(key())],
  putval: [always, () => s.putval('put')],
  defineCollector: [always, ({ spy }) => s.defineCollector(spy(isNumber))],
  collected: [always, ({ spy }) => s.collected(spy((...all) => all.length < 2))],
  withFreshCollected: [always, ({ path }) => s.withFreshCollected(s.VAL, path())],
  DISPENSE: [always],
  terminal: [isNumber, ({ spy }) => s.terminal(spy((...all) => all.length)), 'writes back'],
  terminalVal: [isNumber, () => s.terminalVal(s.NONE), 'writes back'],
  defineNav: [always, () => VALUE],
  path: [always, ({ path }) => s.path(path())],
  pathOf: [always, ({ path }) => s.pathOf()(path())],
  unchecked: [always, ({ path }) => s.unchecked(path())],
};

/** The steps that go somewhere come up more often, so that paths reach deep into the data. */
const COMMON = Array(8).fill(['key', 'key', 'ALL', 'MAP_VALS']).flat();

function attempt(path, value) {
  try {
    return s.select([path, s.DISPENSE], value);
  } catch (error) {
    if (!(error instanceof s.PathError)) throw error;
    return [];
  }
}

/** Draws a path for the data. Its callbacks report their calls to `log`. */
export function drawPath(data, choices, { without = [], log = () => {} } = {}) {
  let position = 0;
  const int = (count) => (choices[position++ % choices.length] + position) % count;
  const pick = (list) => list[int(list.length || 1)];
  const names = [...Object.keys(STEPS), ...COMMON].filter(
    (name) => !without.includes(STEPS[name][2]),
  );
  const spy =
    (fn) =>
    (...args) => {
      log(args);
      return fn(...args);
    };

  const draw = (start, length, nesting) => {
    const steps = [];
    for (let value = start; steps.length < length;) {
      // Now and then a step that does not suit the value, for the errors and the slow routes.
      const suitable = names.filter((name) => STEPS[name][0](value));
      const name = pick(int(16) ? suitable : names);
      const inner = (from) => () => (nesting ? draw(from, int(3), nesting - 1) : []);
      const step = STEPS[name][1]?.({
        value,
        int,
        spy,
        key: () =>
          pick([...childrenOf(value).map(([key]) => key), isArray(value) ? value.length : 'b']),
        path: inner(value),
        itemPath: inner(pick(attempt(s.ALL, value))),
      });
      steps.push(step ?? s[name]);
      value = pick(attempt(steps.at(-1), value));
    }
    return steps;
  };
  return draw(data, 1 + int(4), 2);
}

export const anyChoices = fc.array(fc.noBias(fc.nat(9999)), { minLength: 24, maxLength: 24 });

/** Edits left in the running `outcomeOf`. Walks that wrap what they visit can grow without end. */
let editsLeft = Infinity;

const onMatch =
  (edit) =>
  (...args) => {
    if (--editsLeft < 0) throw new s.PathError('TOO_DEEP', 'This transform does not end.');
    return edit(args.at(-1));
  };

export const keep = onMatch(identity);

/** Transform functions that suit any match. */
export const anyEdit = fc.constantFrom(
  keep,
  onMatch(() => s.NONE),
  onMatch((value) => (isEven(value) ? s.NONE : value)),
  onMatch((value) => (isNumber(value) ? value + 1 : isText(value) ? `${value}!` : (value ?? 7))),
  onMatch((value) => (isArray(value) ? [...value].reverse() : value)),
  onMatch((value) => (isArray(value) && value.length ? value[0] : { a: value })),
);

/** The result of a call, or the `PathError` that it threw. */
export function outcomeOf(call) {
  editsLeft = 20_000;
  try {
    return { value: call() };
  } catch (error) {
    if (!(error instanceof s.PathError)) throw error;
    return { error: `${error.code}: ${error.message}` };
  } finally {
    editsLeft = Infinity;
  }
}

/** Checks a property on a fixed seed. `SEED` and `RUNS` in the environment try others. */
export const forAll = (numRuns, ...args) =>
  fc.assert(fc.property(...args), {
    seed: Number(process.env.SEED ?? 20),
    numRuns: Number(process.env.RUNS ?? numRuns),
  });
