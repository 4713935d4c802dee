import ts from 'typescript';

const TEST_CALL = /^(test|describe)\b/;

/**
 * The names that a file imports from the library and then uses. Words in strings and comments,
 * property names, and variables of the same name are no use. With `inTests`, only a use inside a
 * test counts, or in a declaration that one of those uses.
 */
export function namesUsed(file, text, { inTests }) {
  const source = ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true);
  const options = { allowJs: true, noLib: true, noResolve: true, types: [] };
  const host = { ...ts.createCompilerHost(options), getSourceFile: () => source };
  const checker = ts.createProgram([file], options, host).getTypeChecker();
  const used = new Set();
  const seen = new Set();

  function follow(declaration) {
    if (ts.isImportSpecifier(declaration)) {
      const from = declaration.parent.parent.parent.moduleSpecifier.text;
      if (/specter-ts|library\.js/.test(from))
        used.add((declaration.propertyName ?? declaration.name).text);
    } else if (!seen.has(declaration)) {
      seen.add(declaration);
      visit(declaration);
    }
  }

  function visit(node) {
    if (ts.isIdentifier(node)) {
      const symbol = ts.isShorthandPropertyAssignment(node.parent)
        ? checker.getShorthandAssignmentValueSymbol(node.parent)
        : checker.getSymbolAtLocation(node);
      symbol?.declarations?.forEach(follow);
    }
    ts.forEachChild(node, visit);
  }

  for (const statement of source.statements) {
    if (inTests ? TEST_CALL.test(statement.getText()) : !ts.isImportDeclaration(statement))
      visit(statement);
  }
  return used;
}
