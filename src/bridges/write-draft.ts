// Edits a draft into a given state. All that can fail is planned before the first write.

import { isDraft } from 'immer';
import { fail } from '../core/errors.js';
import { type Dictionary, type Fields, Form, formOf, getPrototypeOf, is } from '../core/forms.js';
import { readKey } from '../core/keys.js';
import { NONE } from '../core/none.js';
import { childrenOf } from './children.js';
import { type Change, areAlike, deeper, diffLevel } from './diff.js';
import { Salvage } from './salvage.js';
import { snapshot, undrafted } from './snapshot.js';

/** The changes to one draft, not counting those inside its children. */
interface Edit {
  readonly draft: unknown;
  readonly changes: Change[];
}

interface Plan {
  readonly edits: Edit[];
  readonly salvage: Salvage;
  /** The values that are written field by field, and the old ones that they are written into. */
  readonly entered: [before: unknown, after: unknown][];
  /** Old values that turn up elsewhere. They are moved as a whole, to keep their identity. */
  readonly moved: ReadonlySet<unknown>;
}

/** Removes every child and adds every new one, for when their order changes. */
const refill = (before: unknown, after: unknown): Change[] => [
  ...childrenOf(before).map(([key, child]) => ({ key, oldKey: key, before: child, after: NONE })),
  ...childrenOf(after).map(([key, child]) => ({ key, oldKey: key, before: NONE, after: child })),
];

/** Plans the edit of one draft, or gives false if it must be replaced instead. */
function planLevel(
  plan: Plan,
  draft: unknown,
  before: unknown,
  after: unknown,
  depth: number,
): boolean {
  const form = formOf(before);
  const all = diffLevel(before, after) ?? refill(before, after);
  // A draft takes an assignment to this key as a change of its prototype.
  if (form === Form.Object && all.some(({ key }) => key === '__proto__')) return false;
  // Immer 10 drops `null` and `undefined` from a Set that was edited as a draft.
  if (depth && after instanceof Set && (after.has(null) || after.has(undefined))) return false;
  plan.entered.push([before, after]);
  const members = form === Form.Set ? [...(draft as Set<unknown>)] : [];
  const changes: Change[] = [];
  for (const change of all) {
    if (change.before !== NONE) {
      const live = readKey(form === Form.Set ? members : draft, change.oldKey);
      const canEnter =
        isDraft(live) && areAlike(change.before, change.after) && !plan.moved.has(change.after);
      if (canEnter && planLevel(plan, live, change.before, change.after, deeper(depth))) continue;
      plan.salvage.offer(change.before, live);
    }
    changes.push(change);
  }
  if (changes.length) plan.edits.push({ draft, changes });
  return true;
}

function planEdit(
  draft: unknown,
  before: unknown,
  after: unknown,
  moved: ReadonlySet<unknown>,
): Plan {
  const plan: Plan = { edits: [], salvage: new Salvage(), entered: [], moved };
  const isSameSort =
    formOf(before) === formOf(after) &&
    (formOf(before) !== Form.Object || getPrototypeOf(before) === getPrototypeOf(after));
  const fix = 'Pass the enclosing draft, and start the path with the key of this one';
  if (!isSameSort)
    fail(
      'INVALID_REPLACEMENT',
      'Editing a draft in place',
      'a result of the same sort',
      after,
      fix,
    );
  if (!planLevel(plan, draft, before, after, 0)) {
    fail('INVALID_KEY', 'Editing a draft in place', 'keys that Immer can write', '__proto__', fix);
  }
  return plan;
}

function writeElements(draft: unknown[], changes: readonly Change[]): void {
  if (changes.every(({ before, after }) => before !== NONE && after !== NONE)) {
    for (const { key, after } of changes) draft[key as number] = after;
    return;
  }
  // One pass, since a `splice` for each change would move every later element through the proxy.
  const start = changes[0]?.oldKey as number;
  const tail: unknown[] = [];
  let from = start;
  for (const { oldKey, before, after } of changes) {
    while (from < (oldKey as number)) tail.push(draft[from++]);
    if (before !== NONE) from++;
    if (after !== NONE) tail.push(after);
  }
  while (from < draft.length) tail.push(draft[from++]);
  tail.forEach((element, offset) => (draft[start + offset] = element));
  draft.length = start + tail.length;
}

function writeChanges({ draft, changes }: Edit): void {
  if (Array.isArray(draft)) {
    writeElements(draft, changes);
  } else if (draft instanceof Set) {
    draft.clear();
    for (const { after } of changes) if (after !== NONE) draft.add(after);
  } else if (draft instanceof Map) {
    for (const { key, after } of changes) {
      if (after === NONE) draft.delete(key);
      else (draft as Dictionary).set(key, after);
    }
  } else {
    for (const { key, after } of changes) {
      if (after === NONE) delete (draft as Fields)[key as PropertyKey];
      else (draft as Fields)[key as PropertyKey] = after;
    }
  }
}

export function writeDraft(draft: unknown, updater: (state: unknown) => unknown): void {
  const before = snapshot(draft);
  // An updater may give a draft, such as one of this draft's own children.
  const after = undrafted(updater(before));
  if (is(before, after)) return;

  let plan = planEdit(draft, before, after, new Set());
  const old = new Set(plan.entered.map(([value]) => value));
  const moved = plan.entered
    .slice(1)
    .map(([, value]) => value)
    .filter((value) => old.has(value) || plan.salvage.has(value));
  if (moved.length) plan = planEdit(draft, before, after, new Set(moved));

  const { edits, salvage } = plan;
  const adopted = edits.map((edit) => ({
    ...edit,
    changes: edit.changes.map((change) => ({ ...change, after: salvage.adopt(change.after) })),
  }));
  adopted.forEach(writeChanges);
}
