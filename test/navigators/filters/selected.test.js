import { test } from 'vitest';
import { expectExactly } from '../../support/expectations.js';
import { ALL, NONE, must, notSelected, selected, setval } from '../../support/library.js';

test('selected matches a value in which its path has a match, even a falsy one', () => {
  expectExactly(setval([ALL, selected(must('a'))], NONE, [{ a: false }, {}]), [{}]);
});

test('notSelected matches only the values in which its path has no match', () => {
  expectExactly(setval([ALL, notSelected(must('a'))], NONE, [{ a: false }, {}]), [{ a: false }]);
});
