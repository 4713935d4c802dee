import { show } from '../core/errors.js';
import { isArray, isObject } from '../core/forms.js';
import { isKey } from '../core/keys.js';
import { KIND, type Navigator } from '../core/navigator.js';
import { navigatorOf } from '../core/steps.js';
import type { AnyPath } from '../core/types/nav.js';
import { checkSteps } from './check.js';
import { generate } from './codegen/generate.js';
import { addShape, tokensOf } from './codegen/shapes.js';
import { stepsOf } from './walk.js';

function listSteps(path: unknown, indent: string): string[] {
  return stepsOf(path).flatMap((step) => {
    if (isArray(step)) return [`${indent}[`, ...listSteps(step, `${indent}  `), `${indent}]`];
    if (!isObject(step)) return [indent + (isKey(step) ? `keypath(${show(step)})` : 'pred')];
    const { [KIND]: kind, arg } = navigatorOf(step) as Navigator;
    const { name, innerPath } = kind;
    if (innerPath) return [indent + name, ...listSteps(innerPath(arg), `${indent}  `)];
    return [indent + name + (isKey(arg) ? `(${show(arg)})` : '')];
  });
}

function listSource(path: unknown, writing: boolean): string {
  if (__CODEGEN__) {
    const shape = addShape(explain, path);
    return shape
      ? generate(tokensOf(shape), writing).source
      : 'None: a path this long is always walked.';
  }
  return 'None: this build has no code generator.';
}

/**
 * Describes a path as text: its steps, and the source that is generated if it earns that. It
 * compiles nothing, so it is safe under any Content Security Policy. The text is for people, and may change.
 *
 * @example
 * ```ts
 * explain(['todos', ALL]).split('\n').slice(0, 3); // => ['Steps:', '  keypath("todos")', '  ALL']
 * ```
 * @group Engine
 */
export function explain(path: AnyPath): string {
  checkSteps(stepsOf(path));
  return [
    'Steps:',
    ...listSteps(path, '  '),
    '\nSource for select:',
    listSource(path, false),
    '\nSource for transform:',
    listSource(path, true),
  ].join('\n');
}
