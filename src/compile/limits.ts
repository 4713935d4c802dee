/** Calls of one shape before code is generated for it. */
export const HOT_CALLS = 64;

/** Literal keys under one node of the cache. Further keys, ids as a rule, become arguments. */
export const MAX_LITERALS = 32;

/** A longer key is user data rather than a field name, so the cache does not keep it. */
export const MAX_LITERAL_LENGTH = 64;

/** Nodes in the cache. Past half of this no new key is literal; past all of it, it starts over. */
export const MAX_NODES = 8192;

/** What generated code counts for, in nodes. */
export const NODES_PER_TRAVERSAL = 16;

/** A path with a longer shape is never cached. */
export const MAX_SHAPE_LENGTH = 100;

/** Steps in one array, and levels of recursion. */
export const MAX_DEPTH = 2500;
