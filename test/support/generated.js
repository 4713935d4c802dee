// Watches code generation from outside the package: at `Function`, which is all that it touches.

/** What generated code has done in this test file. */
export const generated = { attempts: 0, sources: [], runs: 0, rewrite: (source) => source };

globalThis.Function = new Proxy(Function, {
  construct(Native, args) {
    if (args[0] !== 'references') return new Native(...args);
    generated.attempts++;
    const factory = new Native(args[0], generated.rewrite(args[1]));
    generated.sources.push(args[1]);
    return (references) => {
      const { fits, run, attempt } = factory(references);
      return {
        fits,
        run: (path, data, onMatch) => (generated.runs++, run(path, data, onMatch)),
        attempt: (path, data, onMatch) => (
          fits(path) && generated.runs++,
          attempt(path, data, onMatch)
        ),
      };
    };
  },
});
