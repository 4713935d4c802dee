/** The types of value that steps treat differently. `formOf` classifies a value. */
export const enum Form {
  /**
   * A value with no editable contents, such as a number, boolean, function, Date or typed array.
   */
  Other,
  Nullish,
  String,
  Set,
  Array,
  /** A plain object or a class instance. */
  Object,
  Map,
  /** An instance of a class that was registered with `defineContainer`. */
  Custom,
}

export const CONTAINER: unique symbol = /* @__PURE__ */ Symbol.for('specter-ts.container');

/** How the library reads and writes a custom container. `defineContainer` creates it. */
export interface Adapter {
  /** Whether the items are `[key, value]` entries, as in a Map. */
  readonly keyed: boolean;
  read(data: unknown, key: unknown, absent: unknown): unknown;
  write(data: unknown, key: unknown, value: unknown): unknown;
  items(data: unknown): unknown[];
  rebuild(data: unknown, items: readonly unknown[]): unknown;
}

// TypeScript cannot narrow a value by its `Form`, so code that has tested the form casts to these.
export type Fields = Record<PropertyKey, unknown>;
export type Entry = readonly [key: unknown, value: unknown];
export type AnyMap = Map<unknown, unknown>;

// The same built-ins, without `any` in their types.
export const isArray: (value: unknown) => value is unknown[] = Array.isArray;
export const getPrototypeOf: (value: unknown) => object | null = Object.getPrototypeOf;
export const hasOwn = Object.hasOwn as (value: unknown, key: unknown) => boolean;
export const is = Object.is;
export const OBJECT_PROTOTYPE: object = Object.prototype;
// eslint-disable-next-line @typescript-eslint/unbound-method -- it is always given a `this`
export const hasOwnProperty = Object.prototype.hasOwnProperty;
// eslint-disable-next-line @typescript-eslint/unbound-method -- it is always given a `this`
export const toString = Object.prototype.toString;

/** An object with this tag imitates another type, even if its constructor is `Object`. */
const TAG: symbol = Symbol.toStringTag;

export const isObject = (value: unknown): value is object =>
  typeof value === 'object' && value !== null;

export const isEnumerable = (value: object, key: PropertyKey): boolean =>
  Object.prototype.propertyIsEnumerable.call(value, key);

export const adapterOf = (data: unknown): Adapter => (data as Fields)[CONTAINER] as Adapter;

/** The built-in type of a value, such as `Map` or `Date`. It also works across realms (iframes). */
export const tagOf = (value: unknown): string => toString.call(value).slice(8, -1);

export function formOf(value: unknown): Form {
  if (value == null) return Form.Nullish;
  if (typeof value !== 'object') return typeof value === 'string' ? Form.String : Form.Other;
  if (isArray(value)) return Form.Array;
  const isOrdinary = value.constructor === Object && (value as Fields)[TAG] === undefined;
  return isOrdinary ? Form.Object : formOfInstance(value);
}

function formOfInstance(value: object): Form {
  if (CONTAINER in value) return Form.Custom;
  if (value instanceof Map) return Form.Map;
  if (value instanceof Set) return Form.Set;
  // `instanceof` misses collections from another realm, and imitations such as those of MobX and
  // Valtio. They do have the tag.
  const tag = tagOf(value);
  if (tag === 'Map' && Symbol.iterator in value) return Form.Map;
  if (tag === 'Set' && Symbol.iterator in value) return Form.Set;
  // In Node 20 the constructor of an iterator is `Object`, so iterators are recognised first.
  if (/ Iterator$|^(Async)?Generator$/.test(tag)) return Form.Other;
  if (tag === 'Object' || value.constructor === Object) return Form.Object;
  // A user's class may set a tag too. We recognise a built-in because its tag is the name of a
  // global, or contains a space or a dot.
  return tag in globalThis || /\W/.test(tag) ? Form.Other : Form.Object;
}

/** Whether the value's items are `[key, value]` entries. */
export const isKeyed = (value: unknown, form: Form): boolean =>
  form === Form.Custom ? adapterOf(value).keyed : form === Form.Object || form === Form.Map;

/** Whether the value is an array, or a custom container that is indexed like an array. */
export const isIndexed = (value: unknown, form: Form): boolean =>
  form === Form.Custom ? !adapterOf(value).keyed : form === Form.Array;

/**
 * Whether the prototype is `null` or the `Object.prototype` of any realm. Steps never read
 * inherited keys from these.
 */
export const isPlainPrototype = (prototype: object | null): boolean =>
  !prototype || (!getPrototypeOf(prototype) && hasOwn(prototype, 'isPrototypeOf'));

/** Whether the value's class extends no other. True for a Map of any realm, but not a subclass. */
export function isDirectInstance(value: object): boolean {
  const prototype = getPrototypeOf(value);
  return !isPlainPrototype(prototype) && isPlainPrototype(getPrototypeOf(prototype));
}

export const isPlainObject = (value: unknown): value is Fields =>
  formOf(value) === Form.Object && isPlainPrototype(getPrototypeOf(value));

/**
 * Whether the value is a plain object other than a React element or component. React compares those
 * by identity, so they must not be copied.
 */
export const isPlainData = (value: unknown): value is Fields =>
  isPlainObject(value) && !('$$typeof' in value);
