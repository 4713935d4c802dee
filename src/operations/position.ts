// A tracer that knows the keys from the root to the current value, for `locate` and `explain`.

import { Form, formOf, is } from '../core/forms.js';
import { readKey, readPresent } from '../core/keys.js';
import type { Tracer } from '../core/navigator.js';

/** Names for the two values of `isExact`. */
const EXACT = true;
const INEXACT = false;

/** The location of the current value, as a linked list of keys that leads back to the root. */
export class Position implements Tracer {
  readonly parent: Position | undefined;
  readonly key: unknown;
  readonly value: unknown;
  /** Turns false, for good, once the path reaches a value that is not stored at a key. */
  readonly isExact: boolean;

  constructor(parent: Position | undefined, key: unknown, value: unknown, isExact: boolean) {
    this.parent = parent;
    this.key = key;
    this.value = value;
    this.isExact = isExact;
  }

  enter(value: unknown, key: unknown): Position {
    if (!this.isExact) return this;
    if (isStoredAt(this.value, key, value)) return new Position(this, key, value, EXACT);
    return is(value, this.value) ? this : new Position(this.parent, this.key, this.value, INEXACT);
  }

  leave(result: unknown): unknown {
    return result;
  }
}

/**
 * Whether reading the key from the container returns the value. The reported key is not always a
 * real key: a loop over a Set's members or a Map's entries reports their positions.
 */
function isStoredAt(container: unknown, key: unknown, value: unknown): boolean {
  const form = formOf(container);
  if (key === undefined) return form === Form.Map && is(readPresent(container, key), value);
  return !(form === Form.Set && typeof key === 'number') && is(readKey(container, key), value);
}

export function keysTo(position: Position): unknown[] {
  const keys: unknown[] = [];
  for (let each = position; each.parent; each = each.parent) keys.push(each.key);
  return keys.reverse();
}

export const rootPosition = (data: unknown): Position =>
  new Position(undefined, undefined, data, EXACT);
