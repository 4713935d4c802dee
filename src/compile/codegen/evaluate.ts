// The only module that calls `new Function`.

import { settings } from '../settings.js';
import type { Program } from './builder.js';
import type { CompiledPath } from './generate.js';

/** Makes each source unique. Otherwise V8 would share type feedback between identical sources. */
let programCount = 0;

/** Compiles a generated program. Returns `undefined` if the platform forbids `new Function`. */
export function evaluate({ source, references }: Program): CompiledPath | undefined {
  const names = Array.from(references.values()).join();
  // The references are constants and not parameters, so that V8 can fold them into the code.
  const body = `'use strict'; // ${programCount++}\nconst [${names}] = references;\n${source}`;
  let factory: (references: unknown[]) => CompiledPath;
  try {
    // eslint-disable-next-line @typescript-eslint/no-implied-eval, no-new-func
    factory = new Function('references', body) as typeof factory;
  } catch (error) {
    // Each platform blocks `new Function` with its own type of error. A SyntaxError is different:
    // it means that the generator has a bug.
    if (error instanceof SyntaxError) throw error;
    settings.refused = true;
    return undefined;
  }
  return factory(Array.from(references.keys()));
}
