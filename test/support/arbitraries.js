// Random data, and random paths that mostly fit it.

import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { P } from 'ts-pattern';
import * as s from 'specter-ts';
import { Backwards, Page, Registry, lookAlikeOf, withDefault } from './containers.js';
import { runsOf } from './effort.js';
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

const dataWith = (unusual) =>
  fc.letrec((tie) => {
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
        ...unusual(list, entries(key), tie('value')),
      ),
      value: fc.oneof({ maxDepth: 3 }, tie('leaf'), { arbitrary: tie('container'), weight: 2 }),
    };
  }).container;

export const anyData = dataWith(() => []);

const foreign = runInNewContext('({ Object, Array, Map, Set })');

/** Also what generated code must leave to the interpreter, and data deeper than it goes itself. */
export const anyUnusualData = dataWith((list, entries, value) => [
  entries.map((all) => new Proxy(Object.fromEntries(all), {})),
  entries.map((all) => withDefault(Object.fromEntries(all), 4)),
  entries.map(withPrototype({ a: 1, c: [2] })),
  entries.map(withPrototype(foreign.Object.prototype)),
  entries.map((all) => new foreign.Map(all)),
  entries.map((all) => new Registry(all)),
  entries.map(lookAlikeOf),
  list.map((all) => foreign.Array.from(all)),
  list.map((all) => new foreign.Set(all)),
  list.map((all) => Page.from(all)),
  list.map((all) => Backwards.from(all)),
  value.map((innermost) =>
    Array(40)
      .fill()
      .reduce((inner, _, level) => (level % 4 ? [inner] : { a: inner }), innermost),
  ),
]);

const { isArray } = Array;
const always = () => true;
const isSet = (value) => value instanceof Set;
const isList = (value) => isArray(value) || isSet(value);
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
 * from the value, `itemPath()` from one of its items, `itemFields()` that one item has,
 * `int(max)`, and `spy(fn)`, which logs calls. The third column names the ways in which it departs
 * from plain navigation.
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
  findLast: [isCollection, ({ itemPath }) => s.findLast(itemPath())],
  upsert: [isArray, ({ itemPath }) => s.upsert(itemPath())],
  beforeMatch: [isList, ({ itemPath }) => s.beforeMatch(itemPath()), 'inserts'],
  afterMatch: [isList, ({ itemPath }) => s.afterMatch(itemPath()), 'inserts'],
  'find by fields': [isCollection, ({ itemFields }) => s.find(itemFields())],
  'findLast by fields': [isCollection, ({ itemFields }) => s.findLast(itemFields())],
  'upsert by fields': [isArray, ({ itemFields }) => s.upsert(itemFields())],
  'beforeMatch by fields': [isList, ({ itemFields }) => s.beforeMatch(itemFields()), 'inserts'],
  'afterMatch by fields': [isList, ({ itemFields }) => s.afterMatch(itemFields()), 'inserts'],
  contains: [isList, ({ int }) => s.contains(int(4))],
  fieldPath: [
    hasKeys,
    ({ int }) =>
      s.fieldPath(['a', '[0]', 'b.0', '[1].a', '["a.b"]', '[a][2]'][int(6)], { pad: !int(2) }),
  ],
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

export class CallbackError extends Error {}

const refuse = (value) => {
  if (value === 3) throw new CallbackError('A callback refuses 3.');
  return true;
};

const recursion = (body) => [always, (tools) => s.recursivePath((self) => body(self, tools))];

/** Steps that break the plain properties of a path, and that the engines must still agree on. */
const UNRULY_STEPS = {
  'a predicate that throws': [always, ({ spy }) => spy(refuse)],
  'a predicate that runs an operation': [
    always,
    ({ spy }) => spy((value) => s.selectedAny(s.walker(isEven), value)),
  ],
  'a view that holds NONE': [
    always,
    ({ spy }) => [s.view((value) => [value, s.NONE]), s.ALL, spy(always)],
  ],
  'a view of NONE': [always, () => s.view((value) => (isEven(value) ? s.NONE : value))],
  'a key that is none': [hasKeys, ({ int }) => [s.keypath, s.must][int(2)](null)],
  // `path` would refuse it at once, so it stands in no inner path.
  'a bad inner step': [
    isNumber,
    ({ isInner }) => (isInner ? [] : [s.STOP, s.subselect(undefined)]),
  ],
  'collectOne of any path': [always, ({ path }) => s.collectOne(path())],
  'recursion through any path': recursion((self, { path }) =>
    s.ifPath(isArray, [s.ALL, self], path()),
  ),
  'recursion through keys': recursion((self, { key }) => s.stayThenContinue(s.must(key()), self)),
  'recursion that collects': recursion((self) => s.ifPath(isArray, [s.KEYED_VALS, self], [])),
  'recursion through an interpreted step': recursion((self) =>
    s.ifPath(isArray, [s.LAST, self], []),
  ),
  'recursion with steps after it': recursion((self, { spy }) =>
    s.ifPath(isArray, [s.ALL, self, spy(refuse)], []),
  ),
  'recursion in a condition': recursion((self) =>
    s.ifPath(isArray, s.selected(s.FIRST, self), isNumber),
  ),
  'recursion in another': recursion((outer, { int, spy }) => [
    spy(always),
    s.recursivePath((inner) => s.ifPath(isArray, [s.ALL, [outer, inner][int(2)]], [])),
  ]),
  'recursion without end': recursion((self) => ['a', self]),
};

/** The steps that go somewhere come up more often, so that paths reach deep into the data. */
const COMMON = Array(8).fill(['key', 'key', 'ALL', 'MAP_VALS']).flat();

function attempt(path, value) {
  try {
    return s.select([path, s.DISPENSE], value);
  } catch (error) {
    if (!(error instanceof s.PathError || error instanceof CallbackError)) throw error;
    return [];
  }
}

/** Up to `count` fields that `find` can compare. Without any, a field that most objects lack. */
function fieldsOf(item, count) {
  const entries = Object.entries(Object(item)).filter(([, value]) => Object(value) !== value);
  return entries.length ? Object.fromEntries(entries.slice(0, count)) : { b: undefined };
}

/** Draws a path for the data. Its callbacks report their calls to `log`. */
export function drawPath(data, choices, { without = [], log = () => {}, unruly = false } = {}) {
  let position = 0;
  const int = (count) => (choices[position++ % choices.length] + position) % count;
  const pick = (list) => list[int(list.length || 1)];
  const table = unruly ? { ...STEPS, ...UNRULY_STEPS } : STEPS;
  const names = [...Object.keys(table), ...COMMON].filter(
    (name) => !without.includes(table[name][2]),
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
      const suitable = names.filter((name) => table[name][0](value));
      const name = pick(int(16) ? suitable : names);
      const inner = (from) => () => (nesting ? draw(from, int(3), nesting - 1) : []);
      const step = table[name][1]?.({
        value,
        isInner: nesting < 2,
        int,
        spy,
        key: () =>
          pick([...childrenOf(value).map(([key]) => key), isArray(value) ? value.length : 'b']),
        path: inner(value),
        itemPath: inner(pick(attempt(s.ALL, value))),
        itemFields: () => fieldsOf(pick(attempt(s.ALL, value)), 1 + int(2)),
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

export const anyUnrulyEdit = fc.oneof(
  { arbitrary: anyEdit, weight: 3 },
  fc.constantFrom(
    onMatch((value) => refuse(value) && [value]),
    onMatch((value) => s.transform(s.walker(isNumber), (n) => n + 1, value)),
  ),
);

/** The result of a call, or the error that it was right to throw. */
export function outcomeOf(call) {
  editsLeft = 20_000;
  try {
    return { value: call() };
  } catch (error) {
    if (!(error instanceof s.PathError || error instanceof CallbackError)) throw error;
    return { error: `${error.code}: ${error.message}` };
  } finally {
    editsLeft = Infinity;
  }
}

/** Checks a property on a fixed seed. `SEED` and `RUNS` in the environment try others. */
export function forAll(runs, ...args) {
  const { numRuns, ...options } = typeof runs === 'number' ? { numRuns: runs } : runs;
  fc.assert(fc.property(...args), {
    seed: Number(process.env.SEED ?? 20),
    numRuns: runsOf(numRuns),
    ...options,
  });
}
