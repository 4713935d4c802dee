import { Form, formOf, getPrototypeOf, isObject } from '../../../core/forms.js';
import { childAt, forEachChild, replaceChildren, shallowCopy } from '../children.js';
import { isDraft } from '../is-draft.js';
import { snapshot } from '../read/snapshot.js';

/**
 * A path may have written a draft into its copy of a class instance, where Immer would never find
 * it. So an instance that replaces one of its class is searched where the two differ.
 */
export function withoutWrittenDrafts(old: unknown, value: object, seen = new Set()): unknown {
  const isSuccessor =
    !isDraft(value) &&
    isObject(old) &&
    formOf(value) === Form.Object &&
    getPrototypeOf(old) === getPrototypeOf(value) &&
    !('$$typeof' in value);
  if (!isSuccessor || seen.has(value)) return snapshot(value);
  seen.add(value);
  const replacements = new Map<unknown, unknown>();
  forEachChild(value, (child, key) => {
    const before = childAt(old, key);
    const plain = child === before ? child : withoutWrittenDrafts(before, child, seen);
    if (plain !== child) replacements.set(key, plain);
  });
  if (!replacements.size) return value;
  const copy = shallowCopy(value);
  replaceChildren(copy, (child, key) => replacements.get(key) ?? child);
  return copy;
}
