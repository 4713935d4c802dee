// The only module that touches `Function`.

import { settings } from '../settings.js';
import type { Program } from './builder.js';
import type { CompiledPath } from './generate.js';

/** Makes each source unique: V8 would otherwise share what it learns between equal ones. */
let programCount = 0;

/** Compiles a generated program, or gives `undefined` where the platform forbids that. */
export function evaluate({ source, references }: Program): CompiledPath | undefined {
  const names = Array.from(references.values()).join();
  // As constants, and not parameters, V8 folds the references into the code.
  const body = `'use strict'; // ${programCount++}\nconst [${names}] = references;\n${source}`;
  let factory: (references: unknown[]) => CompiledPath;
  try {
    // eslint-disable-next-line @typescript-eslint/no-implied-eval, no-new-func
    factory = new Function('references', body) as typeof factory;
  } catch (error) {
    // Platforms refuse with errors of many sorts. This sort is our own fault.
    if (error instanceof SyntaxError) throw error;
    settings.refused = true;
    return undefined;
  }
  return factory(Array.from(references.keys()));
}
