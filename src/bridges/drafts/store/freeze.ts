// Immer deeply freezes a stored value as the recipe ends, and to do so it visits every child of each
// unfrozen container. For a copy of a long list that takes longer than the edit itself. But we already
// know which children are new, so we freeze those, and Immer then skips the whole value.
//
// The recipe cannot tell, because it sees the value only through a draft.

import { childAt } from '../children.js';
import { isUnfrozenDraftable } from '../draftable.js';
import type { NewObject } from './new-objects.js';

/** Freezes the copies that one call has made. Use it only if Immer is going to freeze them anyway. */
export class Freezer {
  #visitedRepeats: Set<NewObject> | undefined;
  /** How many Maps and Sets the present node is inside. */
  #collectionDepth = 0;

  /** `stored` is the node's value, or its copy. Returns whether it is now frozen at every depth. */
  freeze(node: NewObject, stored: object): boolean {
    // The caller may still mutate its own objects until the recipe ends. But Immer 10 does not reach the
    // objects inside a stored Map or Set, so those have to be frozen here.
    const mayFreeze = stored !== node.value || node.isEditedCopy || this.#collectionDepth > 0;
    if (!mayFreeze && !node.holdsSpecialObject) return false;
    if (node.isRepeated) {
      if (this.#visitedRepeats?.has(node)) return Object.isFrozen(stored);
      (this.#visitedRepeats ??= new Set()).add(node);
    }
    if (node.holdsSpecialObject && (stored instanceof Map || stored instanceof Set)) {
      this.#collectionDepth++;
      this.#freezeChildren(node, stored);
      this.#collectionDepth--;
      // Immer freezes a Map or Set in its own way, by replacing the methods that write.
      return false;
    }
    // Immer skips a frozen container, so freezing one too early would leave its children unfrozen.
    if (!this.#freezeChildren(node, stored) || !mayFreeze) return false;
    Object.freeze(stored);
    return true;
  }

  /** Returns whether all children are now frozen. */
  #freezeChildren(node: NewObject, stored: object): boolean {
    const hasSameChildren = stored === node.value || stored instanceof Set;
    let areAllFrozen = !node.oldChildren?.some(isUnfrozenDraftable);
    for (const { key, node: child } of node.children) {
      const storedChild = hasSameChildren ? child.value : (childAt(stored, key) as object);
      if (!this.freeze(child, storedChild)) areAllFrozen = false;
    }
    return areAllFrozen;
  }
}
