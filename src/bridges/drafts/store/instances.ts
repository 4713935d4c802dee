import { Form, formOf, getPrototypeOf, isObject } from '../../../core/forms.js';
import { childAt, forEachChild, replaceChildren, shallowCopy } from '../children.js';
import { isImmerableWithPrivateFields, isReactObject } from '../draftable.js';
import { isDraft } from '../internals.js';
import { withoutDrafts } from '../read/snapshot.js';

/**
 * Removes the drafts that a path has written into its copy of a class instance, as in
 * `setvalDraft(['point', 'x'], draft.other, draft)`. Immer does not look inside an instance, so such a
 * draft would stay in the state, revoked. Only the fields that differ from `old` are searched.
 */
export function withoutWrittenDrafts(old: unknown, value: object, seen = new Set()): unknown {
  const mayBeEditedCopy =
    !isDraft(value) &&
    isObject(old) &&
    formOf(value) === Form.Object &&
    getPrototypeOf(old) === getPrototypeOf(value) &&
    !isReactObject(value) &&
    !isImmerableWithPrivateFields(value);
  if (!mayBeEditedCopy || seen.has(value)) return withoutDrafts(value);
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
