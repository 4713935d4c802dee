// The library as the tests use it: every operation gets its data deeply frozen.

import { expect } from 'vitest';
import * as library from 'specter-ts';
import { deepFreeze } from './freeze.js';
import { generated } from './generated.js';

export * from 'specter-ts';

const freezing =
  (operation, position) =>
  (...args) => {
    deepFreeze(args[position]);
    return operation(...args);
  };

/** The same for an operation on a path, which must run on the engine of the test file. */
const onPath =
  (operation, position) =>
  (...args) => {
    const before = generated.runs;
    const result = freezing(operation, position)(...args);
    const wasInterpreted = args.length > position && generated.runs === before;
    if (wasInterpreted && process.env.ENGINE === 'generated')
      expect(library.explain(args[0]), 'a path that was interpreted').toContain(
        'always interpreted',
      );
    return result;
  };

export const select = onPath(library.select, 1);
export const selectFirst = onPath(library.selectFirst, 1);
export const selectedAny = onPath(library.selectedAny, 1);
export const selectOne = onPath(library.selectOne, 1);
export const selectExactlyOne = onPath(library.selectExactlyOne, 1);
export const multiTransform = onPath(library.multiTransform, 1);
export const transform = onPath(library.transform, 2);
export const setval = onPath(library.setval, 2);
export const replaceIn = onPath(library.replaceIn, 2);
export const fold = onPath(library.fold, 3);
export const convert = onPath(library.convert, 2);
export const move = freezing(library.move, 2);
export const locate = freezing(library.locate, 1);
export const getIn = freezing(library.getIn, 0);
export const assocIn = freezing(library.assocIn, 0);
export const updateIn = freezing(library.updateIn, 0);
export const dissocIn = freezing(library.dissocIn, 0);

export const inc = (n) => n + 1;
export const identity = (value) => value;
export const isNumber = (value) => typeof value === 'number';
export const isEven = (value) => isNumber(value) && value % 2 === 0;

export class Point {
  constructor(x) {
    this.x = x;
  }

  get double() {
    return this.x * 2;
  }
}

export function expectPathError(call, code, message = /./) {
  let thrown;
  try {
    call();
  } catch (error) {
    thrown = error;
  }
  expect(thrown).toBeInstanceOf(library.PathError);
  expect(thrown.code).toBe(code);
  expect(thrown.message).toMatch(message);
}
