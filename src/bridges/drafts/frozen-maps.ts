// Immer 10 can freeze a Map without freezing its values. The search of the old state stops at anything
// frozen, so it misses those values, and a draft function would copy them as if they were new. So the
// values are recorded here when `Snapshot` copies an edited frozen Map. From then on, they count as old.

import { forEachChild } from './children.js';
import { isUnfrozenDraftable } from './draftable.js';
import { isDraft } from './internals.js';

const objectsInFrozenMaps = /* @__PURE__ */ new WeakSet();

/** Records the unfrozen objects in a frozen Map, and those nested in them. Each is visited only once. */
export function recordFrozenMap(map: object): void {
  const pending = [map];
  const record = (child: object): void => {
    if (!isUnfrozenDraftable(child) || isDraft(child) || objectsInFrozenMaps.has(child)) return;
    objectsInFrozenMaps.add(child);
    pending.push(child);
  };
  for (let next = pending.pop(); next; next = pending.pop()) forEachChild(next, record);
}

export const wasFoundInFrozenMap = (value: object): boolean => objectsInFrozenMaps.has(value);
