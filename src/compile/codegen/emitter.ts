// An emitter generates the code for one kind of navigator. Emitters are optional: generated code
// passes a step without one to the interpreter, and resumes with the following step.

import type { Kind } from '../../core/navigator.js';
import type { Code } from './code.js';
import type { Generator } from './generator.js';

/** One step of a shape, as an emitter sees it. */
export interface ParsedStep {
  /** The expression that reads this step from the path at run time, such as `path[1]`. */
  readonly source: Code;
  /** The expression for the step's argument. For a literal key, it is the quoted key. */
  readonly arg: Code;
  /** Set if the step is a key with no navigator around it, so it is a string, number or symbol. */
  readonly isBareKey?: true;
  readonly emitter: Emitter | undefined;
  /** The step's inner path, if it has one and also has an emitter. */
  readonly inner?: ParsedPath;
}

export type ParsedPath = ParsedStep | ParsedPath[];

/** A generated function that runs the rest of the path on a value. */
export interface Target {
  readonly name: Code;
  /**
   * Set if the rest of the path starts with a predicate. It holds the predicate and the function
   * for the steps after it, so that a loop can test the predicate inline.
   */
  readonly filter?: readonly [test: Code, rest: Target];
}

/**
 * Generates the function for a step, which calls `next` for each match. It must behave exactly as
 * the step does in the interpreter.
 */
export type Emitter = (generator: Generator, step: ParsedStep, next: Target) => Target;

export type KindWithEmitter<Arg = never> = Kind<Arg> & {
  /** Written as `__CODEGEN__ && emitter`, so that the `no-codegen` build drops it. */
  readonly emitter: Emitter | false;
};

export const emitterOf = (kind: Kind): Emitter | undefined =>
  (kind as Partial<KindWithEmitter>).emitter || undefined;
