import { show } from '../core/errors.js';
import { isArray } from '../core/forms.js';
import { isKey } from '../core/keys.js';
import { argOf } from '../core/steps.js';
import type { AnyPath } from '../core/types/nav.js';
import { render } from './code.js';
import { requireStep } from './compose.js';
import { generate } from './generate.js';
import { shapeOf, tokensOf } from './shapes.js';
import { checkSteps } from './subpaths.js';

function listSteps(path: unknown, indent: string): string[] {
  return (isArray(path) ? path : [path]).flatMap((step, index) => {
    if (isArray(step)) return [`${indent}[`, ...listSteps(step, `${indent}  `), `${indent}]`];
    const { name, nested } = requireStep(step, index + 1);
    const arg = argOf(step);
    if (nested) return [indent + name, ...listSteps(arg, `${indent}  `)];
    return [indent + name + (isKey(arg) ? `(${show(arg)})` : '')];
  });
}

function nameOf(reference: unknown): string {
  const { name, description } = Object(reference) as { name?: string; description?: string };
  return name || (description ?? show(reference));
}

function listSource(path: unknown, writing: boolean): string {
  if (__CODEGEN__) {
    const shape = shapeOf(explain, path);
    if (!shape) return 'None: a path this long always runs on closures.';
    const references: unknown[] = [];
    const source = render(generate(tokensOf(shape), writing), references);
    return `// ${references.map((each, index) => `$${index}: ${nameOf(each)}`).join(', ')}\n${source}`;
  }
  return 'None: this build has no code generator.';
}

/**
 * Describes a path as text: its steps, and the source that is generated once it is hot. It compiles
 * nothing, so it is safe under any Content Security Policy. The text is for people, and may change.
 *
 * @example
 * ```ts
 * explain(['todos', ALL]).split('\n').slice(0, 3); // => ['Steps:', '  keypath("todos")', '  ALL']
 * ```
 * @group Engine
 */
export function explain(path: AnyPath): string {
  checkSteps(path);
  return [
    'Steps:',
    ...listSteps(path, '  '),
    '\nSource for select:',
    listSource(path, false),
    '\nSource for transform:',
    listSource(path, true),
  ].join('\n');
}
