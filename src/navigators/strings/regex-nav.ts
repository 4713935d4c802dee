import { fail } from '../../core/errors.js';
import { tagOf } from '../../core/forms.js';
import { createNav } from '../../core/navigator.js';
import { REGEX } from '../../core/steps.js';
import type { Nav } from '../../core/types/nav.js';
import type { RegExpMatches } from '../../core/types/walk.js';

declare module '../../core/types/walk.js' {
  interface Rules<From, Arg> {
    regexNav: RegExpMatches<From>;
  }
}

/**
 * Goes to the text of every match in a string, even without the `g` flag. A plain RegExp in a path
 * does the same. The text that you write is inserted literally, so `$1` has no special meaning.
 * Writing `NONE` removes the match.
 *
 * @example
 * ```ts
 * setval(['text', regexNav(/\d+/)], '#', { text: 'a1 b22' }); // => { text: 'a# b#' }
 * ```
 * @group Strings
 */
export function regexNav(pattern: RegExp): Nav<'regexNav'> {
  if (tagOf(pattern) !== 'RegExp') {
    fail('INVALID_ARGUMENT', 'regexNav', 'a RegExp', pattern, 'Write it as /pattern/');
  }
  return createNav(REGEX, pattern);
}
