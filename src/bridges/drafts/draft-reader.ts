import { type Dictionary, type Fields, Form, getPrototypeOf, isArray } from '../../core/forms.js';
import { NONE } from '../../core/none.js';
import { type Internals, internalsOf, onlyChildOf } from './internals.js';
import { finished, isDraft } from './is-draft.js';

function formOfContainer(container: object): Form {
  if (isArray(container)) return Form.Array;
  if (container instanceof Map) return Form.Map;
  return container instanceof Set ? Form.Set : Form.Object;
}

function childOf(container: object, form: Form, key: unknown): unknown {
  if (form === Form.Map) {
    const entries = container as Dictionary;
    return entries.has(key) ? entries.get(key) : NONE;
  }
  const field = Object.getOwnPropertyDescriptor(container, key as PropertyKey);
  if (!field?.enumerable) return form === Form.Array ? undefined : NONE;
  return field.get ? (container as Fields)[key as PropertyKey] : field.value;
}

/** Reads one draft, and asks its proxy as little as it can. It is valid until the next write. */
export class DraftReader {
  readonly draft: object;
  readonly internals: Internals | undefined;
  /** Shows the present children: Immer's own container, or else the draft. */
  readonly contents: object;
  readonly form: Form;
  #members: unknown[] | undefined;
  #peeked: unknown[] | undefined;

  constructor(draft: object) {
    this.draft = draft;
    this.internals = internalsOf(draft);
    this.contents = this.internals?.contents ?? draft;
    this.form = formOfContainer(this.contents);
    // The drafts of Maps and Sets are no proxies: when their recipe ends, only their methods refuse.
    try {
      if (this.form === Form.Map) (draft as Dictionary).get(NONE);
      else if (this.form === Form.Set) (draft as Set<unknown>).has(NONE);
    } catch {
      throw finished();
    }
  }

  /** The child at a key, or `NONE`. It makes no draft, and gives one for a child that is touched. */
  peek(key: unknown): unknown {
    return childOf(this.contents, this.form, key);
  }

  /** The same, but also gives the draft of a child that the recipe has only read. In a Set, by position. */
  peekHeld(key: unknown): unknown {
    // In a recipe inside another, the drafts that a container holds may be those of the outer one.
    if (isDraft(this.internals?.base)) return this.reach(key);
    if (this.form === Form.Set)
      return (this.#peeked ??= Array.from(this.contents as Set<unknown>))[key as number];
    // Reading another child may have made Immer's copy since.
    const { internals } = this;
    const copy = internals?.state[internals.names.copy] as object | null | undefined;
    const holder = copy ?? (internals && onlyChildOf(internals) ? this.draft : this.contents);
    return childOf(holder, this.form, key);
  }

  /**
   * The child as a recipe gets it: a draft, unless it was assigned. Gives `undefined` if Immer
   * refuses. The members of a Set go by position.
   */
  reach(key: unknown): unknown {
    try {
      if (this.form === Form.Map) return (this.draft as Dictionary).get(key);
      if (this.form !== Form.Set) return (this.draft as Fields)[key as PropertyKey];
    } catch {
      // A Map or Set, in an app that never called `enableMapSet`.
      return undefined;
    }
    return (this.#members ??= Array.from(this.draft as Set<unknown>))[key as number];
  }

  /** A container of the present children that is no draft. It is only to be read. */
  plainContents(): object {
    const { draft, form } = this;
    if (this.internals) return this.contents;
    if (form === Form.Map) return new Map(draft as Dictionary);
    if (form === Form.Set) return new Set(draft as Set<unknown>);
    if (isArray(draft)) return Array.from({ length: draft.length }, (_, at) => this.peek(at));
    const entries = Reflect.ownKeys(draft).map((key) => [key, this.peek(key)] as const);
    const fields = Object.fromEntries(entries.filter(([, child]) => child !== NONE));
    return Object.setPrototypeOf(fields, getPrototypeOf(draft)) as object;
  }
}
