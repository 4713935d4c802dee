// Tuples that end in a rest element, such as `[string, ...number[]]`.
//
// The fixed elements of such a tuple must stay where they are. The elements after them behave like
// an ordinary array: they all have one type, and any number of them is valid.
//
//   RestAt<[string, ...number[]], 1>
//   1. `RestOf` drops the fixed elements, which leaves `number[]`.
//   2. The index 1 is not one of the fixed positions, so it is in that array.
//   = number

/** The type of a tuple's trailing rest element, or `never` if the tuple does not end in one. */
export type RestOf<Data extends readonly unknown[]> = '0' extends keyof Data
  ? Data extends readonly [unknown?, ...infer Rest]
    ? Rest[number][] extends Rest
      ? Rest[number]
      : RestOf<Rest>
    : never
  : never;

/**
 * `RestOf` if `Index` is certain to be past the fixed elements, and `never` otherwise. An index of
 * type `number` may be anywhere, and a negative one depends on the length.
 */
export type RestAt<
  Data extends readonly unknown[],
  Index extends number | `${number}`,
> = `${number}` extends `${Index}`
  ? never
  : `${Index}` extends keyof Data | `-${string}`
    ? never
    : RestOf<Data>;

/**
 * The type of an element that can be inserted into a tuple, or `never` if no element can.
 *
 * `Where` is `'end'` for a step that appends, which is safe unless a fixed element is optional. An
 * insertion anywhere else shifts the fixed elements. That is safe only if they have the same type
 * as the rest, as in `[number, ...number[]]`.
 */
export type Insertable<Data extends readonly unknown[], Where> = [Where] extends ['end']
  ? Data extends Required<Data>
    ? RestOf<Data>
    : never
  : [Where, [RestOf<Data>, ...Data], Data[number]] extends ['anywhere', Data, RestOf<Data>]
    ? RestOf<Data>
    : never;
