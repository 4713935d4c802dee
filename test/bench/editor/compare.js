import { dirname } from 'node:path';
import ts from 'typescript';
import { instantiationsIn, openEditor } from '../../support/editor.js';
import { linkPeersInto } from '../../support/peers.js';
import { LIBRARIES, lineToComplete, sourceOf } from './sources.js';

const ROUNDS = 15;

/** A library whose check takes longer than this, in nanoseconds, gets no further round. */
const PATIENCE = 5e9;

function timed(work) {
  const start = performance.now();
  work();
  return (performance.now() - start) * 1e6;
}

function measure(editor, library) {
  const source = sourceOf(library);
  const line = lineToComplete(library);
  let instantiations;
  const check = timed(() => (instantiations = instantiationsIn(editor, source)));
  const completion = timed(() => {
    editor.edit(source + line.replace('|', ''));
    const cursor = source.length + line.indexOf('|');
    const { entries } = editor.service.getCompletionsAtPosition(editor.file, cursor, {});
    if (!entries.some(({ name }) => name === 'title0')) throw new Error(`No keys at ${line}`);
  });
  return { instantiations, check, completion };
}

/** For each library: the work of one check, and the best times of a check and a completion after an edit. */
export function compareEditors() {
  const editor = openEditor(ts, 'bench-editor');
  linkPeersInto(dirname(editor.file));
  const best = {};
  for (let round = 0; round < ROUNDS; round++) {
    for (const [name, library] of Object.entries(LIBRARIES)) {
      if (best[name]?.check > PATIENCE) continue;
      const found = measure(editor, library);
      for (const work of ['check', 'completion'])
        found[work] = Math.min(found[work], best[name]?.[work] ?? Infinity);
      best[name] = found;
    }
  }
  return best;
}
