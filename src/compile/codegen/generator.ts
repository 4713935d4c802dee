// Each step becomes one small function, which V8 inlines. The interpreter is
// shared by all paths, but a generated function only sees the data and callbacks of one shape. That
// lets V8 specialise it.

import { isArray } from '../../core/forms.js';
import { NONE } from '../../core/none.js';
import type { Builder } from './builder.js';
import { type Code, code } from './code.js';
import type { ParsedStep, ParsedPath, Target } from './emitter.js';
import { interpretStep } from './interpreted-step.js';

/** The parameter that holds the current value in every generated function. */
export const VALUE = /* @__PURE__ */ code(['value']);

/** The `recursivePath` whose body is being generated. A `self` in the body calls `level`. */
export interface Recursion {
  readonly step: ParsedStep;
  readonly next: Target;
  readonly level: Target;
}

/** What an emitter uses to generate code. */
export class Generator {
  readonly js: Builder;
  readonly writing: boolean;
  readonly recursion: Recursion | undefined;
  /** The conditions under which a path has this shape. The code runs only if all are true. */
  readonly guards: Code[];

  constructor(js: Builder, guards: Code[], writing: boolean, recursion?: Recursion) {
    this.js = js;
    this.guards = guards;
    this.writing = writing;
    this.recursion = recursion;
  }

  /** The expression that a step returns for a value that it does not match. */
  get unmatched(): Code {
    return this.writing ? VALUE : code`${NONE}`;
  }

  /** Defines a function of `value`, `path`, `onMatch`, `collected` and `depth`. */
  define(hint: string, body: (js: Builder, self: Target) => void): Target {
    const target = { name: this.js.name(hint) };
    this.js.function(target.name, code`value, path, onMatch, collected, depth`, () =>
      body(this.js, target),
    );
    return target;
  }

  call({ name }: Target, value: Code, collected = code`collected`, depth = code`depth`): Code {
    return code`${name}(${value}, path, onMatch, ${collected}, ${depth})`;
  }

  /** Generates the function that runs these steps and then `next`. */
  emit(steps: ParsedPath, next: Target): Target {
    if (isArray(steps))
      return steps.reduceRight((rest: Target, step) => this.emit(step, rest), next);
    return steps.emitter ? steps.emitter(this, steps, next) : this.emitInterpreted(steps, next);
  }

  /** Generates a function that always passes this step to the interpreter. */
  emitInterpreted(step: ParsedStep, next: Target): Target {
    return this.define('interpreted', (js) => js.return(this.callInterpreter(step, next)));
  }

  /** The expression that interprets this step on the current value, and then calls `next`. */
  callInterpreter({ source }: ParsedStep, { name }: Target): Code {
    return code`${interpretStep}(${source}, value, ${name}, ${this.writing}, path, onMatch, collected, depth)`;
  }
}
