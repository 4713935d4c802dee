// The thresholds for compiling a path, and the limits of the cache. The unit of work is a visit to
// one value, which takes the interpreter about 10 ns.

/** The fixed work for each top-level step of a path. A write costs more because it copies a container. */
export const READ_STEP_WORK = 4;
export const WRITE_STEP_WORK = 16;

/** The work for each level of recursion, which runs several steps again even if none is a loop. */
export const LEVEL_WORK = 8;

/**
 * The work of a call with at least `LONG_SCAN` visits is multiplied by `LONG_SCAN_WEIGHT`, because
 * V8 optimises the code for such a long loop within a few calls.
 */
export const LONG_SCAN = 1000;
export const LONG_SCAN_WEIGHT = 10;

/**
 * The work between two samples. Only the call that crosses this threshold is added to the cache,
 * and all of the work is attributed to it.
 */
export const SAMPLED_WORK = 50_000;

/** A sample is taken early by up to this much work. It is prime, so the intervals seldom repeat. */
export const SAMPLING_JITTER = 997;

/**
 * A shape is compiled after this much work. That repays the cost of generating the code, and of
 * running it slowly until V8 optimises it.
 */
export const HOT_PATH_WORK = 1_000_000;

/**
 * Samples expire after this much work by all paths, so a shape must do a tenth of all work to get
 * compiled. If hundreds of small paths take turns, their generated code would stay slower than the
 * interpreter, which V8 has already optimised.
 */
export const HOT_PATH_WINDOW = 10_000_000;

/** A key is read at run time if samples with a different key make up more than this share of the work. */
export const VARYING_SHARE = 0.2;

/**
 * The number of literal keys under one cache node. Further keys are usually ids, and are read at
 * run time.
 */
export const MAX_LITERALS = 32;

/** A longer key is probably user data and not a field name, so the cache does not store it. */
export const MAX_LITERAL_LENGTH = 64;

/**
 * The number of nodes in the cache. Once it is half full, new keys are no longer stored as
 * literals. Once it is full, it is cleared.
 */
export const MAX_NODES = 8192;

/** How many nodes one compiled path counts as, towards `MAX_NODES`. */
export const NODES_PER_COMPILED_PATH = 16;

/** A path with a longer shape is never cached. */
export const MAX_SHAPE_LENGTH = 100;
