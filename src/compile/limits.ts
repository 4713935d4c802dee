/** Steps in one array, arrays within arrays, and levels of recursion. */
export const MAX_DEPTH = 2500;

/** Levels of recursion that cost only a counter. Past these, the walk watches for cycles. */
export const SHALLOW = 32;
