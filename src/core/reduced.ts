const REDUCED = /* @__PURE__ */ Symbol.for('specter-ts.reduced');

/**
 * The type that {@link reduced} returns.
 *
 * @group Types
 */
export interface Reduced<Value> {
  /** Exists in the type only. @hidden */
  readonly '~reduced': Value;
}

/**
 * Ends a {@link fold} or {@link traversed} early, with this value as its result.
 *
 * @example
 * ```ts
 * fold(ALL, (sum, n) => (sum > 2 ? reduced(sum) : sum + n), 0, [1, 2, 3, 4]); // => 3
 * ```
 * @group Operations
 */
export function reduced<Value>(value: Value): Reduced<Value>;
export function reduced(value: unknown): unknown {
  return { [REDUCED]: value };
}

export const isReduced = (value: unknown): value is { [REDUCED]: unknown } =>
  typeof value === 'object' && value !== null && REDUCED in value;

export const unreduced = (value: unknown): unknown => (isReduced(value) ? value[REDUCED] : value);
