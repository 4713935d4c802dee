// Immer never drafts an assigned value, so a later `draft.x.y = 1` would write into whatever that
// shares with the old state or the caller. So the draft's own Immer is made to draft the value first,
// and that draft is assigned. If nothing writes to it, it finishes as the value itself.

import { type Dictionary, type Fields, isArray } from '../../core/forms.js';
import { type Names, type Owner, namesFor, stateOf } from './internals.js';
import { add } from './writes.js';

/** A key that no container has. Immer 11 would take the value's own changes for those at a real one. */
const SPARE = 2 ** 32 + 1;

type Sort = 'object' | 'Map' | 'Set';

const sortOf = (draft: object): Sort =>
  isArray(draft)
    ? 'object'
    : draft instanceof Map
      ? 'Map'
      : draft instanceof Set
        ? 'Set'
        : 'object';

/** Shows the lender a base that holds nothing but the value, and reads that from it. */
function borrow(lender: object, value: object, { base, copy }: Names): object {
  const state = stateOf(lender);
  const [oldBase, oldCopy] = [state[base], state[copy]];
  try {
    if (oldBase instanceof Set) {
      [state[base], state[copy]] = [new Set([value]), undefined];
      return Array.from(lender as Set<object>)[0] as object;
    }
    const isMap = oldBase instanceof Map;
    state[base] = isMap ? new Map([[SPARE, value]]) : { [SPARE]: value };
    state[copy] = isMap ? new Map([[SPARE, value]]) : { [SPARE]: value };
    return (isMap ? (lender as Dictionary).get(SPARE) : (lender as Fields)[SPARE]) as object;
  } finally {
    [state[base], state[copy]] = [oldBase, oldCopy];
  }
}

const CONTAINERS = { object: () => [], Map: () => new Map(), Set: () => new Set() };

function put(container: object, key: number, value: object): void {
  if (container instanceof Set) add(container, value);
  else if (container instanceof Map) container.set(key, value);
  else (container as object[])[key] = value;
}

/** Stores two values, changes one, and checks the result and, where they are enabled, the patches. */
function tryLending(names: Names, sort: Sort, listener?: Parameters<Owner['produce']>[2]): boolean {
  const [kept, changed] = [{ n: 0 }, { n: 0 }];
  const recipe = (root: { container: object }): void => {
    const drafts = [borrow(root, kept, names), borrow(root.container, changed, names)];
    drafts.forEach((draft, key) => put(root.container, key, draft));
    (drafts[1] as typeof changed).n = 1;
  };
  const { container } = names.owner.produce({ container: CONTAINERS[sort]() }, recipe, listener);
  const [first, second] = (container as Set<typeof kept>).values();
  return first === kept && changed.n === 0 && second?.n === 1;
}

function canLend(names: Names, sort: Sort): boolean {
  let paths: unknown[][] = [];
  try {
    tryLending(names, sort, (patches) => (paths = patches.map(({ path }) => path)));
  } catch {
    // The app has not enabled patches.
  }
  try {
    return paths.every((path) => path.length === 2) && tryLending(names, sort);
  } catch {
    return false;
  }
}

/** Whether this draft's Immer is proven to finish a draft that is put into it. In 11.0 a Map loses one. */
export function takesDrafts(draft: object): boolean {
  const names = namesFor(draft);
  const sort = sortOf(draft);
  return names !== undefined && (names.lends[sort] ??= canLend(names, sort));
}

/** A new draft of the value, or `undefined` if the lender's Immer cannot make one. */
export function lend(lender: object, value: object): object | undefined {
  try {
    return takesDrafts(lender) ? borrow(lender, value, namesFor(lender) as Names) : undefined;
  } catch {
    // A Map or Set, in an app that never called `enableMapSet`.
    return undefined;
  }
}
