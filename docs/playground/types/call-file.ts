// The call as a file for the checker, which must mean what running the call does.

import ts from 'typescript';
import { ARITY } from '../operations.js';

export interface CallFile {
  text: string;
  /** Where the call starts in the text. */
  start: number;
}

/** Left as it stands, such a start would be a statement. */
const needsParentheses = (call: string): boolean => /^\s*(\{|function\s*\()/.test(call);

export function lastExpressionIn(statements: readonly ts.Statement[]): ts.Expression | undefined {
  const last = statements.at(-1);
  return last && ts.isExpressionStatement(last) ? last.expression : undefined;
}

/**
 * A run gives the data to an operation that lacks it. So does this, and keys then complete while a call
 * is typed from left to right.
 */
function withData(call: string): string {
  const last = lastExpressionIn(ts.createSourceFile('', call, ts.ScriptTarget.Latest).statements);
  if (!last || !ts.isCallExpression(last) || !ts.isIdentifier(last.expression)) return call;
  const { length, end, hasTrailingComma } = last.arguments;
  const missing = (ARITY.get(last.expression.text) ?? 0) - length;
  if (missing <= 0 || length === 0 || end === last.end) return call;
  const added = `${hasTrailingComma ? '' : ','}${'0 as never,'.repeat(missing - 1)}data`;
  return call.slice(0, end) + added + call.slice(end);
}

/** The call stands in a block, where it may reuse the package's names. */
export function fileFor(call: string, exportNames: readonly string[]): CallFile {
  const imports = `import { ${exportNames.join()} } from 'specter-ts';`;
  const [before, rest] = needsParentheses(call)
    ? [`${imports}{(\n`, `${call.replace(/;\s*$/, '')}\n)}`]
    : [`${imports}{\n`, `${withData(call)}\n}`];
  return { text: before + rest, start: before.length };
}
