import { describe, expect, test } from 'vitest';
import {
  AFTER_ELEM,
  ALL,
  FIRST,
  INDEXED_VALS,
  MAP_VALS,
  NONE,
  PathError,
  assign,
  assocIn,
  at,
  beforeIndex,
  defineNav,
  expectPathError,
  indexNav,
  nthpath,
  select,
  setval,
  transform,
  updateIn,
} from '../support/library.js';

describe('messages', () => {
  test('ALL on a number reports what it needed and what it found', () => {
    expectPathError(
      () => select(ALL, 5),
      'WRONG_CONTAINER',
      /ALL needs a collection, but found the number 5/,
    );
  });

  test('MAP_VALS on an array suggests ALL', () => {
    expectPathError(
      () => select(MAP_VALS, [1]),
      'WRONG_CONTAINER',
      /MAP_VALS needs .* Array.*use ALL/,
    );
  });

  test('writing beyond the end of an array suggests at or must', () => {
    expectPathError(
      () => setval(['l', 3], 9, { l: [1, 2] }),
      'OUT_OF_RANGE',
      /at\(index\) or must\(index\)/,
    );
  });

  test('writing at index -1 suggests at(-1) or LAST', () => {
    expectPathError(
      () => setval(['l', -1], 9, { l: [1, 2] }),
      'OUT_OF_RANGE',
      /-1.*at\(-1\) or LAST/,
    );
  });

  test('an undefined step is reported with its position, as a possible missing id', () => {
    expectPathError(
      () => setval(['users', undefined], NONE, { users: { a: 1 } }),
      'INVALID_STEP',
      /Step 2.*undefined.*missing id/,
    );
  });

  test('writing a key of an Error says that it cannot be copied, and suggests defineNav', () => {
    expectPathError(
      () => setval('message', '', new Error('e')),
      'WRONG_CONTAINER',
      /cannot be copied.*defineNav/,
    );
  });

  test('MAP_VALS on an Error says that it cannot be copied, and suggests defineNav', () => {
    expectPathError(
      () => setval(MAP_VALS, '', new Error('e')),
      'WRONG_CONTAINER',
      /cannot be copied.*defineNav/,
    );
  });

  test('assign on a Date says that it cannot be copied', () => {
    const update = assign({ a: 1 });
    expectPathError(() => transform([], update, new Date()), 'WRONG_CONTAINER', /cannot be copied/);
  });

  test('writing to an instance that only claims to be a Map suggests defineContainer', () => {
    class MapLookAlike {
      [Symbol.toStringTag] = 'Map';
    }
    expectPathError(() => setval('a', 1, new MapLookAlike()), 'WRONG_CONTAINER', /defineContainer/);
  });
});

describe('PathError', () => {
  test('a PathError is an Error with a name and a code', () => {
    const error = new PathError('NO_MATCH', 'text');
    expect([error instanceof Error, error.code, String(error)]).toEqual([
      true,
      'NO_MATCH',
      'PathError: text',
    ]);
    expect([new Error('e') instanceof PathError, null instanceof PathError]).toEqual([
      false,
      false,
    ]);
  });

  test('instanceof a subclass of PathError is true only for instances of that subclass', () => {
    class Mine extends PathError {}
    const [mine, plain] = [new Mine('NO_MATCH', ''), new PathError('NO_MATCH', '')];
    expect([mine instanceof Mine, mine instanceof PathError, plain instanceof Mine]).toEqual([
      true,
      true,
      false,
    ]);
  });
});

describe('the fix that a message suggests works', () => {
  test('indexNav past the end suggests the last index', () => {
    expect(() => setval(indexNav(0), 5, ['a', 'b'])).toThrow(/write the last index/);
    expect(setval(indexNav(0), 1, ['a', 'b'])).toEqual(['b', 'a']);
  });

  test('INDEXED_VALS past the end suggests the last index', () => {
    expect(() => setval([INDEXED_VALS, FIRST], 5, ['a'])).toThrow(/write the last index/);
    expect(setval([INDEXED_VALS, FIRST], 0, ['a'])).toEqual(['a']);
  });

  test('beforeIndex past the end suggests AFTER_ELEM', () => {
    expect(() => setval(beforeIndex(5), 'b', ['a'])).toThrow(/use AFTER_ELEM/);
    expect(setval(AFTER_ELEM, 'b', ['a'])).toEqual(['a', 'b']);
  });

  test('nthpath past the end suggests at', () => {
    expect(() => select(nthpath(5), ['a'])).toThrow(/use at\(index\)/);
    expect(select(at(5), ['a'])).toEqual([]);
  });

  test('transform with a value in place of a callback suggests setval', () => {
    expect(() => transform('a', NONE, { a: 1 })).toThrow(/use setval/);
    expect(setval('a', NONE, { a: 1 })).toEqual({});
  });

  test('updateIn with a value in place of a callback suggests assocIn', () => {
    expect(() => updateIn({}, ['a'], 1)).toThrow(/use assocIn/);
    expect(assocIn({}, ['a'], 1)).toEqual({ a: 1 });
  });

  test('writing a property of a URL suggests defineNav', () => {
    const HASH = defineNav({
      select: (url, next) => next(url.hash),
      transform: (url, next) => Object.assign(new URL(url), { hash: next(url.hash) }),
    });
    expect(() => setval('hash', 'top', new URL('https://example.com/'))).toThrow(
      /Built-ins cannot be copied: use defineNav/,
    );
    expect(setval(HASH, 'top', new URL('https://example.com/')).hash).toEqual('#top');
  });
});
