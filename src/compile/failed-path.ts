// Adds the path to the message of an error. An app has many paths, and a stack trace inside the
// interpreter does not tell which one failed.

import { PathError, show } from '../core/errors.js';
import { isArray } from '../core/forms.js';
import { isKey } from '../core/keys.js';
import { KIND, type Navigator } from '../core/navigator.js';
import { checkSteps } from './check.js';
import { stepsOf } from './interpreter/interpret.js';

const MAX_LENGTH = 200;
const PATH_LABEL = ' Path: ';

/** Names the steps, but shows no function's source and no object's contents. */
function describe(step: unknown): string {
  if (isArray(step)) return step.map(describe).join(', ');
  if (typeof step === 'string') return `'${step}'`;
  const { [KIND]: kind, arg } = step as Partial<Navigator>;
  if (!kind) return show(step);
  if (kind.explain?.flatten) return describe(kind.innerPath?.(arg as never));
  // A constant such as `ALL` has an upper-case name, and is written without arguments.
  return /^[A-Z]/.test(kind.name)
    ? kind.name
    : `${kind.name}(${isKey(arg) ? describe(arg) : '...'})`;
}

/**
 * Returns the error, with the path at the end of its message if it is a `PathError`. An error from
 * an operation inside a callback keeps its own path.
 */
export function withPathShown(error: unknown, path: unknown): unknown {
  if (error instanceof PathError && !error.message.includes(PATH_LABEL)) {
    // An invalid path throws again here, and so is not shown. It may contain itself, or it may be
    // the data, passed in the wrong position.
    const shown = describe(checkSteps(stepsOf(path))).slice(0, MAX_LENGTH);
    const { message, stack } = error;
    const longer = `${message}${PATH_LABEL}[${shown}]`;
    // Unlike an assignment, `Reflect.set` does not throw if the error is frozen.
    Reflect.set(error, 'message', longer);
    Reflect.set(
      error,
      'stack',
      stack?.replace(message, () => longer),
    );
  }
  return error;
}
