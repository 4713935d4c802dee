import type { Journal } from '../core/journal.js';

/** Other versions of the library read the same object, so do not rename these fields. */
interface Settings {
  /** The user asked for no generated code. */
  disabled?: boolean;
  /** The user asked for generated code from a path's first call. */
  eager?: boolean;
  /**
   * The deep freeze, if it is on. `configure` stores the function itself here, so that a bundler
   * can drop it from an app that never calls `configure`.
   */
  freeze?: ((value: unknown) => void) | undefined;
  /** Set by a bridge while it runs an updater. */
  journal?: Journal | undefined;
  /** `new Function` has thrown, as under a Content Security Policy. We never try it again. */
  refused?: boolean;
}

function sharedSettings(): Settings {
  const key = Symbol.for('specter-ts.settings');
  // Every call reads these, and an absent property is slower to read.
  const shared = (globalThis as Record<symbol, Settings | undefined>)[key] ?? {
    disabled: false,
    eager: false,
    freeze: undefined,
    journal: undefined,
    refused: false,
  };
  // Unlike an assignment, this does not throw where the global object is frozen.
  Reflect.set(globalThis, key, shared);
  return shared;
}

/** Shared by all copies of the library in an app, through a global symbol. */
export const settings: Settings = /* @__PURE__ */ sharedSettings();

/**
 * Freezes the input or result of a write if `configure({ freeze: true })` is on, and returns it.
 */
export function frozenIfConfigured(value: unknown): unknown {
  settings.freeze?.(value);
  return value;
}

/**
 * Tells the bridge, if one is running, that the next write stores this value in place of the old
 * value. Returns the value.
 */
export function reportReplacement(value: unknown): unknown {
  settings.journal?.storing(value, 'value');
  return value;
}
