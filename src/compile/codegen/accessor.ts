import { code } from './code.js';
import type { Emitter } from './emitter.js';

/** A step that is one read, and in a transform one write, by functions that the walk uses too. */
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
