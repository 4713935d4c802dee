import { isArray } from '../core/forms.js';

/** Source text that is yet to be rendered: a template's literal parts, then its values. */
export type Code = [literals: readonly string[], ...values: unknown[]];

/**
 * Builds source. Only the template's own text becomes code. Among the values, other `Code` is
 * spliced in, strings are quoted, and anything else is passed to the generated code by reference.
 */
export const code = (literals: readonly string[], ...values: unknown[]): Code => [
  literals,
  ...values,
];

export function append(target: Code, addition: Code): void {
  target.splice(0, Infinity, ...code`${[...target]}${addition}`);
}

/** Renders source in which `$0`, `$1`... stand for the values that it adds to `references`. */
export function render(part: unknown, references: unknown[]): string {
  if (isArray(part)) {
    const [literals] = part as Code;
    return literals.reduce((text, literal, at) => text + render(part[at], references) + literal);
  }
  if (Object(part) !== part && typeof part !== 'symbol') return JSON.stringify(part);
  if (!references.includes(part)) references.push(part);
  return `$${references.indexOf(part)}`;
}
