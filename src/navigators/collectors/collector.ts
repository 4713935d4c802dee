// Shared code for the navigators that collect a value.

import { type Code, code } from '../../compile/codegen/code.js';
import type { Emitter, KindWithEmitter, Target } from '../../compile/codegen/emitter.js';
import { type Generator, VALUE } from '../../compile/codegen/generator.js';
import { withCollected } from '../../compile/interpreter/interpret.js';
import type { RunContext, ValueFn, Visit } from '../../core/navigator.js';
import { NONE } from '../../core/none.js';

export const appendCollected = (
  collected: readonly unknown[],
  found: unknown,
): readonly unknown[] =>
  // Collecting a single value is the usual case, and an array literal is much faster than a spread.
  collected.length === 0
    ? [found === NONE ? undefined : found]
    : [...collected, found === NONE ? undefined : found];

/** Adds `found` to the collected values, and runs the rest of the path on the same value. */
export const visitCollecting = (
  value: unknown,
  found: unknown,
  at: number,
  context: RunContext,
): unknown => withCollected(context, appendCollected(context.collected, found)).next(value, at);

export function emitCollecting(generator: Generator, found: Code, next: Target): void {
  generator.js.return(generator.call(next, VALUE, code`${appendCollected}(collected, ${found})`));
}

const visit: Visit<ValueFn> = (value, read, at, context) =>
  visitCollecting(value, read(value), at, context);

const emit: Emitter = (generator, { arg }, next) =>
  generator.define('collector', (js) => {
    const read = js.const('read', arg);
    emitCollecting(generator, code`${read}(value)`, next);
  });

/** The argument is a function that computes what to collect from the current value. */
export const COLLECTOR: KindWithEmitter<ValueFn> = {
  name: 'collector',
  select: visit,
  transform: visit,
  emitter: __CODEGEN__ && emit,
};
