// A form's field name as keys and indices, at run time and for the checker.

import { fail } from '../../core/errors.js';
import { indexOf } from '../../core/indices.js';
import type { Nav } from '../../core/types/nav.js';
import type { Problem } from '../../core/types/place.js';

/** An index in a name. Unlike a number key, it creates an array where its parent is missing. */
type IndexStep<Text> = Text extends `${infer Index extends number}`
  ? Nav<'fieldIndex', Index>
  : never;

type IsIndex<Text> = `${number}` extends Text
  ? true
  : Text extends `${infer Index extends number}`
    ? Text extends `${string}${'-' | 'e'}${string}`
      ? false
      : number extends Index
        ? false
        : true
    : false;

type Segment<Text, Rest> = Text extends ''
  ? Malformed
  : Text extends `${string}]${string}`
    ? Malformed
    : Prepend<
        string extends Text ? Text : IsIndex<Text> extends true ? IndexStep<Text> : Text,
        Rest
      >;

type Malformed = Problem<'This field name is malformed: write a.b[0].c, a.b.0.c or a["x.y"]'>;

type Prepend<Step, Rest> = Rest extends unknown[] ? [Step, ...Rest] : Rest;

type AfterBracket<Name> = Name extends ''
  ? []
  : Name extends `.${infer Rest}`
    ? Dotted<Rest>
    : Name extends `[${infer Rest}`
      ? Bracketed<Rest>
      : Malformed;

type Bracketed<Name> = Name extends `"${infer Key}"]${infer Rest}`
  ? Prepend<Key, AfterBracket<Rest>>
  : Name extends `'${infer Key}']${infer Rest}`
    ? Prepend<Key, AfterBracket<Rest>>
    : Name extends `${infer Text}]${infer Rest}`
      ? IsIndex<Text> extends true
        ? Prepend<IndexStep<Text>, AfterBracket<Rest>>
        : Malformed
      : Malformed;

/** A key that ends at the first dot or bracket. */
type Dotted<Name> = Name extends `${infer Head}[${infer Rest}`
  ? Head extends `${infer Key}.${infer More}`
    ? Segment<Key, Dotted<`${More}[${Rest}`>>
    : Segment<Head, Bracketed<Rest>>
  : Name extends `${infer Key}.${infer Rest}`
    ? Segment<Key, Dotted<Rest>>
    : Segment<Name, []>;

/** `'a.b[0]'` gives `['a', 'b', Nav<'fieldIndex', 0>]`. */
export type StepsOfName<Name> = Name extends `[${infer Rest}` ? Bracketed<Rest> : Dotted<Name>;

/** A key after a dot, an index in brackets, or a key in brackets and quotes. */
const SEGMENT = /\.([^.[\]]+)|\[(0|[1-9]\d*)\]|\[(["'])((?:\\[^]|(?!\3)[^\\])*)\3\]/y;

/** The keys as strings, and the indices as numbers. */
export function parseFieldName(name: string): (string | number)[] {
  const text = name.startsWith('[') ? name : `.${name}`;
  const segments: (string | number)[] = [];
  for (SEGMENT.lastIndex = 0; SEGMENT.lastIndex < text.length;) {
    const [, dotted, index, , quoted] =
      SEGMENT.exec(text) ??
      fail(
        'INVALID_ARGUMENT',
        'fieldPath',
        'a well-formed name',
        name,
        'Write a.b[0].c, a.b.0.c or a["x.y"]',
      );
    const plain = dotted ?? index;
    if (plain === undefined) segments.push((quoted ?? '').replace(/\\([^])/g, '$1'));
    else segments.push(indexOf(plain) < Infinity ? indexOf(plain) : plain);
  }
  return segments;
}
