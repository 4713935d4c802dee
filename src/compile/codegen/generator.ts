// Each step becomes one small function, which the JavaScript engine inlines. Unlike the walk, which
// all paths share, it sees only its own path's data and callbacks, and so can be specialised.

import { isArray } from '../../core/forms.js';
import { NONE } from '../../core/none.js';
import type { Builder } from './builder.js';
import { type Code, code } from './code.js';
import type { ParsedStep, ParsedPath, Target } from './emitter.js';
import { interpretStep } from './interpreted-step.js';

/** The parameter of every generated function that holds the value at hand. */
export const VALUE = /* @__PURE__ */ code(['value']);

/** The step whose body is being generated, for a `self` within it to call. */
export interface Recursion {
  readonly step: ParsedStep;
  readonly next: Target;
  readonly level: Target;
}

export class Generator {
  readonly js: Builder;
  readonly writing: boolean;
  readonly recursion: Recursion | undefined;
  /** Checks that a path has the shape. The generated code runs only if all of them pass. */
  readonly guards: Code[];

  constructor(js: Builder, guards: Code[], writing: boolean, recursion?: Recursion) {
    this.js = js;
    this.guards = guards;
    this.writing = writing;
    this.recursion = recursion;
  }

  /** What a step gives for a value that it does not match. */
  get unmatched(): Code {
    return this.writing ? VALUE : code`${NONE}`;
  }

  /** Defines a function of `value`. Its body also sees `path`, `onMatch`, `collected` and `depth`. */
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

  /** The function for these steps, and then `next`. */
  emit(steps: ParsedPath, next: Target): Target {
    if (isArray(steps))
      return steps.reduceRight((rest: Target, step) => this.emit(step, rest), next);
    return steps.emit ? steps.emit(this, steps, next) : this.emitInterpreted(steps, next);
  }

  emitInterpreted(step: ParsedStep, next: Target): Target {
    return this.define('walked', (js) => js.return(this.walked(step, next)));
  }

  /** The expression that leaves this step, on this value, to the walk. */
  walked({ source }: ParsedStep, { name }: Target): Code {
    return code`${interpretStep}(${source}, value, ${name}, ${this.writing}, path, onMatch, collected, depth)`;
  }
}
