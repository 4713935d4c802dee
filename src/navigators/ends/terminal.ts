import { WRITING } from '../../compile/operation.js';
import { code } from '../../compile/codegen/code.js';
import type { Emitter, KindWithEmitter } from '../../compile/codegen/emitter.js';
import { emitReport } from '../../compile/codegen/snippets.js';
import { reportReplacement } from '../../compile/settings.js';
import { requireFunction } from '../../core/errors.js';
import { type OnMatch, createNav } from '../../core/navigator.js';
import { NONE } from '../../core/none.js';
import type { ArgumentPlaces } from '../../core/types/check.js';
import type { InlineNav, Literal, Nav } from '../../core/types/nav.js';
import type {
  ExpectedTransformFn,
  StoreProblem,
  TransformFnProblem,
} from '../../core/types/results.js';

declare module '../../core/types/walk.js' {
  interface Rules<From, Arg> {
    terminal: TransformFnProblem<From, Arg>;
    terminalVal: StoreProblem<From, Arg>;
  }
}

const emit: Emitter = (generator, { arg }) =>
  generator.define('terminal', (js) => {
    js.return(generator.writing ? emitReport(js.const('edit', arg), WRITING) : code`${NONE}`);
  });

const kind: KindWithEmitter<OnMatch> = {
  name: 'terminal',
  select: () => NONE,
  transform: (value, edit, _, context) => edit(...context.collected, value),
  emitter: __CODEGEN__ && emit,
};

/**
 * Ends a branch of a {@link multiTransform}, and replaces the value with the result of `fn`. Return
 * `NONE` to remove the value. In a select it matches nothing.
 *
 * @example
 * ```ts
 * multiTransform(['n', terminal((n) => n + 1)], { n: 1 }); // => { n: 2 }
 * ```
 * @see {@link terminalVal}, {@link multiTransform}
 * @group Ends
 */
export function terminal<From, Fn extends ExpectedTransformFn<ArgumentPlaces<From>>>(
  fn: Fn | NoInfer<ExpectedTransformFn<ArgumentPlaces<From>>>,
): InlineNav<'terminal', Fn, From> {
  return createNav(kind, requireFunction('terminal', fn, 'terminalVal'));
}

/**
 * Ends a branch of a {@link multiTransform}, and writes the given value. Pass `NONE` to remove the
 * current value. In a select it matches nothing.
 *
 * @example
 * ```ts
 * multiTransform([FIRST, terminalVal(NONE)], [1, 2]); // => [2]
 * ```
 * @see {@link terminal}
 * @group Ends
 */
export function terminalVal<Value extends Literal>(value: Value): Nav<'terminalVal', Value> {
  return createNav(kind, () => reportReplacement(value));
}
