// `produceAt` returns new data and edits nothing. If its input held drafts, its result shares objects
// with the old state. Returning the result as a new draft lets the recipe assign it, and then mutate it.

import { DraftReader, forEachLiveChild } from './draft-reader.js';
import { isDraftable } from './draftable.js';
import { EditContext } from './edit-context.js';
import { isDraft } from './internals.js';
import { type Snapshot, withoutDrafts } from './read/snapshot.js';
import { ValueStore } from './store/value-store.js';
import { VersionLog } from './version-log.js';

function firstDraftIn(value: object): object | undefined {
  const objects = new Set([value]);
  // A Set's iterator also visits the members that are added during the loop.
  for (const object of objects) {
    if (isDraft(object)) return object;
    forEachLiveChild(object, (child) => void objects.add(child));
  }
  return undefined;
}

/** `result` was made from the `snapshot` of `input`. The new draft belongs to the recipe of `input`. */
export function draftOfResult(input: object, snapshot: Snapshot, result: unknown): unknown {
  const draft = firstDraftIn(input);
  if (!draft || !isDraftable(result)) return result;
  const target = new DraftReader(draft);
  const after = withoutDrafts(result) as object;
  const options = { keepsPatchesSmall: false, copiesNewObjects: false };
  const log = new VersionLog(undefined, { isWatching: false });
  const context = new EditContext({ target, options, snapshot, log, before: undefined, after });

  // Nothing is removed from the draft, so the store has no displaced draft to edit.
  const store = new ValueStore(context, () => false);
  const slot = store.add(target, undefined, after);
  while (store.prepareNext());
  for (const write of store.finish()) write();
  return slot.value;
}
