/**
 * The interpreter's work since the last sample, counted in visits to one value. Every loop that
 * generated code would speed up adds to it. See compile/codegen/dispatch.ts.
 */
export const work = { visits: 0 };
