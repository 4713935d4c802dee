import { NONE, regexNav, select, setval, transform } from '../../support/library.js';
import { SAME, rows, throws } from '../../support/rows.js';

const used = Object.assign(/a/gy, { lastIndex: 2 });

rows('regular expressions', [
  [select, /(a)b?/, 'ab a', ['ab', 'a']],
  [select, regexNav(used), 'ba a', ['a', 'a']],
  [setval, used, '$&$1', 'ba a', 'b$&$1 $&$1'],
  [setval, /A/i, NONE, 'aba', 'b'],
  [setval, /(?:)/u, '-', '😀', '-😀-'],
  [transform, /\d+/, (digits) => Number(digits) + 1, 'v9', 'v10'],
  [setval, ['a', /a/], 'b', {}, SAME],
  [setval, /a/, {}, 'a', throws('INVALID_REPLACEMENT')],
  [select, /a/, 5, throws('WRONG_CONTAINER')],
  [regexNav, 'a', throws('INVALID_ARGUMENT')],
]);
