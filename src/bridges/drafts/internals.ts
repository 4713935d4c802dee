// The only module that reads or writes the private state of an Immer draft. ESLint keeps it so.
//
// The problem. Immer's public API cannot do three things that the bridges need:
//
// - Say whether a draft has changed, and which children already have drafts, without making a proxy
//   for every value that is read.
// - Store a value so that it can still be mutated. Immer never drafts an assigned value, so a later
//   `draft.x.y = 1` would write into an object of the old state, or of the caller.
// - Unlink a draft from its parent without marking the parent as changed.
//
// The trick. Every draft keeps a state object under `Symbol.for('immer-state')`. We read its fields.
// To store a value, we swap the parent's base for a moment, so that the parent's own Immer takes the
// value for a child and drafts it. We assign that draft. If nothing writes to it, Immer finishes it
// as the value itself, so nothing is copied.
//
// The probe. Each version and each minified build names the fields differently, so no name is written
// here. `learnFieldNames` lets the draft's own Immer edit a small object, and recognises each field
// by its value. `probeWrites` then tries our writes on that Immer, and checks the result and its
// patches. Both run once for each `Immer` instance.
//
// The fallback. If a field cannot be recognised, `internalsOf` returns `undefined`, and the bridges
// read the draft through its proxy. If the writes fail, `acceptsDrafts` is false. In both cases a
// stored value is deeply copied. The data is still right, but calls are slower, and stored values
// lose their identity. `test/bridges/drafts/fallback.test.js` runs both cases.

import { IMMER_STATE } from '../../core/copies.js';
import { PathError } from '../../core/errors.js';
import { type AnyMap, type Fields, Form, isArray, isObject } from '../../core/forms.js';
import { childAt, setChild } from './children.js';

export const recipeEndedError = (): PathError =>
  new PathError(
    'NOT_A_DRAFT',
    'A draft can be read only while its recipe runs, but this one has ended. Use the state that the recipe produced, and do not await inside a recipe.',
  );

function isRevoked(value: object): boolean {
  try {
    // `Array.isArray` throws for a revoked proxy, and runs no trap of a live one.
    isArray(value);
    return false;
  } catch {
    return true;
  }
}

/** Works for every copy and every build of Immer, because it does not import Immer. */
export function isDraft(value: unknown): value is object {
  if (!isObject(value)) return false;
  try {
    return isObject((value as Fields)[IMMER_STATE]);
  } catch (error) {
    throw isRevoked(value) ? recipeEndedError() : error;
  }
}

const stateOf = (draft: object): Fields => (draft as Fields)[IMMER_STATE] as Fields;

const fieldOf = (holder: unknown, name: string): unknown => (holder as Fields | undefined)?.[name];

type PatchListener = (patches: { path: unknown[] }[]) => unknown;

/** An instance of the `Immer` class. No build renames its public members. */
interface Immer extends Fields {
  readonly constructor: new (options: Record<string, boolean>) => Fields;
  readonly produce: <Base>(
    base: Base,
    recipe: (draft: Base) => void,
    listener?: PatchListener,
  ) => Base;
}

interface AssignmentLists {
  /** `state.callbacks_`: all drafts of a recipe share it, and each assigned object adds an entry. */
  readonly callbacks: string;
  /** `scope.drafts_`. It is named only if each new draft also adds a callback, as before 11.2.15. */
  readonly drafts: string | undefined;
}

function countAssignments(state: Fields, scope: string, lists: AssignmentLists): number {
  const { length } = state[lists.callbacks] as unknown[];
  return lists.drafts ? length - (fieldOf(state[scope], lists.drafts) as unknown[]).length : length;
}

/** What one Immer calls its private fields. Each comment starts with the name in Immer's source. */
interface FieldNames {
  readonly immer: Immer;
  /** `state.scope_`: one run of a recipe. */
  readonly scope: string;
  /** `scope.immer_`: the instance that runs the recipe. */
  readonly scopeImmer: string;
  /** `scope.parent_`: the recipe that was running when this recipe started. */
  readonly outerScope: string;
  /** `state.base_`: the value that the draft started from. */
  readonly base: string;
  /** `state.modified_`: whether the draft, or a draft below it, has been written to. */
  readonly modified: string;
  /** `state.copy_`: a shallow copy of the base, which holds the writes and the child drafts. */
  readonly copy: string;
  /** `state.draft_`: the draft itself. */
  readonly draft: string;
  /** `state.parent_`: the state of the draft that this draft was first read from. */
  readonly parent: string;
  /** `state.childDraft_`, from 11.2.15 on: the first child draft, kept here until there is a copy. */
  readonly onlyChild: string | undefined;
  /** From 11.1 on, these two lists tell how many objects the recipe has assigned. */
  readonly assignments: AssignmentLists | undefined;
  /** `immer.useStrictShallowCopy_`, from 10 on. */
  readonly strictCopy: string | undefined;
  /** `immer.autoFreeze_`. */
  readonly autoFreeze: string | undefined;
  /** The results of `probeWrites`, for each type of container that has been probed. */
  readonly provenForms: Partial<Record<Form, boolean>>;
}

/** Under a real key, Immer 11 would report a new draft's edits as patches of the old value there. */
const UNUSED_KEY = '$stored';
const UNUSED_MEMBER = /* @__PURE__ */ Symbol('unused');
const NO_CHILDREN = {};

/** A live view of one draft's private state. It never hands out the state object. */
class DraftInternals {
  readonly #state: Fields;
  readonly #names: FieldNames;
  /** The value that the draft started from. */
  readonly base: object;

  constructor(state: Fields, names: FieldNames) {
    this.#state = state;
    this.#names = names;
    this.base = state[names.base] as object;
  }

  get isModified(): boolean {
    return this.#state[this.#names.modified] === true;
  }

  /** A container of the present children. Every modified child is a draft here. */
  get contents(): object {
    return this.#state[this.#names.copy] ?? this.base;
  }

  /** The draft of the only child that has been read, if `contents` does not show it. */
  get onlyChild(): object | undefined {
    const name = this.#names.onlyChild;
    return name === undefined ? undefined : (this.#state[name] as object | undefined);
  }

  /** The draft that the recipe was given. */
  get root(): object {
    const { parent, draft } = this.#names;
    let state = this.#state;
    while (state[parent]) state = state[parent] as Fields;
    return state[draft] as object;
  }

  /** Whether the recipe runs inside another recipe. */
  get isNested(): boolean {
    return isObject(fieldOf(this.#state[this.#names.scope], this.#names.outerScope));
  }

  /** Whether Immer is going to freeze the result. It never freezes that of a nested recipe. */
  get willFreeze(): boolean {
    return this.#isOptionOn(this.#names.autoFreeze) && !this.isNested;
  }

  /** Whether `setUseStrictShallowCopy` is on. */
  get copiesStrictly(): boolean {
    return this.#isOptionOn(this.#names.strictCopy);
  }

  /** Whether this is Immer 11.2.15 or later. Before that, `enableArrayMethods` has bugs. */
  get hasReliableArrayMethods(): boolean {
    return this.#names.onlyChild !== undefined;
  }

  /** A number that grows whenever the recipe assigns an object or a draft, if this Immer has one. */
  get assignmentCount(): number | undefined {
    const { scope, assignments } = this.#names;
    return assignments && countAssignments(this.#state, scope, assignments);
  }

  #isOptionOn(name: string | undefined): boolean {
    return name !== undefined && Boolean(this.#names.immer[name]);
  }

  /** Whether `createDraft`, `detachChild` and `addDraftToSet` are proven for this type of container. */
  acceptsDrafts(form: Form): boolean {
    return (this.#names.provenForms[form] ??= probeWrites(this.#names, form));
  }

  /** Makes a new draft of any value, to be assigned in this draft. */
  createDraft(value: object): object {
    const state = this.#state;
    const { base, copy, draft } = this.#names;
    const realCopy = state[copy];
    const parent = state[draft] as object;
    const isSet = this.base instanceof Set;
    // Immer drafts a child on a read if `copy[key] === base[key]`. A Set drafts its members as it makes its copy.
    state[base] = this.#holding(value);
    state[copy] = isSet ? undefined : state[base];
    try {
      if (isSet) return Array.from(parent as Set<object>)[0] as object;
      const created =
        this.base instanceof Map
          ? (parent as AnyMap).get(UNUSED_KEY)
          : (parent as Fields)[UNUSED_KEY];
      this.#disown(created as object);
      return created as object;
    } finally {
      state[base] = this.base;
      state[copy] = realCopy;
    }
  }

  #holding(value: object): object {
    if (this.base instanceof Set) return new Set([value]);
    return this.base instanceof Map ? new Map([[UNUSED_KEY, value]]) : { [UNUSED_KEY]: value };
  }

  /**
   * Puts an empty parent between this draft and a draft that it does not hold. Otherwise Immer would
   * search this draft for the child as it finishes, and mark it as modified when the child is.
   */
  #disown(child: object): void {
    const { base, modified, parent } = this.#names;
    const emptyParent: Fields = {};
    emptyParent[base] = NO_CHILDREN;
    emptyParent[modified] = true;
    emptyParent[parent] = this.#state;
    stateOf(child)[parent] = emptyParent;
  }

  /** Whether `child` is an unmodified draft of the value that the base has at this key. */
  isOriginalChild(key: unknown, child: object): boolean {
    const { base, modified, parent } = this.#names;
    const childState = stateOf(child);
    return (
      childState[parent] === this.#state &&
      childState[modified] === false &&
      childState[base] === childAt(this.base, key)
    );
  }

  /**
   * Forgets the draft of an original child, so that the next read makes a new draft. Assigning the
   * old value would do the same, but older Immers then emit a patch that removes the key.
   */
  detachChild(key: unknown, child: object): void {
    const { copy, onlyChild } = this.#names;
    if (this.#state[copy]) setChild(this.contents, key, childAt(this.base, key));
    else if (onlyChild !== undefined) this.#state[onlyChild] = undefined;
    this.#disown(child);
  }

  /**
   * Adds a draft to a Set. With the public `add`, Immer 11 converts the member to a string as it
   * finishes. That reads an array's elements too late, and leaves revoked drafts of them behind.
   */
  addDraftToSet(member: object): void {
    const set = this.#state[this.#names.draft] as Set<unknown>;
    // A real write makes Immer create its copy, and mark the Set as modified.
    set.add(UNUSED_MEMBER).delete(UNUSED_MEMBER);
    (this.contents as Set<unknown>).add(member);
  }
}

export type { DraftInternals };

/** The name of the only field that passes the test. It throws unless there is exactly one. */
function onlyName(fields: Fields, test: (value: unknown, name: string) => boolean): string {
  const [name, ...others] = Object.keys(fields).filter((each) => test(fields[each], each));
  if (name === undefined || others.length) throw new Error('No single field fits.');
  return name;
}

/** A draft's state holds its scope, and the scope holds the `Immer` instance. */
function findImmer(state: Fields): Pick<FieldNames, 'immer' | 'scope' | 'scopeImmer'> | undefined {
  for (const [scope, candidate] of Object.entries(state)) {
    if (!isObject(candidate)) continue;
    for (const [scopeImmer, immer] of Object.entries(candidate)) {
      if (typeof fieldOf(immer, 'finishDraft') === 'function')
        return { immer: immer as Immer, scope, scopeImmer };
    }
  }
  return undefined;
}

/** An option's field is the one that differs between an instance with the option on and one with it off. */
function nameOfOption(immer: Immer, option: string): string | undefined {
  const on = new immer.constructor({ [option]: true });
  const off = new immer.constructor({ [option]: false });
  return Object.keys(on).find((name) => on[name] === true && off[name] === false);
}

function nameOfOuterScope(immer: Immer, scope: string, outerState: Fields): string {
  let name = '';
  immer.produce({}, (inner) => {
    name = onlyName(stateOf(inner)[scope] as Fields, (value) => value === outerState[scope]);
  });
  return name;
}

/** Immer 11.0 does not count a draft that is put into a Map. Without `enableMapSet`, no draft can be. */
function countsInMaps(draft: Fields, child: Fields, count: () => number): boolean {
  try {
    const map = draft.map as AnyMap;
    const before = count();
    map.set('key', child).delete('key');
    return count() === before + 1;
  } catch {
    return true;
  }
}

/** Finds the lists, and checks that an assignment changes their count and a read does not. */
function findAssignmentLists(
  draft: Fields,
  child: Fields,
  scope: string,
): AssignmentLists | undefined {
  const state = stateOf(draft);
  const nameOfList = (fields: Fields): string | undefined =>
    Object.keys(fields).find((name) => isArray(fields[name]));
  const callbacks = nameOfList(state);
  if (callbacks === undefined) return undefined;
  // So far the recipe has read one child, and has assigned no object.
  const countsReads = (state[callbacks] as unknown[]).length > 0;
  const lists = { callbacks, drafts: countsReads ? nameOfList(state[scope] as Fields) : undefined };

  const count = (): number => countAssignments(state, scope, lists);
  const before = count();
  child.assignedDraft = draft.otherChild;
  child.assignedObject = {};
  return count() === before + 2 && countsInMaps(draft, child, count) ? lists : undefined;
}

/** Runs inside the probe's recipe, and throws if a field cannot be recognised. */
function recogniseFields(immer: Immer, base: Fields, draft: Fields): FieldNames | undefined {
  const state = stateOf(draft);
  const found = findImmer(state);
  if (!found) return undefined;
  const child = draft.child as Fields;
  const beforeWrite = { ...state };
  const marker = Symbol();
  // Immer 9 without proxies does not notice a new key. That mode has to fail the probe.
  draft.newKey = marker;
  return {
    ...found,
    outerScope: nameOfOuterScope(immer, found.scope, state),
    base: onlyName(state, (value) => value === base),
    modified: onlyName(state, (value, name) => value === true && beforeWrite[name] === false),
    copy: onlyName(state, (value) => value !== draft && fieldOf(value, 'newKey') === marker),
    draft: onlyName(state, (value) => value === draft),
    parent: onlyName(stateOf(child), (value) => value === state),
    onlyChild: Object.keys(beforeWrite).find((name) => beforeWrite[name] === child),
    assignments: findAssignmentLists(draft, child, found.scope),
    strictCopy: nameOfOption(immer, 'useStrictShallowCopy'),
    autoFreeze: nameOfOption(immer, 'autoFreeze'),
    provenForms: {},
  };
}

function learnFieldNames(immer: Immer): FieldNames | undefined {
  const base: Fields = { child: {}, otherChild: {}, map: new Map() };
  let names: FieldNames | undefined;
  try {
    immer.produce(base, (draft) => {
      names = recogniseFields(immer, base, draft);
    });
  } catch {
    return undefined;
  }
  return names;
}

interface Counter {
  n: number;
}

/** Detaches one child, stores two values in a container, and edits the second. Then checks the result. */
function tryWrites(names: FieldNames, form: Form, listener?: PatchListener): boolean {
  const [original, unedited, edited] = [{ n: 0 }, { n: 0 }, { n: 0 }];
  const empty: object = form === Form.Map ? new Map() : form === Form.Set ? new Set() : [];
  const recipe = (root: { original: Counter; container: object }): void => {
    const ofRoot = new DraftInternals(stateOf(root), names);
    const detached = root.original;
    ofRoot.detachChild('original', detached);
    detached.n = 1;

    const { container } = root;
    const ofContainer = new DraftInternals(stateOf(container), names);
    const drafts = [ofRoot.createDraft(unedited), ofContainer.createDraft(edited)];
    for (const [key, draft] of drafts.entries()) {
      if (form === Form.Set) ofContainer.addDraftToSet(draft);
      else if (form === Form.Map) (container as AnyMap).set(key, draft);
      else (container as unknown[])[key] = draft;
    }
    (drafts[1] as Counter).n = 1;
  };
  try {
    const result = names.immer.produce({ original, container: empty }, recipe, listener);
    const [first, second] = (result.container as Set<Counter>).values();
    return result.original === original && first === unedited && second?.n === 1 && edited.n === 0;
  } catch {
    return false;
  }
}

/** Immer 11.0 fails this for a Map, where it leaves a revoked draft. */
function probeWrites(names: FieldNames, form: Form): boolean {
  // If the app has not called `enablePatches`, this run fails, and there are no patches to check.
  let patches: { path: unknown[] }[] = [];
  tryWrites(names, form, (made) => (patches = made));
  // The only right patches add an item to the container, so each path has two keys.
  const arePatchesRight = patches.every(({ path }) => path.length === 2 && path[0] === 'container');
  return arePatchesRight && tryWrites(names, form);
}

const namesByImmer = /* @__PURE__ */ new WeakMap<Immer, FieldNames | undefined>();

/** Most apps have one Immer, so the names that were used last are tried first. */
let latestNames: FieldNames | undefined;

const belongsTo = (state: Fields, names: FieldNames | undefined): names is FieldNames =>
  names !== undefined && fieldOf(state[names.scope], names.scopeImmer) === names.immer;

function namesFor(state: Fields): FieldNames | undefined {
  if (belongsTo(state, latestNames)) return latestNames;
  const immer = findImmer(state)?.immer;
  if (!immer) return undefined;
  if (!namesByImmer.has(immer)) namesByImmer.set(immer, learnFieldNames(immer));
  const names = namesByImmer.get(immer);
  if (!belongsTo(state, names)) return undefined;
  latestNames = names;
  return names;
}

/** The draft's private state, or `undefined` if the probe could not recognise its fields. */
export function internalsOf(draft: object): DraftInternals | undefined {
  const state = stateOf(draft);
  const names = namesFor(state);
  return names && new DraftInternals(state, names);
}
