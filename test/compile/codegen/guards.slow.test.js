// Checks that the agreement test can detect a bug. Each guard is deleted from the generated code in
// turn, and the agreement test must then fail.

import { freshLibrary } from '../../support/fresh-library.js';
import { generated } from '../../support/generated.js';
import { afterEach, expect, test, vi } from 'vitest';
import { identity } from '../../support/library.js';
import { checkAgreement } from './agreement.js';

afterEach(() => void (generated.rewrite = identity));

test('the engines agree on navigators from another copy of the library, which the tests below use', () => {
  expect(checkAgreement(freshLibrary(), 'transform', { seed: 20 })).toBeGreaterThan(0.9);
});

/** Each guard, as the source that holds it and what is left without it. */
const GUARDS = {
  'the length of the path': [/ && path\S*\.length === \d+/g, ''],
  'a literal key': [/!\(path\S* === ".*\) return false/g, 'false)'],
  'a predicate': [/typeof path\S* === 'function'/g, 'true'],
  'the kind of a step': [/\$tokenOf\(\S*\) === [$\w]*/g, 'true'],
  'the steps inside an interpreted step': [/\$isWellFormed\([^)]*\)/g, 'true'],
  'which recursion a self belongs to': [/path\S*\.arg === path\S*\.arg/g, 'true'],
  'undefined for an object': [/value !== undefined && /g, ''],
  'null for an object': [/value !== null && /g, ''],
  'the constructor of an object': [/ && value\.constructor === Object/g, ''],
  'the tag of a look-alike': [/ && value\[Symbol\.toStringTag\] === undefined/g, ''],
  'a key of Object.prototype': [/ && Object\.prototype\[.*\] === undefined/g, ''],
  'a key that is none': [/\$isKey\(\S*\) && /g, ''],
  'the prototype, at a key': [/ && Object\.getPrototypeOf\(value\) === Object\.prototype/g, ''],
  'the prototype, in MAP_VALS': [
    /Object\.getPrototypeOf\(value\) === Object\.prototype \?/g,
    'true ?',
  ],
  'NONE at a key': [/ && edited\w* !== \$NONE/g, ''],
  'no change at a key': [/Object\.is\(child.*?\)/g, 'false'],
  'the presence of a key': [/key\w* in value \?/g, 'true ?'],
  'an inherited key in MAP_VALS': [/!Object\.prototype\.hasOwnProperty\.call\(.*?\)/g, 'false'],
  'an array, in ALL': [/!Array\.isArray\(value\) \|\| /g, ''],
  'a subclass, in ALL': [/ \|\| value\.constructor !== Array/g, ''],
  'an array, in find and upsert': [/\(!Array\.isArray\(value\)\)/g, '(false)'],
  'an object, for a field': [/typeof item\w* === 'object' && /g, ''],
  'null, for a field': [/ && item\w* !== null/g, ''],
  'an unchanged NaN': [/ \|\| (\w+) !== \1\)/g, ')'],
  'a zero that changes its sign': [/ && Object\.is\(.*?\)/g, ''],
  'no change in a loop': [/Object\.is\(item.*?\)/g, 'false'],
  'NONE as an item': [/item\w* === \$NONE/g, 'false'],
  'NONE as an item to test': [/item\w* !== \$NONE && /g, ''],
  'nothing added by upsert': [/added\w* === undefined/g, 'false'],
  'NONE from a view': [/viewed\w* === \$NONE/g, 'false'],
  'collected values': [/collected\.length === 0/g, 'true'],
  'the hand-over to the interpreter': [/depth >= \d+/g, 'false'],
};

function expectDisagreement(library, tools) {
  let failure;
  try {
    checkAgreement(library, 'transform', { endOnFailure: true, seed: 20 }, tools);
  } catch (error) {
    failure = error;
  }
  expect(failure?.message).toMatch(/Property failed/);
  expect(failure.cause).not.toBeInstanceOf(SyntaxError);
}

test.each(Object.entries(GUARDS))(
  'the property fails without the check for %s',
  (_, [pattern, rest]) => {
    generated.rewrite = (source) => source.replace(pattern, rest);
    expectDisagreement(freshLibrary());
  },
);

/** The checks that an emitter makes before it writes anything. They are in the library's own source. */
const EMITTER_GUARDS = {
  'a self that is the last step of its body': ['recursion?.next !== next', '!recursion'],
  'a collectOne of keys alone': ['!step.inner.every(isKeyStep)', 'false'],
};

/** An emitter comes with its navigator, so the paths must be drawn from the changed copy too. */
function drawingFrom(library) {
  vi.resetModules();
  vi.doMock('specter-ts', () => library);
  return import('../../support/arbitraries.js');
}

test('the engines agree on paths that are drawn from an unchanged copy', async () => {
  const library = freshLibrary();
  const share = checkAgreement(library, 'transform', { seed: 20 }, await drawingFrom(library));
  expect(share).toBeGreaterThan(0.9);
});

test.each(Object.entries(EMITTER_GUARDS))(
  'the property fails without the check for %s',
  async (_, [guard, rest]) => {
    const library = freshLibrary((source) => source.replace(guard, rest));
    expectDisagreement(library, await drawingFrom(library));
  },
);
