// The contract between a navigator and the walk that runs it.

/** Any function of one value: a test, an edit or an updater. */
export type ValueFn = (value: unknown) => unknown;

/** Gets `(...collected, match)` in a transform. In a select these come as one array. */
export type OnMatch = (...match: unknown[]) => unknown;

/** In a transform, the key of a gap in a collection, or of an array of some of its items. */
export const PART: unique symbol = /* @__PURE__ */ Symbol.for('specter-ts.part');

export interface Onward {
  /**
   * Runs the rest of the path, from position `at`, on a value. `key` is where the value is stored,
   * if it is a child, or `PART`.
   *
   * In a select it returns `NONE` to ask for more matches, and anything else to stop the search.
   * In a transform it returns the new value, or `NONE` to remove the old one.
   */
  next(value: unknown, at: number, key?: unknown): unknown;
}

/** One array of steps that is being walked. With a position, it is a step's place in the path. */
export interface RunContext extends Onward {
  readonly steps: readonly unknown[];
  /** The context that goes on after this one, at `resumeAt`. */
  readonly outer: RunContext | undefined;
  readonly resumeAt: number;
  readonly onMatch: OnMatch;
  readonly writing: boolean;
  readonly collected: readonly unknown[];
  /** Levels of recursion. */
  readonly depth: number;
  /** Only `locate` and a watched transform keep one. */
  readonly tracer: Tracer | undefined;
}

/** The way from the root to the value at hand. */
export interface Tracer {
  /** `context` and `at` are the rest of the path. */
  to(value: unknown, key: unknown, context: RunContext, at: number): Tracer;
  /** Gets what the rest of the path gave for this value, and gives what the step before is to get. */
  back(result: unknown): unknown;
}

/** One step on one value. It goes on with `context.next(match, at)`. */
export type Visit<Arg> = (value: unknown, arg: Arg, at: number, context: RunContext) => unknown;

/** How `explain` describes a navigator. These hints never affect what a path does. */
export interface ExplainHints {
  /**
   * What the navigator looks at, which decides how `explain` accounts for missing matches:
   * - `'key'`: the key that is its argument. Prints `absent in 1; the keys are "a", "b"`.
   * - `'items'`: the items of a collection. Prints `tried 3 items`.
   * - Omitted: the value as a whole. Prints `tried 1 value`.
   */
  readonly visits?: 'key' | 'items';
  /**
   * A report shows a string, number or symbol argument after the name, as in `at(2)`. Set this for
   * a constant such as `FIRST`, whose argument the user did not write.
   */
  readonly hideArg?: true;
  /** The navigator only groups the steps in its argument, so a report shows those steps instead. */
  readonly flatten?: true;
  /** For an argument that is a list of paths: returns the heading for the path at `index`. */
  readonly branchLabel?: (index: number) => string;
}

interface KindBase<Arg> {
  readonly name: string;
  /** The path within the argument, to be checked with the path that holds it. */
  readonly innerPath?: (arg: Arg) => unknown;
  /** Without hints, `explain` describes the navigator as a step that tests a single value. */
  readonly explain?: ExplainHints | undefined;
}

/** What all navigators of one sort have in common. It holds no user data, so it can be cached. */
export interface VisitingKind<Arg = never> extends KindBase<Arg> {
  readonly select: Visit<Arg>;
  readonly transform: Visit<Arg>;
  readonly route?: never;
  readonly recursive?: never;
}

/** A navigator that only stands for other steps. It takes no stack, which lets recursion go deep. */
export interface RoutingKind<Arg = never> extends KindBase<Arg> {
  /** The step, or array of steps, to take in its place. */
  readonly route: (value: unknown, arg: Arg, context: RunContext) => unknown;
  /** The array that it gives is one level deeper. */
  readonly recursive?: true;
}

export type Kind<Arg = never> = VisitingKind<Arg> | RoutingKind<Arg>;

export const KIND: unique symbol = /* @__PURE__ */ Symbol.for('specter-ts.navigator');

/** A navigator at run time. It is this small because inline paths make new ones on every call. */
export interface Navigator {
  readonly [KIND]: Kind;
  /** What its own kind expects, and so to the checker what any kind does. */
  readonly arg: never;
}

/**
 * Makes a navigator. Its public type, `Typed`, describes it to the checker only: hence the cast.
 */
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters
export function createNav<Typed, Arg>(kind: Kind<Arg>, arg: Arg): Typed {
  return { arg, [KIND]: kind } as Typed;
}
