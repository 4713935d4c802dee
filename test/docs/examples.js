// Finds the examples in the README, the guides and the TSDoc, and turns each into a program.

import { join } from 'node:path';
import { transform } from 'esbuild';
import ts from 'typescript';
import { ROOT } from '../support/bundle.js';
import { PEER_NAMES, linkPeersInto } from '../support/peers.js';
import { scratchProject } from '../support/scratch.js';
import { ENTRIES, filesIn, read } from '../support/sources.js';

const blocksIn = (text) =>
  [...text.matchAll(/^```(?:ts|tsx|js|typescript|javascript)\n(.*?)^```/gms)].map(
    ([, code]) => code,
  );

/** `[name, source, blocks]` for each page, whose blocks are one program, and for each block of TSDoc. */
export function findExamples() {
  const pages = ['README.md', ...filesIn('docs', /\.md$/)].map((page) => [
    page,
    blocksIn(read(page)),
  ]);
  const comments = filesIn('src', /\.ts$/).flatMap((file) =>
    blocksIn(read(file).replace(/^ *\* ?/gm, '')).map((code, index) => [
      `${file} ${index + 1}`,
      [code],
    ]),
  );
  return [...pages, ...comments]
    .filter(([, blocks]) => blocks.length > 0)
    .map(([name, blocks]) => [name, blocks.join('\n'), blocks]);
}

const parse = (code) => ts.createSourceFile('example.ts', code, ts.ScriptTarget.Latest, true);

/** Whether the code imports a package that only `test/peers` has. */
export const needsPeers = (code) =>
  ts
    .preProcessFile(code)
    .importedFiles.some(({ fileName }) =>
      PEER_NAMES.some((name) => `${fileName}/`.startsWith(`${name}/`)),
    );

function exportsByEntry() {
  const files = ['index', 'bridges/immer/index', 'bridges/redux/index'].map(
    (name) => `${ROOT}dist/esm/${name}.d.ts`,
  );
  const program = ts.createProgram(files, {
    module: ts.ModuleKind.NodeNext,
    noLib: true,
    types: [],
  });
  const checker = program.getTypeChecker();
  return files.map((file) =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
      .map(({ name }) => name),
  );
}

const EXPORTS = exportsByEntry();

/** Imports of the package's names that the code uses and does not declare. */
function importsFor(code) {
  const declared = new Set(
    parse(code).statements.flatMap(function names(node) {
      if (ts.isVariableStatement(node)) return node.declarationList.declarations.flatMap(names);
      if (ts.isImportDeclaration(node))
        return node.importClause.namedBindings?.elements?.flatMap(names) ?? [];
      return node.name?.getText().match(/\w+/g) ?? [];
    }),
  );
  const used = new Set(code.match(/\w+/g));
  return ENTRIES.map(
    (entry, index) =>
      `import { ${EXPORTS[index].filter((name) => used.has(name) && !declared.has(name))} } from '${entry}';`,
  ).join('');
}

/**
 * The example with each `// => value` and `// throws CODE` made into a call of `shows` or `throwsCode`.
 * Lines stay where they are, for the sake of `@ts-expect-error`.
 */
export function programOf(code) {
  let checked = code;
  for (const statement of parse(code).statements.filter(ts.isExpressionStatement).reverse()) {
    const claim = /^ \/\/ (=>|throws) (.*)/.exec(code.slice(statement.end));
    if (!claim) continue;
    const expression = statement.expression.getText();
    const call =
      claim[1] === '=>'
        ? `shows(${expression}, ${claim[2]});`
        : `throwsCode(() => ${expression}, '${claim[2]}');`;
    checked =
      checked.slice(0, statement.getStart()) +
      call +
      checked.slice(statement.end + claim[0].length);
  }
  const helpers =
    'declare function shows(actual: unknown, shown: unknown): void; declare function throwsCode(call: () => unknown, code: string): void;';
  return `${importsFor(code)}${helpers}\n${checked}`;
}

export const claimsIn = (code) => code.match(/\/\/ (=>|throws) /g)?.length ?? 0;

/** Runs the examples of one page without checking their results, and gives what they export. */
export async function importPage(page) {
  const [, code] = findExamples().find(([name]) => name === page);
  const { code: compiled } = await transform(importsFor(code) + code, {
    loader: 'ts',
    target: 'es2022',
  });
  const folder = scratchProject(page.replace(/\W/g, '-'), { 'page.mjs': compiled });
  if (needsPeers(code)) linkPeersInto(folder);
  return import(join(folder, 'page.mjs'));
}
