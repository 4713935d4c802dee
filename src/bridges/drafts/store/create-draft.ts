// Immer never drafts an assigned value, so a later `draft.x.y = 1` would write into whatever that
// shares with the old state or the caller. So the draft's own Immer is made to draft the value first,
// and that draft is assigned. If nothing writes to it, it finishes as the value itself.

import { type Dictionary, type Fields, Form } from '../../../core/forms.js';
import { type Names, type Owner, stateOf } from '../internals.js';
import { DraftReader } from '../draft-reader.js';
import { add, assign } from '../writes.js';

const NO_CHILDREN = {};

/** Shows the lender a base that holds nothing but the value, and reads that from it. */
function borrow(state: Fields, value: object, names: Names): object {
  const { [names.base]: base, [names.copy]: copy, [names.draft]: lender } = state;
  // Under a real key, Immer 11 would give the value's own changes as patches of the old one.
  const shelf = (): object =>
    base instanceof Map ? new Map([['$lent', value]]) : { $lent: value };
  state[names.base] = base instanceof Set ? new Set([value]) : shelf();
  state[names.copy] = base instanceof Set ? undefined : shelf();
  try {
    if (base instanceof Set) return Array.from(lender as Set<object>)[0] as object;
    const draft = (
      base instanceof Map ? (lender as Dictionary).get('$lent') : (lender as Fields).$lent
    ) as object;
    // The lender does not hold the draft, so it need not be searched for it, or be changed with it.
    const parent: Fields = {};
    parent[names.base] = NO_CHILDREN;
    parent[names.modified] = true;
    parent[names.parent] = state;
    stateOf(draft)[names.parent] = parent;
    return draft;
  } finally {
    state[names.base] = base;
    state[names.copy] = copy;
  }
}

/** Stores two values in a container of this form, and changes one. Tells whether all went right. */
function tryLending(names: Names, form: Form, listener?: Parameters<Owner['produce']>[2]): boolean {
  const [kept, changed] = [{ n: 0 }, { n: 0 }];
  const empty = form === Form.Map ? new Map() : form === Form.Set ? new Set() : [];
  const recipe = (root: { list: object }): void => {
    const drafts = [borrow(stateOf(root), kept, names), borrow(stateOf(root.list), changed, names)];
    for (const [key, draft] of drafts.entries()) {
      if (form === Form.Set) add(new DraftReader(root.list), draft);
      else assign(new DraftReader(root.list), key, draft);
    }
    (drafts[1] as typeof changed).n = 1;
  };
  try {
    const { list } = names.owner.produce({ list: empty as object }, recipe, listener);
    const [first, second] = (list as Set<typeof kept>).values();
    return first === kept && changed.n === 0 && second?.n === 1;
  } catch {
    return false;
  }
}

function canLend(names: Names, form: Form): boolean {
  // This try fails, with no patches, in an app that has not enabled them.
  let patches: { path: unknown[] }[] = [];
  tryLending(names, form, (made) => (patches = made));
  return patches.every(({ path }) => path.length === 2) && tryLending(names, form);
}

/** Whether this draft's Immer is proven to finish a draft that is put into it. In 11.0 a Map loses one. */
export function takesDrafts({ internals, form }: DraftReader): boolean {
  return (
    internals !== undefined && (internals.names.lends[form] ??= canLend(internals.names, form))
  );
}

/** A new draft of the value, to be put into the holder, or `undefined` if its Immer cannot make one. */
export function lend(holder: DraftReader, value: object): object | undefined {
  const { internals } = holder;
  try {
    return internals && takesDrafts(holder)
      ? borrow(internals.state, value, internals.names)
      : undefined;
  } catch {
    // A Map or Set, in an app that never called `enableMapSet`.
    return undefined;
  }
}
