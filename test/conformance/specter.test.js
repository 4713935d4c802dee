import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import * as library from '../support/library.js';
import { resultOf } from './replay.js';

const lines = readFileSync(new URL('cases.jsonl', import.meta.url), 'utf8')
  .trim()
  .split('\n');

test('every recorded case returns the same result as Specter', () => {
  expect(lines).toHaveLength(1550);
  for (const line of lines) {
    const testCase = JSON.parse(line);
    expect(resultOf(library, testCase), line).toStrictEqual(testCase.result);
  }
});
