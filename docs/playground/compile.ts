// Turns the text of the call into a function. Types are only stripped, so no run waits for the compiler.

import { transform } from 'sucrase';

export type Scope = Record<string, unknown>;

export type Program = (scope: Scope) => unknown;

export class CallSyntaxError extends Error {}

/* eslint-disable @typescript-eslint/no-implied-eval -- running the user's code is the point */

/** The source as JavaScript, which is known to parse. */
function javaScriptOf(source: string): string {
  const { code } = transform(source, { transforms: ['typescript'], disableESTransforms: true });
  new Function(`'use strict'; ${code}`);
  return code;
}

/** A call is one expression, which may start with a brace, or else statements that end in one. */
function sourceOf(call: string): string {
  try {
    return javaScriptOf(`(${call.replace(/;\s*$/, '')}\n)`);
  } catch {
    try {
      return javaScriptOf(call);
    } catch (error) {
      throw new CallSyntaxError(`The call is not valid TypeScript. ${String(error)}`);
    }
  }
}

export function compile(call: string): Program {
  // `eval` gives the value of the last statement.
  const body = `'use strict'; return eval(${JSON.stringify(sourceOf(call))});`;
  return (scope) => {
    const run = new Function(...Object.keys(scope), body) as (...values: unknown[]) => unknown;
    return run(...Object.values(scope));
  };
}
