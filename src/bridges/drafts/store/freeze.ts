// Immer deeply freezes a stored value as the recipe ends, and to do so it visits every child of each
// unfrozen container. For a copy of a long list that takes longer than the edit itself. But we already
// know which children are new, so we freeze those, and Immer then skips the whole value.
//
// The recipe cannot tell, because it sees the value only through a draft.

import { childAt } from '../children.js';
import type { NewObject } from './new-objects.js';

interface Place {
  /** Immer 10 does not reach the objects inside a stored Map or Set, so they are always frozen here. */
  readonly isInCollection: boolean;
  /** The repeated nodes that have been visited. */
  readonly visited: Set<NewObject>;
}

/** Returns whether `stored` is now frozen at every depth. `stored` is the node's value, or its copy. */
function freezeNode(node: NewObject, stored: object, place: Place): boolean {
  if (node.isRepeated) {
    if (place.visited.has(node)) return Object.isFrozen(stored);
    place.visited.add(node);
  }
  // Immer freezes a Map or Set in its own way, by replacing the methods that write.
  const isCollection = stored instanceof Map || stored instanceof Set;
  const below = isCollection ? { ...place, isInCollection: true } : place;
  let areChildrenFrozen = !node.hasUnfrozenOldChild;
  for (const { key, node: child } of node.children) {
    const storedChild =
      stored === node.value || stored instanceof Set ? child.value : childAt(stored, key);
    if (!freezeNode(child, storedChild as object, below)) areChildrenFrozen = false;
  }
  // The caller may still mutate its own objects until the recipe ends.
  const isOurs = stored !== node.value || node.isEditedCopy;
  // Immer skips a frozen container, so freezing one too early would leave its children unfrozen.
  if (isCollection || !areChildrenFrozen || !(isOurs || place.isInCollection)) return false;
  Object.freeze(stored);
  return true;
}

/** Freezes the copies that were made for this edit. Call it only if Immer is going to freeze them. */
export function freezeOwnCopies(node: NewObject, stored: object): void {
  freezeNode(node, stored, { isInCollection: false, visited: new Set() });
}
