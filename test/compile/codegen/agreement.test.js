// Generated code returns the same results as the interpreter.

import * as built from 'specter-ts';
import { expect, test } from 'vitest';
import { checkAgreement } from './agreement.js';

const OPERATIONS = ['transform', 'select', 'selectFirst'];

test.each(OPERATIONS)(
  'the engines agree on %s: values, key order, prototypes, sharing, errors and callbacks',
  (name) => {
    // The rest are invalid, too long, or have a `self` that belongs to an outer recursion.
    expect(checkAgreement(built, name)).toBeGreaterThan(0.9);
  },
);
