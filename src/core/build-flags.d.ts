/**
 * Replaced when the package is built: false in the `no-codegen` build, which drops the generator.
 */
declare const __CODEGEN__: boolean;
