// A reducer's new values share most of their children with the old state. Immer never drafts an
// assigned value, so they are frozen, at every depth, before a recipe can mutate them. Immer would
// freeze them a moment later.

import { PathError } from '../../core/errors.js';
import { isArray, isObject } from '../../core/forms.js';
import { isBranch } from '../drafts/branches.js';
import { childAt, everyChild } from '../drafts/children.js';
import { isDraft } from '../drafts/is-draft.js';

/** Deeper than this, as on a cycle, sealing gives up. */
const MAX_LEVELS = 200;

/** Looking at this many objects again costs more than remembering their container. */
const WORTH_REMEMBERING = 32;

/** Objects found to be frozen at every depth. `Object.isFrozen` tells of one level only. */
const sealed = /* @__PURE__ */ new WeakSet();
let visits = 0;

function refuseMutation(): never {
  throw new PathError(
    'NOT_A_DRAFT',
    'This Map or Set is frozen, as all that a caseReducer stores. To go on mutating it in a recipe, use updateDraft.',
  );
}

function freeze(value: object): void {
  if ((value instanceof Map || value instanceof Set) && Object.isExtensible(value)) {
    for (const method of ['set', 'add', 'delete', 'clear'])
      Reflect.defineProperty(value, method, { value: refuseMutation });
  }
  Object.freeze(value);
}

/** Skips the elements at either end that the sealed array `old` has there too. */
function sealElements(elements: unknown[], old: readonly unknown[], depth: number): boolean {
  const shift = old.length - elements.length;
  const common = Math.min(old.length, elements.length);
  let start = 0;
  while (start < common && elements[start] === old[start]) start++;
  let end = elements.length;
  while (end > start && end + shift > 0 && elements[end - 1] === old[end - 1 + shift]) end--;
  for (let index = start; index < end; index++) {
    const element = elements[index];
    const oldElement = shift === 0 ? old[index] : undefined;
    if (isObject(element) && !sealBelow(element, oldElement, depth)) return false;
  }
  return true;
}

function sealChildren(value: object, old: unknown, depth: number): boolean {
  if (isArray(value)) return sealElements(value, isArray(old) ? [...old] : [], depth);
  const hasOld = isBranch(old);
  return everyChild(value, (child, key) => sealBelow(child, hasOld && childAt(old, key), depth));
}

/** `old` is a sealed value that may have the same children under the same keys. */
function sealBelow(value: object, old: unknown, depth: number): boolean {
  if (value === old || sealed.has(value)) return true;
  if (isDraft(value) || depth > MAX_LEVELS) return false;
  if (!isBranch(value)) return true;
  const firstVisit = visits++;
  if (!sealChildren(value, old, depth + 1)) return false;
  freeze(value);
  // The elements of a list are remembered too, for when they shift.
  if (depth < 2 || visits - firstVisit > WORTH_REMEMBERING) sealed.add(value);
  return true;
}

/** Freezes a value that replaces `old`. Gives false if it cannot: Immer must still find its drafts. */
export function seal(value: unknown, old: unknown): boolean {
  if (!isObject(value)) return true;
  const isOldSealed = isObject(old) && Object.isFrozen(old) && sealBelow(old, undefined, 0);
  return sealBelow(value, isOldSealed ? old : undefined, 0);
}
