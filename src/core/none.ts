/**
 * Write `NONE` to remove a match from its container. Arrays close the gap. The root has no
 * container, so it is emptied instead.
 *
 * @example
 * ```ts
 * setval([ALL, (n) => n < 0], NONE, [1, -2, 3]); // => [1, 3]
 * ```
 * @group Operations
 */
export const NONE: unique symbol = /* @__PURE__ */ Symbol.for('specter-ts.NONE');
