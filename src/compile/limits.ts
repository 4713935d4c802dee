/** The limit on the steps in one array, on the nesting of arrays, and on levels of recursion. */
export const MAX_DEPTH = 2500;

/**
 * Up to this depth, recursion only increments a counter. Deeper down, the interpreter also checks for
 * cycles.
 */
export const UNCHECKED_DEPTH = 32;
