// Adds the path to the message of an error. An app has many paths, and a stack trace inside the
// interpreter does not tell which one failed.

import { PathError, show } from '../core/errors.js';
import { isArray } from '../core/forms.js';
import { isKey } from '../core/keys.js';
import { KIND, type Navigator } from '../core/navigator.js';

/** These limits keep the text short, even for a path that contains itself. */
const MAX_NESTING = 4;
const MAX_STEPS = 12;

const PATH_LABEL = ' The path is ';

/** Names the steps, but shows no function's source and no object's contents. */
function describe(step: unknown, nesting: number): string {
  if (typeof step === 'function') return 'predicate';
  const { [KIND]: kind, arg } = Object(step) as Partial<Navigator>;
  if (kind?.explain?.flatten) return describe(kind.innerPath?.(arg as never), nesting);
  if (isArray(step))
    return step
      .slice(0, MAX_STEPS + 1)
      .map((each, at) =>
        at < MAX_STEPS && nesting < MAX_NESTING ? describe(each, nesting + 1) : '…',
      )
      .join(', ');
  if (!kind) return show(step).replace(/^"(.*)"$/, "'$1'");
  // A constant such as `ALL` has an upper-case name, and is written without arguments.
  if (/^[A-Z]/.test(kind.name)) return kind.name;
  return `${kind.name}(${isKey(arg) ? describe(arg, nesting) : '…'})`;
}

/**
 * Returns the error, with the path at the end of its message if it is a `PathError`. An error from
 * an operation inside a callback keeps its own path. An invalid path is not shown, because it may be
 * the data, passed in the wrong position.
 */
export function withPathShown(error: unknown, path: unknown): unknown {
  if (error instanceof PathError && error.code !== 'INVALID_STEP') {
    const { message, stack } = error;
    if (!message.includes(PATH_LABEL)) {
      const longer = `${message}${PATH_LABEL}[${describe(path, 0)}].`;
      // Unlike an assignment, `Reflect.set` does not throw if the error is frozen.
      Reflect.set(error, 'message', longer);
      Reflect.set(
        error,
        'stack',
        stack?.replace(message, () => longer),
      );
    }
  }
  return error;
}
