// TypeScript's language service, over the package's declarations, the type of the data, and the call.

import ts from 'typescript';
import { parseJson } from '../json.js';
import { fileFor, lastExpressionIn } from './call-file.js';
import { typeOfJson } from './json-type.js';
import type { Checker, Declarations, Span } from './protocol.js';

const CALL = '/call.ts';
const DATA = '/data.d.ts';

const declareData = (type: string): string =>
  `declare const data: ${type};\n/** The type of the data. */\ntype Data = typeof data;`;

function createService(
  files: Map<string, string>,
  { libraries, paths }: Declarations,
): ts.LanguageService {
  const options: ts.CompilerOptions = {
    strict: true,
    target: ts.ScriptTarget.ESNext,
    module: ts.ModuleKind.Preserve,
    types: [],
    lib: libraries,
    paths,
  };
  return ts.createLanguageService({
    getCompilationSettings: () => options,
    getCurrentDirectory: () => '/',
    getDefaultLibFileName: () => '/node_modules/typescript/lib/lib.d.ts',
    getScriptFileNames: () => [CALL, DATA],
    // A text is its own version.
    getScriptVersion: (name) => files.get(name) ?? '',
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(files.get(name) ?? ''),
    fileExists: (name) => files.has(name),
    readFile: (name) => files.get(name),
  });
}

function typeText(program: ts.Program, node: ts.Node): string {
  const checker = program.getTypeChecker();
  const text = checker.typeToString(checker.getTypeAtLocation(node));
  // A navigator's type arguments only serve inference.
  return /^(Inline)?Nav</.test(text) ? 'Nav' : text;
}

function typeOfLastExpression(program: ts.Program): string | undefined {
  const block = program.getSourceFile(CALL)?.statements[1];
  const last = block && ts.isBlock(block) ? lastExpressionIn(block.statements) : undefined;
  return last && typeText(program, last);
}

/** For the name in a call of the package: the result says more than a signature full of inferred types. */
function typeOfCallAt(program: ts.Program, start: number): string | undefined {
  const search = (node: ts.Node): string | undefined =>
    ts.isCallExpression(node) && ts.isIdentifier(node.expression) && node.getStart() === start
      ? `${node.expression.text}(…): ${typeText(program, node)}`
      : node.forEachChild(search);
  return program.getSourceFile(CALL)?.forEachChild(search);
}

export function createChecker(declarations: Declarations): Checker {
  const files = new Map(Object.entries({ ...declarations.files, [DATA]: declareData('unknown') }));
  const service = createService(files, declarations);
  // Only a service that does not check types has no program.
  const program = (): ts.Program => service.getProgram() as ts.Program;

  function open(call: string): { start: number; spanOf: (span: ts.TextSpan) => Span } {
    const { text, start } = fileFor(call, declarations.exportNames);
    files.set(CALL, text);
    const inCall = (at: number): number => Math.max(0, Math.min(at - start, call.length));
    return {
      start,
      spanOf: (span) => ({ from: inCall(span.start), to: inCall(span.start + span.length) }),
    };
  }

  return {
    setData(text) {
      try {
        files.set(DATA, declareData(typeOfJson(parseJson(text))));
      } catch (error) {
        if (!(error instanceof SyntaxError)) throw error;
      }
    },

    check(call) {
      const { spanOf } = open(call);
      const syntactic: ts.Diagnostic[] = service.getSyntacticDiagnostics(CALL);
      // After a syntax error, the others are noise.
      const found = syntactic.length ? syntactic.slice(0, 1) : service.getSemanticDiagnostics(CALL);
      return {
        problems: found.map(({ start = 0, length = 0, messageText }) => ({
          ...spanOf({ start, length }),
          message: ts.flattenDiagnosticMessageText(messageText, '\n'),
        })),
        resultType: found.length ? undefined : typeOfLastExpression(program()),
      };
    },

    complete(call, at) {
      const { start, spanOf } = open(call);
      const found = service.getCompletionsAtPosition(CALL, start + at, {});
      if (!found) return undefined;
      const span = found.optionalReplacementSpan ?? found.entries[0]?.replacementSpan;
      return {
        ...(span ? spanOf(span) : { from: at, to: at }),
        entries: found.entries.map(({ name, sortText }) => ({
          name,
          isGlobal: Number.parseInt(sortText) >= 15 && name !== 'data',
        })),
      };
    },

    hover(call, at) {
      const { start, spanOf } = open(call);
      const found = service.getQuickInfoAtPosition(CALL, start + at);
      if (!found?.displayParts?.length) return undefined;
      const isImported = found.kind === ts.ScriptElementKind.alias;
      const declared = ts
        .displayPartsToString(found.displayParts)
        .replace(/^\(alias\) |\nimport \w+$/g, '');
      return {
        ...spanOf(found.textSpan),
        type: (isImported ? typeOfCallAt(program(), found.textSpan.start) : undefined) ?? declared,
        documentation: ts
          .displayPartsToString(found.documentation)
          .replace(/\{@link (\w+)\s*\}/g, '$1')
          .replaceAll('`', ''),
      };
    },
  };
}
