// `npm test` runs a tenth of each property, on one compiler. `npm run test:slow` runs them in full.

export const IS_THOROUGH = process.env.THOROUGH === 'true';

/** How many times a property runs. `RUNS` in the environment sets another count. */
export const runsOf = (full) => Number(process.env.RUNS ?? (IS_THOROUGH ? full : full / 10));

/** The newest compiler is by far the fastest, so it is the one for the quick tests. */
export const compilersOf = (names) =>
  names.filter((name) => (name !== 'typescript-7') === IS_THOROUGH);
