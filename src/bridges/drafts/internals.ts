// The one place that reads a draft's private state. Each build of Immer names the fields its own
// way, so the names are learnt by watching the draft's own Immer edit an object of ours. Where that
// proves nothing, there is no short cut, and the draft is read from outside.

import { IMMER_STATE } from '../../core/copies.js';
import type { Fields } from '../../core/forms.js';

/** The public part of an `Immer` instance, whose names no build changes. */
interface Owner {
  readonly constructor: new (options: { autoFreeze: boolean }) => Fields;
  readonly produce: <Base>(base: Base, recipe: (draft: Base) => void) => Base;
}

/** What one Immer calls its fields. */
interface Names {
  readonly owner: Owner & Fields;
  readonly scope: string;
  readonly ownerInScope: string;
  readonly autoFreeze: string;
  readonly base: string;
  readonly modified: string;
  readonly copy: string;
  findsDraftsInCollections?: boolean;
}

export interface Internals {
  /** The value that the draft started from. */
  readonly base: object;
  readonly isTouched: boolean;
  /** Immer's own container of the present children, drafts among them. It is only to be read. */
  readonly contents: object;
  /** Whether Immer is going to freeze the result. */
  readonly freezes: boolean;
}

const stateOf = (draft: object): Fields => (draft as Fields)[IMMER_STATE] as Fields;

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

function learnNames(owner: Names['owner']): Names | undefined {
  const base: Fields = {};
  const mark = {};
  let names: Names | undefined;
  try {
    const freezing = new owner.constructor({ autoFreeze: true });
    const autoFreeze = onlyName(
      new owner.constructor({ autoFreeze: false }),
      (value, name) => value === false && freezing[name] === true,
    );
    owner.produce(base, (draft) => {
      const state = stateOf(draft);
      const untouched = { ...state };
      // A new key, since without proxies Immer 9 does not notice one: that mode must fail here.
      draft.mark = mark;
      const place = findOwner(state);
      names = place && {
        ...place,
        autoFreeze,
        base: onlyName(state, (value) => value === base),
        modified: onlyName(state, (value, name) => value === true && untouched[name] === false),
        copy: onlyName(state, (value) => value !== draft && fieldOf(value, 'mark') === mark),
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
      base: state[names.base] as object,
      isTouched: state[names.modified] === true,
      contents: (state[names.copy] ?? state[names.base]) as object,
      freezes: names.owner[names.autoFreeze] === true,
    }
  );
}

function triesCollections(owner: Owner): boolean {
  const item = {};
  const result = owner.produce({ item, map: new Map<string, object>() }, (draft) => {
    draft.map.set('item', draft.item);
  });
  return result.map.get('item') === item;
}

/** Whether this Map's or Set's Immer finishes a draft that is put into one. Version 11.0 does not. */
export function findsDraftsInCollections(collection: object): boolean {
  const names = namesFor(stateOf(collection));
  return names ? (names.findsDraftsInCollections ??= triesCollections(names.owner)) : false;
}
