// Tells a part of the old state from a new object, where the state is not frozen.

import { isDraftable } from '../draftable.js';
import { forEachChild } from '../children.js';

/** States share most of their objects, so each is looked at once, and not once for each recipe. */
const seenInAState = /* @__PURE__ */ new WeakSet();

/** Whether the value is in one of these parts of a state, which it takes off the list, or an earlier one. */
export function isOld(value: object, parts: unknown[]): boolean {
  while (parts.length > 0) {
    const part = parts.pop();
    if (Object.isFrozen(part) || seenInAState.has(part as object) || !isDraftable(part)) continue;
    seenInAState.add(part);
    forEachChild(part, (child) => void parts.push(child));
  }
  return seenInAState.has(value);
}
