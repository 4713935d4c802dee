// Tuples that end in a rest element. Each rejected call stands beside a passing twin.

import {
  AFTER_ELEM,
  ALL,
  BEFORE_ELEM,
  END,
  LAST,
  NONE,
  at,
  beforeIndex,
  must,
  select,
  setval,
  srange,
  transform,
} from 'specter-ts';
import { expectType } from './fixtures.js';

declare const command: [string, ...number[]];
declare const list: readonly [number, ...number[]];
declare const padded: [string, ...number[], boolean];
declare const flagged: [string, boolean?, ...number[]];
declare const index: number;
declare const eitherIndex: 0 | 1;

// An index past the fixed elements has the type of the rest element.
setval(1, 5, command);
setval('1', 5, command);
setval(must(2), NONE, command);
transform(at(1), (n) => n + 1, command);
setval(2, 5, flagged);
setval(index, 5, list);
expectType(select(at(1), command)).is<number[]>();
// @ts-expect-error the rest holds numbers
setval(1, 'a', command);
// @ts-expect-error the first element is a string
setval(0, 5, command);
// @ts-expect-error the index may be 0
setval(index, 5, command);
// @ts-expect-error the index may be 0
setval(at(index), 5, command);
// @ts-expect-error the index may be 0
setval(at(eitherIndex), 5, command);
// @ts-expect-error the same on a tuple of a fixed length
setval(at(eitherIndex), 5, ['a', 1] as [string, number]);
// @ts-expect-error the first element may be the last
setval(LAST, 5, command);
// @ts-expect-error the second element may be the boolean
setval(1, 5, padded);
// @ts-expect-error the list could become empty
setval(index, NONE, list);

// Inserting is valid if every fixed element keeps its type.
setval(AFTER_ELEM, 2, list);
setval(AFTER_ELEM, 2, command);
setval(END, [2, 3], command);
setval(BEFORE_ELEM, 2, list);
setval(beforeIndex(1), 2, list);
// @ts-expect-error the rest holds numbers
setval(AFTER_ELEM, 'a', command);
// @ts-expect-error a number would come first
setval(BEFORE_ELEM, 2, command);
// @ts-expect-error the boolean must come last
setval(AFTER_ELEM, 2, padded);
// @ts-expect-error the number could land in the place of the boolean
setval(AFTER_ELEM, 2, flagged);
// @ts-expect-error the list could become empty
setval(srange(0, 1), [], list);
// @ts-expect-error the list would become empty
setval(ALL, NONE, list);
