// Reads one draft. Each read through Immer's proxy makes a draft of the child, which is slow, so the
// reader uses the private state where it can. Without that state, it falls back on the proxy.

import { type AnyMap, type Fields, Form, getPrototypeOf, isArray } from '../../core/forms.js';
import { NONE } from '../../core/none.js';
import { childAt, forEachChild } from './children.js';
import { isUnfrozenDraftable } from './draftable.js';
import { type DraftInternals, internalsOf, isDraft, recipeEndedError } from './internals.js';

function formOfContainer(container: object): Form {
  if (isArray(container)) return Form.Array;
  if (container instanceof Map) return Form.Map;
  return container instanceof Set ? Form.Set : Form.Object;
}

/** On a proxy, asking for the descriptor finds a child without drafting it. */
function ownChildOf(container: object, form: Form, key: unknown): unknown {
  if (form === Form.Map) {
    const entries = container as AnyMap;
    return entries.has(key) ? entries.get(key) : NONE;
  }
  const field = Object.getOwnPropertyDescriptor(container, key as PropertyKey);
  if (!field?.enumerable) return form === Form.Array ? undefined : NONE;
  return field.get ? (container as Fields)[key as PropertyKey] : field.value;
}

/** For a Set, the methods take a member's position as its key. */
export class DraftReader {
  readonly draft: object;
  readonly internals: DraftInternals | undefined;
  readonly form: Form;
  /** A Set's members are listed once. No reader is asked for them again after a write. */
  #members: unknown[] | undefined;
  #draftedMembers: unknown[] | undefined;

  constructor(draft: object) {
    this.draft = draft;
    this.internals = internalsOf(draft);
    this.form = formOfContainer(this.internals?.base ?? draft);
    // Drafts of Maps and Sets are not proxies. After their recipe has ended, only their methods throw.
    try {
      if (this.form === Form.Map) (draft as AnyMap).get(NONE);
      else if (this.form === Form.Set) (draft as Set<unknown>).has(NONE);
    } catch {
      throw recipeEndedError();
    }
  }

  /** A container of the present children: Immer's own container, or else the draft. */
  get contents(): object {
    return this.internals?.contents ?? this.draft;
  }

  /** Whether Immer is proven to finish a draft that is stored in this one. */
  get acceptsDrafts(): boolean {
    return this.internals?.acceptsDrafts(this.form) ?? false;
  }

  /** The child at a key, or `NONE`. If the child has a draft, this is the draft. It makes no new one. */
  peek(key: unknown): unknown {
    if (this.form === Form.Set)
      return (this.#members ??= Array.from(this.contents as Set<unknown>))[key as number];
    return ownChildOf(this.internals?.onlyChild ? this.draft : this.contents, this.form, key);
  }

  /** The child as a recipe would read it: a draft, unless the recipe has assigned it. */
  read(key: unknown): unknown {
    if (this.form === Form.Set)
      return (this.#draftedMembers ??= Array.from(this.draft as Set<unknown>))[key as number];
    try {
      if (this.form === Form.Map) return (this.draft as AnyMap).get(key);
      return (this.draft as Fields)[key as PropertyKey];
    } catch {
      // The child is a Map or Set, and the app has not called `enableMapSet`.
      return undefined;
    }
  }

  /**
   * The draft that the recipe may be holding for a child, or else the child itself. `seen` is the
   * child as the updater saw it.
   *
   * In a nested recipe, a child may be, or contain, a draft of the outer recipe. Writing to that draft
   * would change the outer state. So there this method reads the child, which makes this recipe's own draft of it.
   */
  heldAt(key: unknown, seen: unknown): unknown {
    const child = this.peek(key);
    const needsNoDraft = child === seen && !isDraft(child) && !isDraft(this.internals?.base);
    return needsNoDraft ? child : this.read(key);
  }

  /** Whether the recipe may have assigned the child, which has no draft. */
  isAssignedAt(key: unknown): boolean {
    const { internals } = this;
    return internals ? this.peek(key) !== childAt(internals.base, key) : !isDraft(this.read(key));
  }

  /** A new draft of the value, to be stored in this draft, or `undefined` if Immer cannot make one. */
  createDraft(value: object): object | undefined {
    try {
      return this.acceptsDrafts ? this.internals?.createDraft(value) : undefined;
    } catch {
      // The value is a Map or Set, and the app has not called `enableMapSet`.
      return undefined;
    }
  }

  /** Like `contents`, but never a draft. Do not write to it. */
  plainContents(): object {
    const { draft, form } = this;
    if (this.internals) return this.contents;
    if (form === Form.Map) return new Map(draft as AnyMap);
    if (form === Form.Set) return new Set(draft as Set<unknown>);
    if (isArray(draft)) return Array.from({ length: draft.length }, (_, at) => this.peek(at));
    const entries = Reflect.ownKeys(draft).map((key) => [key, this.peek(key)] as const);
    const fields = Object.fromEntries(entries.filter(([, child]) => child !== NONE));
    return Object.setPrototypeOf(fields, getPrototypeOf(draft)) as object;
  }
}

/**
 * Visits the children that a recipe can write to without reading them again: existing drafts, and
 * unfrozen objects that it has assigned. The container is itself one of those. No draft is made.
 */
export function forEachLiveChild(container: object, visit: (child: object) => void): void {
  const reader = isDraft(container) ? new DraftReader(container) : undefined;
  const base = reader?.internals?.base;
  const contents = reader?.plainContents() ?? container;
  if (contents === base) {
    const child = reader?.internals?.onlyChild;
    if (child) visit(child);
    return;
  }
  forEachChild(contents, (child, key) => {
    if (base && child === childAt(base, key)) return;
    if (isDraft(child) || isUnfrozenDraftable(child)) visit(child);
  });
}
