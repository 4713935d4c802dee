// Work is counted in visits of one value, which take the walk about 10 ns.

/** What a step of a path counts for, whatever it visits. In a write it copies a container too. */
export const READ_STEP_WORK = 4;
export const WRITE_STEP_WORK = 16;

/** What a level of recursion counts for: it runs several steps again, whether or not they loop. */
export const LEVEL_WORK = 8;

/** Code for a loop this long is optimised within a few calls, so its visits count this many times. */
export const LONG_SCAN = 1000;
export const LONG_SCAN_WEIGHT = 10;

/** Only the call that completes this much work is looked up, and credited with all of it. */
export const SAMPLED_WORK = 50_000;

/** A sample comes early by up to this much work. It is a prime, so that the amounts seldom repeat. */
export const SAMPLING_JITTER = 997;

/** The work that repays generating code, and running it cold until it is optimised. */
export const HOT_PATH_WORK = 1_000_000;

/**
 * A shape must earn its code within this much work of all paths, so it needs a tenth of it. Code for
 * hundreds of small paths that take turns stays slower than the one walk that they all keep warm.
 */
export const HOT_PATH_WINDOW = 10_000_000;

/** A key becomes an argument if it was another in this share of a path's work. */
export const VARYING_SHARE = 0.2;

/** Literal keys under one node of the cache. Further keys, ids as a rule, become arguments. */
export const MAX_LITERALS = 32;

/** A longer key is user data rather than a field name, so the cache does not keep it. */
export const MAX_LITERAL_LENGTH = 64;

/** Nodes in the cache. Past half of this no new key is literal; past all of it, it starts over. */
export const MAX_NODES = 8192;

/** What generated code counts for, in nodes. */
export const NODES_PER_COMPILED_PATH = 16;

/** A path with a longer shape is never cached. */
export const MAX_SHAPE_LENGTH = 100;
