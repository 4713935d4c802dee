import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { ROOT } from './bundle.js';

/** Runs a program, and gives what it printed. If it fails, the error holds that too. */
export const run = (program, args, cwd = ROOT, variables = {}) =>
  new Promise((resolve, reject) => {
    execFile(
      program,
      args,
      { cwd, env: { ...process.env, ...variables }, maxBuffer: 1e8 },
      (error, stdout, stderr) =>
        error
          ? reject(new Error(`${program} ${args.join(' ')}\n${stdout}${stderr}`))
          : resolve(stdout),
    );
  });

/** Runs an ES module, given as source, in a new Node process. */
export const runModule = (source, { flags = [], cwd } = {}) =>
  run(process.execPath, [...flags, '--input-type=module', '--eval', source], cwd);

/** The packages that hold each TypeScript version that the declarations must work on. */
export const COMPILERS = ['typescript-5.5', 'typescript', 'typescript-7'];

export const runCompiler = (name, args, cwd) =>
  run(process.execPath, [join(ROOT, 'node_modules', name, 'bin/tsc'), ...args], cwd);
