// The contract between navigators and the interpreter that runs them.
//
// A path such as `['users', ALL, 'name']` is an array of steps. A navigator, such as `ALL`, is a
// step that finds zero or more values inside the current value. It does not return what it finds.
// Instead it calls `context.next` on each one, much as middleware calls `next`, and that runs the
// rest of the path. For example, this kind goes to the `value` field of a box:
//
//   const BOXED = {
//     name: 'BOXED',
//     select: (box, _arg, at, context) => context.next(box.value, at),
//     transform: (box, _arg, at, context) => ({ value: context.next(box.value, at) }),
//   };
//
// A real `transform` also returns its input if nothing changed, and handles `NONE` (removal).

/** Any callback that takes one value, such as a predicate or an updater. */
export type ValueFn = (value: unknown) => unknown;

/**
 * The operation's callback, called for each value that reaches the end of the path (a match). A
 * transform calls it with `(...collected, match)`. A select passes one argument: the match, or
 * `[...collected, match]` if values were collected.
 */
export type OnMatch = (...match: unknown[]) => unknown;

/**
 * A transform passes this to `next` as the `key` when the value is not one child of a collection,
 * but an insertion point (`AFTER_ELEM`) or an array of several items (`srange`).
 */
export const PART: unique symbol = /* @__PURE__ */ Symbol.for('specter-ts.part');

/** The part of `RunContext` that a step needs in order to run the rest of the path. */
export interface Continuation {
  /**
   * Runs the rest of the path on `value`, starting with the step at index `at`. If `value` is a
   * child of the current value, pass its key or index as `key`. Pass `PART` for an insertion point or
   * a slice. Only a `Tracer` and `KEYED_VALS` use the key.
   *
   * In a select, it returns `NONE` to ask for more matches. Any other result ends the search, and
   * the step must return that result. In a transform, it returns the new value, or `NONE` to remove
   * the old one.
   */
  next(value: unknown, at: number, key?: unknown): unknown;
}

/**
 * The state of the interpreter while it runs one array of steps. An operation starts with one
 * context, and each nested array gets its own, linked to the enclosing one like frames in a call
 * stack. A context is never mutated, so a thrown error leaves nothing to clean up.
 */
export interface RunContext extends Continuation {
  /** The array that `at` is an index into. */
  readonly steps: readonly unknown[];
  /** Where to continue after the last of `steps`. If it is `undefined`, the value is a match. */
  readonly outer: RunContext | undefined;
  /** The index in `outer.steps` to continue at. */
  readonly resumeAt: number;
  readonly onMatch: OnMatch;
  /** `true` in a transform, and `false` in a select. */
  readonly writing: boolean;
  /** The values that steps such as `VAL` have set aside for `onMatch`. */
  readonly collected: readonly unknown[];
  /** How many levels of a recursive path enclose these steps. */
  readonly depth: number;
  /** Usually `undefined`. Only `locate` and the transforms in `watching.ts` set a tracer. */
  readonly tracer: Tracer | undefined;
}

/**
 * Observes a run, for operations that need to know where a match is and not just its value. One
 * tracer represents one position in the data. The interpreter calls `enter` on the way down, and
 * `leave` on the way up.
 */
export interface Tracer {
  /**
   * Called when a step passes `value` on. Returns the tracer for that value. `context` and `at`
   * identify the steps that have not run yet.
   */
  enter(value: unknown, key: unknown, context: RunContext, at: number): Tracer;
  /**
   * Called with the result of the rest of the path for this tracer's value. The step that passed
   * the value on receives what this returns, so a tracer can replace the result.
   */
  leave(result: unknown): unknown;
}

/**
 * Runs one step on one value, by calling `context.next(found, at)` for each value that it finds.
 * `arg` is the navigator's argument. `at` is already the index of the following step.
 */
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
  /** Returns the text that a report shows for the navigator, in place of its name. */
  readonly label?: (arg: never) => string;
  /** The navigator only groups the steps in its argument, so a report shows those steps instead. */
  readonly flatten?: true;
  /** For an argument that is a list of paths: returns the heading for the path at `index`. */
  readonly branchLabel?: (index: number) => string;
}

interface KindBase<Arg> {
  /** Shown by `explain`. The bridges also recognise some kinds by their names. */
  readonly name: string;
  /**
   * For a navigator that takes a path, such as `find`: returns that path, so that it is validated
   * together with the enclosing path.
   */
  readonly innerPath?: (arg: Arg) => unknown;
  /** Without hints, `explain` describes the navigator as a step that tests a single value. */
  readonly explain?: ExplainHints | undefined;
}

/** A kind that reads and rebuilds values itself, such as `ALL` or `must`. */
export interface VisitingKind<Arg = never> extends KindBase<Arg> {
  /**
   * Returns the first result of `next` that is not `NONE`, or `NONE` if there is no such result.
   */
  readonly select: Visit<Arg>;
  /** Returns the value with the results of `next` written into it, without mutating the value. */
  readonly transform: Visit<Arg>;
  readonly route?: never;
  readonly recursive?: never;
}

/**
 * A kind that only chooses other steps to run, such as `ifPath`. The interpreter runs those steps
 * in its own loop, so this kind adds no stack frame, and recursive paths can go deeper.
 */
export interface RoutingKind<Arg = never> extends KindBase<Arg> {
  /** Returns the step, or array of steps, to run in place of this navigator. */
  readonly route: (value: unknown, arg: Arg, context: RunContext) => unknown;
  /** Set if the array that `route` returns counts as one more level of recursion. */
  readonly recursive?: true;
}

/**
 * The behaviour that a family of navigators shares: `must('a')` and `must('b')` have the same kind
 * and different arguments. A kind holds no user data, so it is safe to keep in a cache.
 */
export type Kind<Arg = never> = VisitingKind<Arg> | RoutingKind<Arg>;

/** The property that holds a navigator's kind, and marks an object as a navigator. */
export const KIND: unique symbol = /* @__PURE__ */ Symbol.for('specter-ts.navigator');

/**
 * A navigator at run time: a kind and its argument. It must be cheap to create, because a path that
 * is written inline creates its navigators again on every call.
 */
export interface Navigator {
  readonly [KIND]: Kind;
  /** Typed as `never` so that it can be passed to any kind. `createNav` checks the real type. */
  readonly arg: never;
}

/**
 * Creates a navigator. Its public type, `Typed`, is usually a `Nav<Name, Arg>`, whose properties
 * only exist at compile time. That is why the cast is needed.
 */
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters
export function createNav<Typed, Arg>(kind: Kind<Arg>, arg: Arg): Typed {
  return { arg, [KIND]: kind } as Typed;
}
