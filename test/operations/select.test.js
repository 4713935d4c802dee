import { test } from 'vitest';
import { expectExactly } from '../support/expectations.js';
import { inc, select, terminal } from '../support/library.js';
import { expectDataLastForm } from './data-last.js';

test('select matches nothing at a terminal', () => {
  expectExactly(select(terminal(inc), 1), []);
});

test('select without data returns a function of the data, and undefined counts as data', () => {
  expectDataLastForm(select, 'a');
});
