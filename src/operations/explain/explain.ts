import { show } from '../../core/errors.js';
import { isArray, isObject } from '../../core/forms.js';
import { isKey } from '../../core/keys.js';
import { KIND, type Navigator } from '../../core/navigator.js';
import { navigatorOf } from '../../core/steps.js';
import type { AnyPath } from '../../core/types/nav.js';
import { checkSteps } from '../../compile/check.js';
import { generate } from '../../compile/codegen/generate.js';
import { addShape, tokensOf } from '../../compile/codegen/shapes.js';
import { stepsOf } from '../../compile/interpreter/interpret.js';
import { READING, WRITING } from '../../compile/operation.js';
import { report } from './report.js';
import type * as check from '../../core/types/check.js';

function listSteps(path: unknown, indent: string): string[] {
  return stepsOf(path).flatMap((step) => {
    if (isArray(step)) return [`${indent}[`, ...listSteps(step, `${indent}  `), `${indent}]`];
    if (!isObject(step)) return [indent + (isKey(step) ? `keypath(${show(step)})` : 'pred')];
    const { [KIND]: kind, arg } = navigatorOf(step) as Navigator;
    const { name, innerPath, explain: hints } = kind;
    if (hints?.label) return [indent + hints.label(arg)];
    if (innerPath) return [indent + name, ...listSteps(innerPath(arg), `${indent}  `)];
    return [indent + name + (isKey(arg) ? `(${show(arg)})` : '')];
  });
}

function listSource(path: unknown, writing: boolean): string {
  if (__CODEGEN__) {
    const shape = addShape(explain, path);
    return shape
      ? generate(tokensOf(shape), writing).source
      : 'None: a path this long is always interpreted.';
  }
  return 'None: this build has no code generator.';
}

/**
 * Explains why a path matches what it does. For each step, the report shows how many values the
 * step received (`in`) and how many it passed on (`on`). If a step passed nothing on, it shows how
 * many items were tried. If a key was missing, it lists the keys that exist.
 *
 * The path runs as in `select`, but an error is included in the report instead of being thrown,
 * together with the keys that lead to the value at fault, such as `rows[412].tags`.
 *
 * A navigator that is built from others appears under their names: for example, `selected` appears as
 * `condPath`. The text is meant for debugging, and its format may change.
 *
 * @example
 * ```ts
 * const state = { users: { ada: { admin: true } } as Record<string, { admin: boolean }> };
 * explain(['users', must('bo'), 'admin'], state).split('\n')[2]; // => 'must("bo")  1 in, 0 on: absent in 1; the keys are "ada"'
 * ```
 * @group Engine
 */
export function explain<State, const Steps>(path: check.Path<State, Steps>, data: State): string;
/** Accepts a path that does not type-check, since that may be the one to debug. @hidden */
// eslint-disable-next-line @typescript-eslint/unified-signatures -- each form has its own description
export function explain(path: AnyPath, data: unknown): string;
/**
 * Without data, lists the steps of the path, and the source code that is generated if the path runs
 * often enough to be compiled. The source is never evaluated, so this is safe under any Content
 * Security Policy. The text is meant for debugging, and its format may change.
 *
 * @example
 * ```ts
 * explain(['todos', ALL]).split('\n').slice(0, 3); // => ['Steps:', '  keypath("todos")', '  ALL']
 * ```
 * @group Engine
 */
export function explain(path: AnyPath): string;
export function explain(path: unknown, data?: unknown): string {
  // `paths.map(explain)` passes three arguments, none of which is data.
  if (arguments.length === 2) return report(path, data);
  checkSteps(stepsOf(path));
  return [
    'Steps:',
    ...listSteps(path, '  '),
    '\nSource for select:',
    listSource(path, READING),
    '\nSource for transform:',
    listSource(path, WRITING),
  ].join('\n');
}
