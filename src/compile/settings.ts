import type { Journal } from '../core/journal.js';

interface Settings {
  /** The user asked for no generated code. */
  disabled?: boolean;
  /** The user asked for generated code from a path's first call. */
  eager?: boolean;
  /** Set by `configure`, so that an app which never calls that carries no code for it. */
  freeze?: ((value: unknown) => void) | undefined;
  /** Set by a bridge while it runs an updater. */
  journal?: Journal | undefined;
  /** The platform refused to compile code once, so it is never asked again. */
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

/** One object for all copies of the library in an app. */
export const settings: Settings = /* @__PURE__ */ sharedSettings();

/** The input or result of a write, frozen if the user asked for that. */
export function frozenIfConfigured(value: unknown): unknown {
  settings.freeze?.(value);
  return value;
}

/** A value that a write is about to store in place of another. */
export function reportReplacement(value: unknown): unknown {
  settings.journal?.storing(value, 'value');
  return value;
}
