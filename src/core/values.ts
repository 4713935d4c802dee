// Loops over the values of an object, a Map or a custom keyed container. A value that is `NONE`,
// which the `view` navigator can return, is treated as already removed.

import { restoreCollectionType, copyFields, restorePrototype } from './copies.js';
import { failContainer } from './errors.js';
import {
  type AnyMap,
  type Entry,
  type Fields,
  Form,
  formOf,
  hasOwnProperty,
  is,
  isKeyed,
} from './forms.js';
import { itemsOf, withItems, withoutNone } from './items.js';
import type { Continuation, ValueFn } from './navigator.js';
import { NONE } from './none.js';
import { work } from './work.js';

export function requireKeyed(data: unknown, step: string): void {
  const form = formOf(data);
  if (form === Form.Nullish || isKeyed(data, form)) return;
  const hasElements = form !== Form.Other && form !== Form.String;
  failContainer(
    step,
    'an object or Map',
    data,
    hasElements ? 'For its elements, use ALL' : undefined,
  );
}

export function entriesOf(data: unknown, step: string): Iterable<Entry> {
  requireKeyed(data, step);
  return itemsOf(data, step) as Iterable<Entry>;
}

/** An optional predicate. The rest of the path only runs on the values that pass it. */
type Filter = ValueFn | undefined;

/** Runs the rest of the path on each value of an object, until a result is not `NONE`. */
function visitFields(fields: Fields, at: number, rest: Continuation, test: Filter): unknown {
  // V8 recognises exactly this pattern of `for...in` and `hasOwnProperty`, and reads fields
  // directly.
  for (const key in fields) {
    if (!hasOwnProperty.call(fields, key)) continue;
    if (__CODEGEN__) work.visits++;
    const value = fields[key];
    if (value === NONE || (test !== undefined && !test(value))) continue;
    const result = rest.next(value, at, key);
    if (result !== NONE) return result;
  }
  return NONE;
}

/** Edits every value of an object. Returns the same reference if no value changed. */
function editFields(fields: Fields, at: number, rest: Continuation, test: Filter): unknown {
  let copy: Fields | undefined;
  for (const key in fields) {
    if (!hasOwnProperty.call(fields, key)) continue;
    if (__CODEGEN__) work.visits++;
    const value = fields[key];
    if (test !== undefined && value !== NONE && !test(value)) continue;
    const edited = value === NONE ? NONE : rest.next(value, at, key);
    if (edited !== NONE && is(value, edited)) continue;
    copy ??= copyFields(fields);
    if (edited === NONE) delete copy[key];
    else copy[key] = edited;
  }
  return copy ? restorePrototype(fields, copy) : fields;
}

/** `editFields` for a Map. */
function editMapValues(data: unknown, at: number, rest: Continuation, test: Filter): unknown {
  const map = data as AnyMap;
  let copy: AnyMap | undefined;
  for (const entry of map) {
    if (test !== undefined && entry[1] !== NONE && !test(entry[1])) continue;
    const edited = entry[1] === NONE ? NONE : rest.next(entry[1], at, entry[0]);
    if (edited === NONE) (copy ??= new Map(map)).delete(entry[0]);
    else if (!is(entry[1], edited)) (copy ??= new Map(map)).set(entry[0], edited);
  }
  return copy ? restoreCollectionType(map, copy) : map;
}

/** `visitFields` for any other keyed container. */
function visitEntryValues(
  data: unknown,
  at: number,
  rest: Continuation,
  test: Filter,
  step: string,
): unknown {
  const entries = Array.from(entriesOf(data, step));
  for (let index = 0; index < entries.length; index++) {
    const entry = entries[index] as Entry;
    if (entry[1] === NONE || (test !== undefined && !test(entry[1]))) continue;
    const result = rest.next(entry[1], at, entry[0]);
    if (result !== NONE) return result;
  }
  return NONE;
}

/** `editFields` for a custom container. */
function editEntryValues(
  data: unknown,
  at: number,
  rest: Continuation,
  test: Filter,
  step: string,
): unknown {
  const entries: (Entry | typeof NONE)[] = Array.from(entriesOf(data, step));
  let isChanged = false;
  for (let index = 0; index < entries.length; index++) {
    const entry = entries[index] as Entry;
    if (test !== undefined && entry[1] !== NONE && !test(entry[1])) continue;
    const edited = entry[1] === NONE ? NONE : rest.next(entry[1], at, entry[0]);
    if (edited !== NONE && is(entry[1], edited)) continue;
    entries[index] = edited === NONE ? NONE : [entry[0], edited];
    isChanged = true;
  }
  return isChanged ? withItems(data, withoutNone(entries), step) : data;
}

type ValueLoop = (
  data: Fields,
  at: number,
  rest: Continuation,
  test: Filter,
  step: string,
) => unknown;

/**
 * Returns the loop for this type of container. The caller calls it, which saves a stack frame at
 * each level of a recursive path.
 */
export function loopOverValues(data: unknown, writing: boolean): ValueLoop {
  const form = formOf(data);
  if (form === Form.Object) return writing ? editFields : visitFields;
  if (!writing) return visitEntryValues;
  return form === Form.Map ? editMapValues : editEntryValues;
}
