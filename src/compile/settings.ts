interface Settings {
  /** The user asked for no generated code. */
  disabled?: boolean;
  /** The platform refused to compile code once, so it is never asked again. */
  refused?: boolean;
}

function sharedSettings(): Settings {
  const key = Symbol.for('specter-ts.settings');
  const fresh: Settings = {};
  // Unlike an assignment, this does not throw where the global object is frozen.
  Reflect.defineProperty(globalThis, key, { value: fresh });
  return (Reflect.get(globalThis, key) as Settings | undefined) ?? fresh;
}

/** One object for all copies of the library in an app. */
export const settings: Settings = /* @__PURE__ */ sharedSettings();
