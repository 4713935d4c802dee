// Immer 10 freezes a Map, but not the objects in it. The search of the old state stops at anything
// frozen, so it never finds those objects. If the recipe stores a snapshot of such a Map, they would be
// taken for new objects and copied. So the snapshot records them here.

import { forEachChild } from './children.js';
import { isDraftable } from './draftable.js';
import { isDraft } from './internals.js';

const objectsInFrozenMaps = /* @__PURE__ */ new WeakSet();

/** Records the unfrozen objects in a frozen Map, at any depth. It skips those that it has already. */
export function recordFrozenMap(map: object): void {
  const pending = [map];
  const record = (child: object): void => {
    if (Object.isFrozen(child) || objectsInFrozenMaps.has(child)) return;
    if (isDraft(child) || !isDraftable(child)) return;
    objectsInFrozenMaps.add(child);
    pending.push(child);
  };
  for (let next = pending.pop(); next; next = pending.pop()) forEachChild(next, record);
}

export const isInFrozenMap = (value: object): boolean => objectsInFrozenMaps.has(value);
