/**
 * The work that the walk has done since a call was last sampled, in visits of one value. A loop that
 * generated code would speed up adds to it.
 */
export const work = { visits: 0 };
