// The only module that touches `Function`.

import { type Code, render } from './code.js';
import { settings } from './settings.js';
import type { Traversal } from './shapes.js';

/** Makes each source unique: V8 would otherwise share what it learns between equal ones. */
let count = 0;

/** Compiles generated source, or gives `undefined` where the platform forbids that. */
export function evaluate(generated: Code): Traversal | undefined {
  const references: unknown[] = [];
  const body = render(generated, references);
  const names = references.map((_, index) => `$${index}`).join();
  try {
    // eslint-disable-next-line @typescript-eslint/no-implied-eval, no-new-func
    const factory = new Function('r', `${count++};const[${names}]=r;\n${body}`);
    return (factory as (references: unknown[]) => Traversal)(references);
  } catch {
    settings.refused = true;
    return undefined;
  }
}
