/**
 * The rest of a path, as a function of the value it starts from.
 *
 * In a select it returns `NONE` to ask for more matches, and anything else to stop the search.
 * In a transform it returns the new value, or `NONE` to remove the old one.
 */
export type Next = (value: unknown) => unknown;

/**
 * Puts one step in front of the rest of a path. It runs once per operation, not once per value.
 * `collected` is that operation's stack of collected values.
 */
export type Link<Arg> = (next: Next, arg: Arg, collected: unknown[], writing: boolean) => Next;

/** What all navigators of one sort have in common. It holds no user data, so it can be cached. */
export interface Kind<Arg = never> {
  readonly name: string;
  readonly select: Link<Arg>;
  readonly transform: Link<Arg>;
  /** The argument is itself a path, which generated code follows. */
  readonly nested?: true;
}

export const KIND: unique symbol = /* @__PURE__ */ Symbol.for('specter-ts.kind');

/** A navigator at run time. It is this small because inline paths make new ones on every call. */
export interface Navigator {
  readonly [KIND]: Kind;
  readonly arg: unknown;
}

/**
 * Makes a navigator. Its public type, `Typed`, describes it to the checker only: hence the cast.
 */
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters
export function createNav<Typed, Arg>(kind: Kind<Arg>, arg: Arg): Typed {
  return { arg, [KIND]: kind } as Typed;
}
