import { join } from 'node:path';
import { scratchProject } from './scratch.js';

/** A language service with one open file. `edit` puts new text in it. */
export function openEditor(ts, name) {
  const file = join(scratchProject(name, {}), 'edited.ts');
  let [text, version] = ['', 0];
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => ({
      strict: true,
      module: ts.ModuleKind.NodeNext,
      lib: ['lib.es2022.d.ts', 'lib.dom.d.ts'],
      skipLibCheck: true,
      types: [],
    }),
    getScriptFileNames: () => [file],
    getScriptVersion: (path) => String(path === file ? version : 0),
    getScriptSnapshot: (path) =>
      ts.ScriptSnapshot.fromString(path === file ? text : ts.sys.readFile(path)),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  });
  const edit = (fresh) => {
    text = fresh;
    version++;
  };
  return { service, file, edit };
}

/** The work that it takes to check a file, and the number of errors in it. */
export function workIn({ service, file, edit }, source) {
  edit(source);
  const errors = service.getSemanticDiagnostics(file).length;
  const program = service.getProgram();
  return { errors, instantiations: program.getInstantiationCount(), types: program.getTypeCount() };
}

/** How many type instantiations it takes to check a file, which must have no error. */
export function instantiationsIn({ service, file, edit }, source) {
  edit(source);
  const [error] = service.getSemanticDiagnostics(file);
  if (error)
    throw new Error(
      `${source.substr(error.start, 80)}: ${JSON.stringify(error.messageText).slice(0, 400)}`,
    );
  return service.getProgram().getInstantiationCount();
}
