// Parses a form field name such as `a.b[0]` into keys and indices. The grammar is implemented
// twice: as types, for literal names, and as `parseFieldName`, for run time. The two must agree.

import { fail } from '../../core/errors.js';
import { toArrayIndex } from '../../core/indices.js';
import type { Nav } from '../../core/types/nav.js';
import type { Problem } from '../../core/types/place.js';
import type { FieldIndex } from './field-index.js';

type IndexStep<Text> = Text extends `${infer Index extends number}` ? FieldIndex<Index> : never;

type IsIndex<Text> = `${number}` extends Text
  ? true
  : Text extends `${infer Index extends number}`
    ? Text extends `${string}${'-' | 'e' | '.'}${string}`
      ? false
      : number extends Index
        ? false
        : true
    : false;

type PrependSegment<Text, Rest> = Text extends ''
  ? Malformed
  : Text extends `${string}${'[' | ']'}${string}`
    ? Malformed
    : Prepend<
        string extends Text ? Text : IsIndex<Text> extends true ? IndexStep<Text> : Text,
        Rest
      >;

type Malformed =
  Problem<'This field name is malformed: write a.b[0].c, a.b.0.c, a[b][] or a["x.y"]'>;

type Prepend<Step, Rest> = Rest extends unknown[] ? [Step, ...Rest] : Rest;

type ParseAfterBracket<Name> = Name extends ''
  ? []
  : Name extends `.${infer Rest}`
    ? ParseDotted<Rest>
    : Name extends `[${infer Rest}`
      ? ParseBracketed<Rest>
      : Malformed;

/** Parses a key up to its closing quote. A backslash escapes the next character. */
type ParseQuoted<
  Text,
  Quote extends string,
  Key extends string = '',
> = Text extends `${infer Head}${Quote}${infer Rest}`
  ? Head extends `${infer Plain}\\${infer Escaped}`
    ? `${Escaped}${Quote}${Rest}` extends `${infer Character}${infer More}`
      ? ParseQuoted<More, Quote, `${Key}${Plain}${Character}`>
      : Malformed
    : Rest extends `]${infer Remainder}`
      ? Prepend<`${Key}${Head}`, ParseAfterBracket<Remainder>>
      : Malformed
  : Malformed;

type ParseBracketed<Name> = Name extends ']'
  ? [Nav<'beforeIndex'>]
  : Name extends `"${infer Text}`
    ? ParseQuoted<Text, '"'>
    : Name extends `'${infer Text}`
      ? ParseQuoted<Text, "'">
      : Name extends `${infer Text}]${infer Rest}`
        ? PrependSegment<Text, ParseAfterBracket<Rest>>
        : Malformed;

/** Parses a key that ends at the first dot or bracket. */
type ParseDotted<Name> = Name extends `${infer Head}[${infer Rest}`
  ? Head extends `${infer Key}.${infer More}`
    ? PrependSegment<Key, ParseDotted<`${More}[${Rest}`>>
    : PrependSegment<Head, ParseBracketed<Rest>>
  : Name extends `${infer Key}.${infer Rest}`
    ? PrependSegment<Key, ParseDotted<Rest>>
    : PrependSegment<Name, []>;

/** Turns `'a.b[0]'` into `['a', 'b', Nav<'fieldIndex', 0>]`. */
export type StepsOfName<Name> = Name extends `[${infer Rest}`
  ? ParseBracketed<Rest>
  : ParseDotted<Name>;

/** Matches one segment: `.key`, `["key"]` or `['key']`, `[key]`, or a trailing `[]`. */
const SEGMENT = /\.([^.[\]]+)|\[(["'])((?:\\[^]|(?!\2)[^\\])*)\2\]|\[(?!["'])([^[\]]+)\]|\[\]$/y;

/** Returns keys as strings, indices as numbers, and `undefined` for a trailing `[]`. */
export function parseFieldName(name: string): (string | number | undefined)[] {
  const text = name.startsWith('[') ? name : `.${name}`;
  const segments: (string | number | undefined)[] = [];
  for (SEGMENT.lastIndex = 0; SEGMENT.lastIndex < text.length;) {
    const [, dotted, , quoted, bracketed] =
      SEGMENT.exec(text) ??
      fail(
        'INVALID_ARGUMENT',
        'fieldPath',
        'a well-formed name',
        name,
        'Write a.b[0].c, a.b.0.c, a[b][] or a["x.y"]',
      );
    const plain = dotted ?? bracketed;
    if (plain === undefined) segments.push(quoted?.replace(/\\([^])/g, '$1'));
    else segments.push(toArrayIndex(plain) < Infinity ? toArrayIndex(plain) : plain);
  }
  return segments;
}
