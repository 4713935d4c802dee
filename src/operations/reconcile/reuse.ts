// Each `reuse` function returns the old value if it is deeply equal to the fresh value. Otherwise
// it returns the fresh value, which it copies only if some part is replaced by an equal old part.

import { copyFields, restorePrototype, ownKeys, sameElements } from '../../core/copies.js';
import {
  type AnyMap,
  type Fields,
  OBJECT_PROTOTYPE,
  getPrototypeOf,
  hasOwnProperty,
  is,
  isArray,
  isDirectInstance,
  isObject,
  isPlainData,
  tagOf,
} from '../../core/forms.js';
import { withItems, withoutNone } from '../../core/items.js';
import { NONE } from '../../core/none.js';
import { requireDepth } from '../plain-data.js';
import { type KeyOf, type Pairing, pairingByKey } from './pairing.js';

type Reuse<Value> = (
  old: Value | undefined,
  fresh: Value,
  keyOf: KeyOf | undefined,
  depth: number,
) => unknown;

/** A depth that safely fits on the stack in the worst case, where every level is a Set. */
const MAX_LEVELS = 1200;

const keysOf = (fields: object): PropertyKey[] =>
  Object.getOwnPropertySymbols(fields).length > 0 ? ownKeys(fields) : Object.keys(fields);

const reuseFields: Reuse<Fields> = (old, fresh, keyOf, depth) => {
  const keys = keysOf(fresh);
  let copy: Fields | undefined;
  let same = 0;
  let removed = 0;
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index] as PropertyKey;
    const incoming = fresh[key];
    const before = old !== undefined && hasOwnProperty.call(old, key) ? old[key] : NONE;
    const child = isObject(incoming) ? reuse(before, incoming, keyOf, depth) : incoming;
    if (child === NONE) removed++;
    else if (is(before, child)) same++;
    if (child === NONE) delete (copy ??= copyFields(fresh))[key];
    else if (!is(child, incoming)) (copy ??= copyFields(fresh))[key] = child;
  }
  if (old && same === keys.length - removed && same === keysOf(old).length) return old;
  return copy ? restorePrototype(fresh, copy) : fresh;
};

const reuseElements: Reuse<readonly unknown[]> = (old, fresh, keyOf, depth) => {
  let partnerOf: Pairing | undefined;
  let copy: unknown[] | undefined;
  let isSame = old?.length === fresh.length;
  for (let index = 0; index < fresh.length; index++) {
    const incoming = fresh[index];
    if (incoming === NONE) return reuseElements(old, withoutNone([...fresh]), keyOf, depth);
    let element = incoming;
    if (isObject(incoming)) {
      if (old && keyOf) partnerOf ??= pairingByKey(old, keyOf);
      const before = partnerOf ? partnerOf(incoming, index) : old?.[index];
      element = reuse(before, incoming, keyOf, depth);
      if (element !== incoming) (copy ??= [...fresh])[index] = element;
    }
    isSame &&= is(element, old?.[index]);
  }
  return isSame ? old : (copy ?? fresh);
};

const reuseEntries: Reuse<AnyMap> = (old, fresh, keyOf, depth) => {
  const entries: unknown[][] = [];
  for (const [key, value] of fresh) {
    if (value !== NONE) entries.push([key, reuse(old?.get(key), value, keyOf, depth)]);
  }
  const flat = entries.flat();
  if (old && sameElements(flat, Array.from(old).flat())) return old;
  return sameElements(flat, Array.from(fresh).flat())
    ? fresh
    : withItems(fresh, entries, 'reconcile');
};

const reuseMembers: Reuse<ReadonlySet<unknown>> = (old, fresh, keyOf, depth) => {
  const [before, incoming] = [old && Array.from(old), Array.from(fresh)];
  const members = reuseElements(before, incoming, keyOf, depth) as unknown[];
  if (members === before) return old;
  if (members === incoming) return fresh;
  // If two equal members both reused one old member, the Set would lose one. Reuse nothing then.
  const areDistinct = new Set(members).size === members.length;
  return areDistinct
    ? withItems(fresh, members, 'reconcile')
    : reuseMembers(undefined, fresh, keyOf, depth);
};

/**
 * Returns the type of a value that is compared by content, or `undefined` if it is compared by
 * identity. A `bare` object has a `null` prototype.
 */
function comparableTypeOf(
  value: unknown,
): 'object' | 'bare' | 'array' | 'Map' | 'Set' | 'Date' | undefined {
  if (!isObject(value)) return undefined;
  const prototype = getPrototypeOf(value);
  if (prototype === OBJECT_PROTOTYPE && !(Symbol.toStringTag in value))
    return '$$typeof' in value ? undefined : 'object';
  // This excludes subclasses: `Array.prototype`, of any realm, is the only prototype that is an
  // array.
  if (isArray(value)) return isArray(prototype) ? 'array' : undefined;
  if (isPlainData(value)) return prototype ? 'object' : 'bare';
  const tag = tagOf(value);
  const isKnown = tag === 'Map' || tag === 'Set' || tag === 'Date';
  return isKnown && isDirectInstance(value) ? tag : undefined;
}

export function reuse(
  old: unknown,
  fresh: unknown,
  keyOf: KeyOf | undefined,
  depth: number,
): unknown {
  const type = old === fresh ? undefined : comparableTypeOf(fresh);
  if (!type) return fresh;
  requireDepth('reconcile', depth, fresh, MAX_LEVELS);
  const partner = comparableTypeOf(old) === type ? old : undefined;
  if (type === 'Date') return partner && is(Number(partner), Number(fresh)) ? old : fresh;
  return (REUSE_BY_TYPE[type] as Reuse<unknown>)(partner, fresh, keyOf, depth + 1);
}

const REUSE_BY_TYPE = {
  object: reuseFields,
  bare: reuseFields,
  array: reuseElements,
  Map: reuseEntries,
  Set: reuseMembers,
};
