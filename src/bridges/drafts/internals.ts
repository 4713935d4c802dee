// The one place that reads a draft's private state. Each build of Immer names the fields its own
// way, so the names are learnt by watching the draft's own Immer edit an object of ours. Where that
// proves nothing, there is no short cut, and the draft is read from outside.

import { IMMER_STATE } from '../../core/copies.js';
import type { Fields, Form } from '../../core/forms.js';

/** The public part of an `Immer` instance, whose names no build changes. */
export interface Owner {
  readonly constructor: new (options: Record<string, boolean>) => Fields;
  readonly produce: <Base>(
    base: Base,
    recipe: (draft: Base) => void,
    listener?: (patches: { path: unknown[] }[]) => unknown,
  ) => Base;
}

/** What one Immer calls its fields. */
export interface Names {
  readonly owner: Owner & Fields;
  readonly scope: string;
  readonly ownerInScope: string;
  readonly base: string;
  readonly modified: string;
  readonly copy: string;
  readonly draft: string;
  readonly parent: string;
  /** From 11.2 on, the first child that is read is kept here, and no copy is made for it. */
  readonly onlyChild: string | undefined;
  readonly strict: string | undefined;
  readonly autoFreeze: string | undefined;
  /** What `lending.ts` has found out, by the sort of container. */
  readonly lends: Partial<Record<Form, boolean>>;
}

export interface Internals {
  readonly state: Fields;
  readonly names: Names;
  /** The value that the draft started from. */
  readonly base: object;
  readonly isTouched: boolean;
  /** Immer's own container of the present children, drafts among them. */
  readonly contents: object;
}

export const stateOf = (draft: object): Fields => (draft as Fields)[IMMER_STATE] as Fields;

const fieldOf = (holder: unknown, name: string): unknown => (holder as Fields | undefined)?.[name];

/** The name of the only field that passes the test. */
function onlyName(fields: Fields, test: (value: unknown, name: string) => boolean): string {
  const [name, ...others] = Object.keys(fields).filter((each) => test(fields[each], each));
  if (name === undefined || others.length) throw new Error('No single field fits.');
  return name;
}

/** A draft's state holds its scope, which holds the Immer that made it. */
function findOwner(state: Fields): Pick<Names, 'owner' | 'scope' | 'ownerInScope'> | undefined {
  for (const [scope, holder] of Object.entries(state)) {
    if (typeof holder !== 'object' || !holder) continue;
    for (const [ownerInScope, owner] of Object.entries(holder)) {
      if (typeof fieldOf(owner, 'finishDraft') === 'function')
        return { owner: owner as Names['owner'], scope, ownerInScope };
    }
  }
  return undefined;
}

function nameOfOption(owner: Owner, option: string): string | undefined {
  const [on, off] = [true, false].map((value) => new owner.constructor({ [option]: value }));
  return Object.keys(on ?? {}).find((name) => on?.[name] === true && off?.[name] === false);
}

function learnNames(owner: Names['owner']): Names | undefined {
  const base: Fields = { child: {} };
  const mark = {};
  let names: Names | undefined;
  try {
    owner.produce(base, (draft) => {
      const state = stateOf(draft);
      const child = draft.child as object;
      const untouched = { ...state };
      // A new key, since without proxies Immer 9 does not notice one: that mode must fail here.
      draft.mark = mark;
      const place = findOwner(state);
      names = place && {
        ...place,
        base: onlyName(state, (value) => value === base),
        modified: onlyName(state, (value, name) => value === true && untouched[name] === false),
        copy: onlyName(state, (value) => value !== draft && fieldOf(value, 'mark') === mark),
        draft: onlyName(state, (value) => value === draft),
        parent: onlyName(stateOf(child), (value) => value === state),
        onlyChild: Object.keys(untouched).find((name) => untouched[name] === child),
        strict: nameOfOption(owner, 'useStrictShallowCopy'),
        autoFreeze: nameOfOption(owner, 'autoFreeze'),
        lends: {},
      };
    });
  } catch {
    return undefined;
  }
  return names;
}

const learnt = /* @__PURE__ */ new WeakMap<Owner, Names | undefined>();
let latest: Names | undefined;

const fits = (names: Names | undefined, state: Fields): names is Names =>
  names !== undefined && fieldOf(state[names.scope], names.ownerInScope) === names.owner;

function namesFor(state: Fields): Names | undefined {
  if (fits(latest, state)) return latest;
  const owner = findOwner(state)?.owner;
  if (!owner) return undefined;
  if (!learnt.has(owner)) learnt.set(owner, learnNames(owner));
  const names = learnt.get(owner);
  return fits(names, state) ? (latest = names) : undefined;
}

/** What the draft knows of itself, or `undefined` if that cannot be read with certainty. */
export function internalsOf(draft: object): Internals | undefined {
  const state = stateOf(draft);
  const names = namesFor(state);
  return (
    names && {
      state,
      names,
      base: state[names.base] as object,
      isTouched: state[names.modified] === true,
      contents: (state[names.copy] ?? state[names.base]) as object,
    }
  );
}

interface Inspected {
  readonly draft: object;
  readonly internals: Internals | undefined;
}

/** Whether the draft's Immer has `setUseStrictShallowCopy`, or `setAutoFreeze`, on. */
export function isOn({ internals }: Inspected, option: 'strict' | 'autoFreeze'): boolean {
  return Boolean(internals?.names.owner[internals.names[option] ?? '']);
}

/** The draft of the one child that has been read, of a draft that has no copy yet. */
export const onlyChildOf = ({ state, names }: Internals): object | undefined =>
  names.onlyChild === undefined ? undefined : (state[names.onlyChild] as object | undefined);

/** The draft that the recipe was given. */
export function rootOf({ draft, internals }: Inspected): object {
  if (!internals) return draft;
  const { parent, draft: name } = internals.names;
  let { state } = internals;
  while (state[parent]) state = state[parent] as Fields;
  return state[name] as object;
}
