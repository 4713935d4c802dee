// The library as the tests use it: every operation gets its data deeply frozen.

import { expect } from 'vitest';
import * as library from '../../src/index.js';
import { deepFreeze } from './freeze.js';

export * from '../../src/index.js';

const freezing =
  (operation, position) =>
  (...args) => {
    deepFreeze(args[position]);
    return operation(...args);
  };

export const select = freezing(library.select, 1);
export const selectFirst = freezing(library.selectFirst, 1);
export const selectedAny = freezing(library.selectedAny, 1);
export const selectOne = freezing(library.selectOne, 1);
export const selectExactlyOne = freezing(library.selectExactlyOne, 1);
export const multiTransform = freezing(library.multiTransform, 1);
export const transform = freezing(library.transform, 2);
export const setval = freezing(library.setval, 2);
export const replaceIn = freezing(library.replaceIn, 2);
export const fold = freezing(library.fold, 3);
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
