// Remembers a selector's last result for each list of arguments, so that a repeated call does not run
// the path again. Objects are looked up by identity.

export interface Memo {
  stateToken?: unknown;
  matches?: unknown[];
  byValue?: Map<unknown, Memo>;
  byObject?: WeakMap<object, Memo>;
}

/** How many values of a primitive argument are remembered. The least recently used is evicted first. */
const MAX_VALUES = 1000;

function memoBelow(memo: Memo, arg: unknown): Memo {
  if (Object(arg) === arg) {
    const below = (memo.byObject ??= new WeakMap()).get(arg as object) ?? {};
    memo.byObject.set(arg as object, below);
    return below;
  }
  const values = (memo.byValue ??= new Map<unknown, Memo>());
  const below = values.get(arg) ?? {};
  values.delete(arg);
  values.set(arg, below);
  if (values.size > MAX_VALUES) values.delete(values.keys().next().value);
  return below;
}

export const memoFor = (root: Memo, args: readonly unknown[]): Memo => args.reduce(memoBelow, root);

const tokens = /* @__PURE__ */ new WeakMap<object, object>();

/** Stands for a state in a memo, without keeping the state alive. */
export function tokenOf(state: unknown): unknown {
  if (Object(state) !== state) return state;
  let token = tokens.get(state as object);
  if (!token) tokens.set(state as object, (token = {}));
  return token;
}
