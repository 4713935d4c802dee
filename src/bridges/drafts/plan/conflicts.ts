// A callback can reach the draft through its closure, and change it while the updater runs. The
// updater's result is then out of date. That is harmless in other parts of the draft. But writing the
// result over an object that the callback has replaced, or into a list that it has rearranged, would lose
// data. These checks throw in those two cases, before anything is written.

import { PathError } from '../../../core/errors.js';
import { Form, is } from '../../../core/forms.js';
import { elementsOf } from '../children.js';
import type { DraftReader } from '../draft-reader.js';
import { internalsOf, isDraft } from '../internals.js';
import type { Snapshot } from '../read/snapshot.js';

const conflictError = (): PathError =>
  new PathError(
    'INVALID_ARGUMENT',
    'A callback changed the part of the draft that this call is updating, so one of the two changes would be lost. Make that change before or after the call.',
  );

function isUnchanged(child: unknown, seen: unknown, snapshot: Snapshot): boolean {
  if (is(child, seen) || is(snapshot.seenFor(child), seen)) return true;
  // Without its private state, we cannot tell what a draft that is newer than the snapshot stands for.
  return isDraft(child) && !internalsOf(child) && snapshot.seenFor(child) === child;
}

/** Throws if the child at this key is no longer the one that the updater saw. */
export function requireSameChild(
  target: DraftReader,
  key: unknown,
  seen: unknown,
  snapshot: Snapshot,
): void {
  if (target.internals?.isModified === false) return;
  if (!isUnchanged(target.peek(key), seen, snapshot)) throw conflictError();
}

/** Throws if the array or Set no longer has the elements that the updater saw. */
export function requireSameElements(
  target: DraftReader,
  seen: readonly unknown[],
  snapshot: Snapshot,
): void {
  if (target.internals?.isModified === false) return;
  const contents = target.plainContents();
  const elements = target.form === Form.Array ? (contents as unknown[]) : elementsOf(contents);
  const isSame =
    elements.length === seen.length &&
    seen.every((element, at) => isUnchanged(elements[at], element, snapshot));
  if (!isSame) throw conflictError();
}
