// What a navigator needs in order to be inlined. That is optional: generated code hands any other
// step to the walk, and goes on as generated code after it.

import type { Kind } from '../../core/navigator.js';
import type { Code } from './code.js';
import type { Generator } from './generator.js';

/** One step of a shape. */
export interface ParsedStep {
  /** The expression for the step itself, within the path. */
  readonly source: Code;
  /** The expression for its argument; a literal key is quoted in place. */
  readonly arg: Code;
  /** It is a key as it stands, and so a string, number or symbol. */
  readonly isBareKey?: true;
  readonly emit: Emitter | undefined;
  /** The shape of its inner path, if it is inlined and has one. */
  readonly inner?: ParsedPath;
}

export type ParsedPath = ParsedStep | ParsedPath[];

/** A generated function that runs some steps, and all that comes after them, on a value. */
export interface Target {
  readonly name: Code;
  /** Set if it starts with a predicate: that, and what comes after it. A loop tests it itself. */
  readonly filter?: readonly [test: Code, rest: Target];
}

/** Generates a step, given what comes after it. It must agree with the step's own meaning. */
export type Emitter = (generator: Generator, step: ParsedStep, next: Target) => Target;

export type InlinedKind<Arg = never> = Kind<Arg> & {
  /** Written as `__CODEGEN__ && emitter`, so that the `no-codegen` build drops it. */
  readonly emit: Emitter | false;
};

export const emitterOf = (kind: Kind): Emitter | undefined =>
  (kind as Partial<InlinedKind>).emit || undefined;

/** The names under which the navigators import these two types. */
export type { ParsedStep as Step, ParsedPath as Steps };
