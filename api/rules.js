// Each navigator adds where it leads to the `Rules` interface, by `declare module`. API Extractor
// passes over those blocks, so it gets a copy of the declarations in which they are plain exports.

import { appendFileSync, cpSync, readFileSync, readdirSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import ts from 'typescript';

const parse = (file) =>
  ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest, true);

const namesIn = ({ statements }) =>
  statements
    .flatMap((statement) => statement.importClause?.namedBindings?.elements ?? statement)
    .flatMap(({ name }) => name?.text ?? []);

/** A `declare module` block, as an interface of its own. */
function asExport(block, name, walk) {
  const members = block.body.statements.flatMap(({ members }) => members);
  // Within the block, the exports of the module that it adds to need no import.
  const own = namesIn(block.getSourceFile());
  const exported = walk.statements.filter((each) => each.getText().startsWith('export '));
  const implied = namesIn({ statements: exported }).filter((each) => !own.includes(each));
  return `
import type { ${implied.join()} } from ${block.name.getText()};
/** @internal */
export interface ${name}<From, Arg> {
    ${members.map((member) => member.getText()).join('\n    ')}
}`;
}

export function copyWithRulesExported(declarations, copy) {
  rmSync(copy, { recursive: true, force: true });
  cpSync(declarations, copy, { recursive: true });
  const files = readdirSync(copy, { recursive: true }).filter((file) => file.endsWith('.d.ts'));
  const walk = parse(join(copy, 'core/types/walk.d.ts'));
  for (const file of files.sort()) {
    const block = parse(join(copy, file)).statements.find(ts.isModuleDeclaration);
    if (!block) continue;
    const name = `Rules_${basename(file, '.d.ts').replaceAll('-', '_')}`;
    const module = `./${file.replaceAll('\\', '/').replace('.d.ts', '.js')}`;
    appendFileSync(join(copy, file), asExport(block, name, walk));
    appendFileSync(join(copy, 'index.d.ts'), `\nexport type { ${name} } from '${module}';`);
  }
}
