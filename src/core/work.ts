/**
 * The values that loops have visited. A loop that generated code would speed up adds to it, once for
 * each container, and that is all that a path pays for being measured.
 */
export const work = { visits: 0 };
