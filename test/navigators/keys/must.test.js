import { test } from 'vitest';
import { mapOf } from '../../support/collections.js';
import { expectExactly, expectUnchanged } from '../../support/expectations.js';
import { NONE, must, select, setval } from '../../support/library.js';

test('must matches a key that is present and holds undefined', () => {
  expectExactly(select(must('a', 'b'), { a: { b: undefined } }), [undefined]);
});

test('must matches nothing if its last key is absent', () => {
  expectExactly(select(must('a', 'c'), { a: {} }), []);
});

test('must does not match a key inherited from Object.prototype', () => {
  expectUnchanged({}, (data) => setval(must('toString'), 1, data));
});

test('must does not write at the index just past the end of an array', () => {
  expectUnchanged([0], (data) => setval(must(1), 1, data));
});

test('NONE through must removes a Map entry that holds undefined', () => {
  expectExactly(setval(must('a'), NONE, mapOf({ a: undefined })), mapOf({}));
});
