import { expect, test } from 'vitest';
import { expectExactly } from '../../support/expectations.js';
import {
  ALL,
  NONE,
  VAL,
  defineNav,
  expectPathError,
  identity,
  isEven,
  putval,
  select,
  selectFirst,
  setval,
  transform,
} from '../../support/library.js';

/** A well-behaved navigator to the `left` and `right` of a pair. */
const BOTH = defineNav({
  select: (pair, next) => next(pair.left) || next(pair.right),
  transform(pair, next) {
    const [left, right] = [next(pair.left), next(pair.right)];
    if (left === NONE || right === NONE) return NONE;
    return left === pair.left && right === pair.right ? pair : { left, right };
  },
});

/** Breaks the contract: it ignores a request to stop, and passes the result of `next` back in. */
const CARELESS = defineNav({
  select: (list, next) => list.map(next).includes(true),
  transform: (value, next) => next(next(value)),
});

/** Selects the elements of an array, and swallows any error from the rest of the path. */
const FORGIVING = defineNav({
  select: (list, next) =>
    list.some((element) => {
      try {
        return next(element);
      } catch {
        return false;
      }
    }),
  transform: identity,
});

test('a custom navigator selects every value that it passes to next, including undefined', () => {
  expectExactly(select([ALL, BOTH], [{ left: 1, right: undefined }]), [1, undefined]);
});

test('collected values pass through a custom navigator to the callback', () => {
  const steps = [putval(10), BOTH];
  const data = { left: 1, right: 2 };
  const result = transform(steps, (extra, n) => extra + n, data);
  expectExactly(result, { left: 11, right: 12 });
});

test('a custom navigator can return NONE to remove its own value', () => {
  expectExactly(setval([ALL, BOTH, isEven], NONE, [{ left: 1, right: 2 }]), []);
});

test('next returns true after the match of selectFirst, so a custom navigator can stop early', () => {
  const steps = [BOTH, (n) => n === 1 || expect.unreachable()];
  expectExactly(selectFirst(steps, { left: 1, right: 2 }), 1);
});

test('selectFirst returns the first match even if a custom navigator keeps calling next', () => {
  expectExactly(selectFirst(CARELESS, [1, 2]), 1);
});

test('NONE never reaches the callback, even if a custom navigator passes it to next', () => {
  const edit = (n) => (n === 1 ? NONE : expect.unreachable());
  expectExactly(transform([ALL, CARELESS], edit, [1]), []);
});

test('an error that a custom navigator catches leaves no collected values behind', () => {
  expectExactly(select([FORGIVING, VAL, ALL], [5, [1]]), [[[1], 1]]);
});

test('defineNav throws if the transform method is missing, and names the method', () => {
  expectPathError(
    () => defineNav({ select: identity }),
    'INVALID_ARGUMENT',
    /transform of defineNav/,
  );
});

test('defineNav throws if the definition is undefined', () => {
  expectPathError(() => defineNav(undefined), 'INVALID_ARGUMENT');
});
