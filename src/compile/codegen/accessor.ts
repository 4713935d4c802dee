import { code } from './code.js';
import type { Emitter } from './emitter.js';

/**
 * Creates the emitter for a step that reads one value and, in a transform, writes it back. The
 * generated code calls the same `read` and `write` functions as the interpreter.
 */
export const accessorEmitter =
  <Arg, Found>(
    name: string,
    read: (data: unknown, arg: Arg) => Found,
    write: (data: unknown, arg: Arg, found: Found, edited: unknown) => unknown,
  ): Emitter =>
  (generator, { arg }, next) =>
    generator.define(name, (js) => {
      const found = js.const('found', code`${read}(value, ${arg})`);
      const result = generator.call(next, found);
      js.return(generator.writing ? code`${write}(value, ${arg}, ${found}, ${result})` : result);
    });
