// Gathers what the playground's type checker reads: the built declarations, and all that they need.

import { relative } from 'node:path';
import ts from 'typescript';

const ENTRY = 'dist/esm/index.d.ts';

/** Calls run in a worker. */
const libraries = ['lib.esnext.d.ts', 'lib.webworker.d.ts'];

const paths = {
  'specter-ts': [`/${ENTRY}`],
  'ts-pattern': ['/node_modules/ts-pattern/dist/index.d.ts'],
};

export function gatherDeclarations() {
  const program = ts.createProgram([ENTRY], {
    module: ts.ModuleKind.Preserve,
    lib: libraries,
    types: [],
  });
  const checker = program.getTypeChecker();
  const entry = checker.getSymbolAtLocation(program.getSourceFile(ENTRY));
  const nameOf = (file) =>
    `/${relative('.', file)
      .replaceAll('\\', '/')
      .replace(/.*(?=node_modules)/, '')}`;
  return {
    files: Object.fromEntries(
      program.getSourceFiles().map(({ fileName, text }) => [nameOf(fileName), text]),
    ),
    libraries,
    paths,
    exportNames: checker.getExportsOfModule(entry).map(({ name }) => name),
  };
}
