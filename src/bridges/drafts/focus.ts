// A path that starts with keys can change only what is behind them. So the draft is followed along
// those keys, and the path runs on a stand-in that holds nothing else: what lies beside the keys is
// never read, copied or compared.

import { type Dictionary, type Fields, Form, is, isArray, isObject } from '../../core/forms.js';
import { indexOf } from '../../core/indices.js';
import { isKey, readPresent } from '../../core/keys.js';
import { KIND, type Navigator, type ValueFn } from '../../core/navigator.js';
import { NONE } from '../../core/none.js';
import type { Change } from './alignment.js';
import { copiesFaithfully, isBranch } from './branches.js';
import { internalsOf } from './internals.js';
import { isDraft } from './is-draft.js';
import { Reader } from './reader.js';
import { snapshotChild } from './snapshot.js';

/** A child of a draft, with the way to it from the draft that the path starts at. */
export interface Focus {
  readonly above: Focus | undefined;
  readonly holder: Reader;
  readonly key: unknown;
  /** As `peek` gave it. */
  readonly child: unknown;
}

/** Past this the path is left to the operation, which refuses an array that holds itself. */
const MAX_NESTING = 32;

/** Adds the keys that the step starts with, and tells whether it is nothing but keys. */
function gatherKeys(step: unknown, keys: unknown[], nesting: number): boolean {
  if (isArray(step))
    return nesting < MAX_NESTING && step.every((each) => gatherKeys(each, keys, nesting + 1));
  if (!isObject(step)) {
    if (isKey(step)) keys.push(step);
    return isKey(step);
  }
  const { [KIND]: kind, arg } = step as Partial<Navigator>;
  const name = kind?.name;
  if (name === 'path') return gatherKeys(arg, keys, nesting);
  if (name !== 'keypath' && name !== 'must') return false;
  keys.push(arg);
  return true;
}

/** The child, if a key step on a stand-in treats it as it would on the whole container. */
function focusBelow(above: Focus | undefined, holder: Reader, key: unknown): Focus | undefined {
  const { form, contents } = holder;
  if (form === Form.Map) return { above, holder, key, child: holder.peek(key) };
  if (form === Form.Set || !isKey(key) || key in Object.prototype) return undefined;
  if (isArray(contents) && indexOf(key) >= contents.length) return undefined;
  const child = holder.peek(key);
  return child === NONE && key in contents ? undefined : { above, holder, key, child };
}

function readerOf({ holder, key, child }: Focus): Reader | undefined {
  const value = isDraft(child) ? internalsOf(child)?.base : child;
  if (value !== undefined && !(isBranch(value) && copiesFaithfully(value))) return undefined;
  const draft = holder.reach(key);
  return isDraft(draft) ? new Reader(draft) : undefined;
}

/** The deepest place in the draft that holds all that the path can change, unless that is all. */
export function focusOn(root: Reader, path: unknown): Focus | undefined {
  const keys: unknown[] = [];
  gatherKeys(path, keys, 0);
  let focus: Focus | undefined;
  for (const key of keys) {
    const holder = focus ? readerOf(focus) : root;
    const below = holder && focusBelow(focus, holder, key);
    if (!below) break;
    focus = below;
  }
  return focus;
}

/** The containers down to the focus, each with one key. For an index, a Map is quickest to copy. */
function standIn({ above, holder, key }: Focus, value: unknown): unknown {
  let container: Dictionary | Fields;
  if (holder.form !== Form.Object || typeof key === 'number') {
    container = new Map(value === NONE ? [] : [[key, value]]);
  } else {
    container = {};
    if (value !== NONE) container[key as PropertyKey] = value;
  }
  return above ? standIn(above, container) : container;
}

const readBack = ({ above, key }: Focus, root: unknown): unknown =>
  readPresent(above ? readBack(above, root) : root, key);

/** What the path's updater does to the holder of the focus: one change, or none. */
export function changesAt(focus: Focus, updater: ValueFn): Change[] {
  const { holder, child } = focus;
  const before = snapshotChild(holder, focus.key, child);
  const after = readBack(focus, updater(standIn(focus, before)));
  const key = holder.form === Form.Array ? indexOf(focus.key) : focus.key;
  return is(before, after) ? [] : [{ key, oldKey: key, before, after }];
}
