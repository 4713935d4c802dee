// What a navigator needs in order to be inlined. That is optional: generated code calls the
// closures of any other navigator, and goes on as generated code after it.

import type { Kind } from '../core/navigator.js';
import type { Code } from './code.js';

/** Given the name of a value, gives the expression that runs the rest of the path on it. */
export interface Call {
  (value: Code): Code;
  /** Set if the rest starts with a predicate: its name, and what comes after it. */
  filter?: [test: Code, rest: Call];
}

/** One step of a shape. */
export interface Step {
  readonly kind: Kind;
  /** A literal key, or the expression that reads the step's argument from the path. */
  readonly arg: string | Code;
  /** The argument's own shape, if the kind is nested. */
  readonly inner?: Steps | undefined;
}

export type Steps = Step | Steps[];

export interface Generator {
  /** Defines a function of the value `v`. Its body also sees `c`, the collected values. */
  readonly define: (body: Code) => Call;
  /** Evaluates an expression once per operation, and gives a name for it in every function. */
  readonly bind: (expression: Code | string) => Code;
  /** Gives a new variable, for an expression to assign to. */
  readonly temporary: () => Code;
  /** Adds a condition on the path, without which the generated code does not apply. */
  readonly guard: (condition: Code) => void;
  readonly emit: (steps: Steps, next: Call, writing: boolean) => Call;
  /** The step by its own closures, for the containers that its emitter leaves to them. */
  readonly fallback: (step: Step, next: Call, writing: boolean) => Call;
}

/** Generates a step. It must agree with the step's closures, and may decline with `undefined`. */
export type Emitter = (
  generator: Generator,
  step: Step,
  next: Call,
  writing: boolean,
) => Call | undefined;

export interface InlinedKind<Arg = never> extends Kind<Arg> {
  /** Written as `__CODEGEN__ && emitter`, so that the `no-codegen` build drops it. */
  readonly emit: Emitter | false;
}
