import { test } from 'vitest';
import { expectExactly } from '../../support/expectations.js';
import {
  ALL,
  FIRST,
  VAL,
  collect,
  collectOne,
  expectPathError,
  must,
  putval,
  select,
  transform,
} from '../../support/library.js';

const listArguments = (...args) => args;

test('a callback receives the collected values in path order, followed by the match', () => {
  const steps = [putval(1), VAL, 'a', collect(ALL), collectOne(FIRST), ALL];
  expectExactly(transform(steps, listArguments, { a: [5] }), { a: [[1, { a: [5] }, [5], 5, 5]] });
});

test('collectOne collects undefined if its path matches nothing', () => {
  const steps = [ALL, collectOne(must('id')), 'n'];
  const result = select(steps, [{ id: 1, n: 2 }, { n: 3 }]);
  expectExactly(result, [
    [1, 2],
    [undefined, 3],
  ]);
});

test('collectOne throws if its path has more than one match', () => {
  const steps = collectOne(ALL);
  expectPathError(() => select(steps, [1, 2]), 'TOO_MANY_MATCHES', /collectOne/);
});

test('the path inside collect has its own collected values, separate from those outside', () => {
  expectExactly(select([VAL, collect(putval(0))], 1), [[1, [[0, 1]], 1]]);
});

test('a later collectOne that finds nothing collects undefined', () => {
  expectExactly(select([putval(1), collectOne(must('absent')), 'n'], { n: 2 }), [
    [1, undefined, 2],
  ]);
});
