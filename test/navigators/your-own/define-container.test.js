import { List, Map as ImmutableMap, fromJS } from 'immutable';
import { describe, expect, test } from 'vitest';
import { IMMUTABLE_MAP } from '../../support/containers.js';
import {
  ALL,
  BEFORE_ELEM,
  FIRST,
  KEYED_VALS,
  LAST,
  MAP_KEYS,
  MAP_VALS,
  NONE,
  compact,
  defineContainer,
  eachKey,
  expectPathError,
  find,
  getIn,
  identity,
  inc,
  indexNav,
  isEven,
  mapKey,
  multiPath,
  must,
  select,
  setval,
  srange,
  submap,
  transform,
} from '../../support/library.js';

class Scope {
  #own;

  constructor(own, parent) {
    this.#own = own;
    this.parent = parent;
  }

  names = () => Object.keys(this.#own);
  has = (name) => Object.hasOwn(this.#own, name) || Boolean(this.parent?.has(name));
  lookUp = (name) => (Object.hasOwn(this.#own, name) ? this.#own[name] : this.parent.lookUp(name));
  with = (name, value) => new Scope(setval(name, value, this.#own), this.parent);
}

const plain = { a: [1, 2, 3, 4], b: [5] };

const listMethods = { size: inc, get: inc, set: inc, remove: inc };

defineContainer(Scope, {
  keys: (scope) => scope.names(),
  has: (scope, name) => scope.has(name),
  get: (scope, name) => scope.lookUp(name),
  set: (scope, name, value) => scope.with(name, value),
  remove: (scope, name) => scope.with(name, NONE),
});

describe('a container whose lookups fall back to a parent', () => {
  const parent = new Scope({ a: 1, b: 2 });
  const child = new Scope({ b: 20, c: 30 }, parent);

  test('keys find inherited values, but MAP_VALS does not visit them', () => {
    expect(select(multiPath('a', 'b', 'parent', must('x')), child)).toEqual([1, 20, undefined]);
    expect(getIn(child, ['a'])).toBe(1);
    expect(select(MAP_VALS, child)).toEqual([20, 30]);
  });

  test('writes go to a copy of the child, which keeps its parent', () => {
    const edited = transform(multiPath('a', MAP_VALS), inc, child);
    expect(Object.fromEntries(select(ALL, edited))).toEqual({ b: 21, c: 31, a: 3 });
    expect(edited.parent).toBe(parent);
    expect(select('b', setval('b', NONE, child))).toEqual([2]);
    expect(select(MAP_KEYS, setval(mapKey('c'), 'z', child))).toEqual(['b', 'z']);
    expect(transform(multiPath('a', ALL, MAP_VALS, submap(['a', 'b'])), identity, child)).toBe(
      child,
    );
  });
});

defineContainer(ImmutableMap, IMMUTABLE_MAP);

defineContainer(List, {
  size: (list) => list.size,
  get: (list, index) => list.get(index),
  set: (list, index, value) => list.set(index, value),
  remove: (list, index) => list.remove(index),
});

test.each([
  ['transforming nested elements', [MAP_VALS, ALL, isEven], inc],
  ['removing nested elements', [MAP_VALS, ALL, isEven], () => NONE],
  ['removing an index', ['a', 0], () => NONE],
  ['writing just past the end', ['a', 4], () => 5],
  ['removing indices with eachKey', ['a', eachKey(0, 2)], () => NONE],
  ['transforming with find', ['a', find(isEven)], inc],
  ['transforming with LAST', ['a', LAST], inc],
  ['replacing a range', ['a', srange(1, 3)], () => [0]],
  ['inserting at the start', ['b', BEFORE_ELEM], () => 0],
  ['moving an element', ['a', indexNav(0)], () => 2],
  ['collecting indices with KEYED_VALS', ['a', KEYED_VALS], (index) => index],
  ['renaming keys', [ALL, FIRST], (key) => key + key],
  ['removing empty containers with compact', compact('b', compact(ALL)), () => NONE],
])('%s has the same result on Immutable.js collections as on plain data', (_, steps, edit) => {
  const result = transform(steps, edit, fromJS(plain));
  expect(result.equals(fromJS(transform(steps, edit, plain)))).toBe(true);
});

test('a custom container shares its unchanged parts, and throws the same errors as an array', () => {
  const data = fromJS(plain);
  expect(setval(['a', 0], 9, data).get('b')).toBe(data.get('b'));
  expect(transform([MAP_VALS, ALL], identity, data)).toBe(data);
  expectPathError(() => setval(['a', -1], 0, data), 'OUT_OF_RANGE');
  expectPathError(() => select(['a', MAP_VALS], data), 'WRONG_CONTAINER', /ALL/);
});

test('defineContainer throws if a method is not a function, and names the method', () => {
  expectPathError(
    () => defineContainer(class {}, { ...listMethods, set: 1 }),
    'INVALID_ARGUMENT',
    /set of defineContainer/,
  );
});

test.each([
  ['Object', Object],
  ['Array', Array],
  ['Map', Map],
  ['Set', Set],
])('defineContainer throws on the built-in class %s', (_, type) => {
  expectPathError(() => defineContainer(type, listMethods), 'INVALID_ARGUMENT');
});

test.each([
  ['an arrow function', () => 1],
  ['undefined', undefined],
])('defineContainer throws if it is passed %s instead of a class', (_, type) => {
  expectPathError(() => defineContainer(type, listMethods), 'INVALID_ARGUMENT');
});

test.each([
  ['key', { has: () => false, keys: () => [] }, 'absent'],
  ['index', { size: () => 0 }, 5],
])('removing a missing %s does not call the remove method of the container', (_, methods, key) => {
  class Container {}
  const unexpected = () => expect.unreachable();
  defineContainer(Container, { get: unexpected, set: unexpected, remove: unexpected, ...methods });
  const container = new Container();
  expect(setval(key, NONE, container)).toBe(container);
});
