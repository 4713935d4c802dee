/**
 * Write `NONE` to remove a match from its container. In an array, the later elements shift down.
 * The root has no container, so writing `NONE` there empties a collection, and turns any other
 * value into `undefined`.
 *
 * @example
 * ```ts
 * setval([ALL, (n) => n < 0], NONE, [1, -2, 3]); // => [1, 3]
 * ```
 * @group Operations
 */
export const NONE: unique symbol = /* @__PURE__ */ Symbol.for('specter-ts.NONE');
