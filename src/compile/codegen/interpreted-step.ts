// Lets generated code run one step in the interpreter. The interpreter gets a path of two steps:
// the step itself, and a navigator that calls back into the generated code.

import { type Kind, type OnMatch, type Visit, createNav } from '../../core/navigator.js';
import { interpret } from '../interpreter/interpret.js';

export type StepFunction = (
  value: unknown,
  path: unknown,
  onMatch: OnMatch,
  collected: readonly unknown[],
  depth: number,
) => unknown;

interface Resumption {
  readonly rest: StepFunction;
  readonly path: unknown;
}

const resume: Visit<Resumption> = (value, { rest, path }, _, context) =>
  rest(value, path, context.onMatch, context.collected, context.depth);

const RESUME: Kind<Resumption> = { name: 'resume', select: resume, transform: resume };

export function interpretStep(
  step: unknown,
  value: unknown,
  rest: StepFunction,
  writing: boolean,
  path: unknown,
  onMatch: OnMatch,
  collected: readonly unknown[],
  depth: number,
): unknown {
  return interpret(
    [step, createNav(RESUME, { rest, path })],
    value,
    onMatch,
    writing,
    collected,
    depth,
  );
}
