/** The bundler replaces this. It is false in the `no-codegen` build, which has no generator. */
declare const __CODEGEN__: boolean;
