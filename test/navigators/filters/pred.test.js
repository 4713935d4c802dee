import { test } from 'vitest';
import { expectExactly } from '../../support/expectations.js';
import {
  ALL,
  expectPathError,
  isEven,
  multiPath,
  pred,
  predEq,
  predGt,
  predGte,
  predLt,
  predLte,
  select,
  view,
} from '../../support/library.js';

const mixed = [1, 2, 3, '1', null, [], NaN];

test('pred keeps the values that pass its predicate', () => {
  expectExactly(select([ALL, pred(isEven)], mixed), [2]);
});

test('predEq matches NaN, does not convert types, and compares arrays by reference', () => {
  expectExactly(select([ALL, multiPath(predEq(1), predEq(NaN), predEq([]))], mixed), [1, NaN]);
});

test('predLt and predGt exclude the bound, and skip values of another type', () => {
  expectExactly(select([ALL, multiPath(predLt(2), predGt(2))], mixed), [1, 3]);
});

test('predLte and predGte include the bound', () => {
  expectExactly(select([ALL, predLte(2), predGte(2)], mixed), [2]);
});

test('predLt compares a Date with other Dates, but not with numbers', () => {
  const steps = [ALL, predLt(new Date(5)), view(Number)];
  expectExactly(select(steps, [new Date(1), new Date(9), 1]), [1]);
});

test('predLt throws if its bound is undefined', () => {
  expectPathError(() => predLt(undefined), 'INVALID_ARGUMENT');
});

test('pred throws if its argument is not a function', () => {
  expectPathError(() => pred('a'), 'INVALID_ARGUMENT', /pred needs a function/);
});
