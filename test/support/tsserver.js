import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { ROOT } from './bundle.js';

/** The files that an editor's "go to definition" opens, for each `{ line, offset }` of a file. */
export async function definitionsIn(file, positions) {
  const server = spawn(process.execPath, [
    join(ROOT, 'node_modules/typescript/lib/tsserver.js'),
    '--disableAutomaticTypingAcquisition',
  ]);
  const send = (command, args, seq) =>
    server.stdin.write(`${JSON.stringify({ seq, type: 'request', command, arguments: args })}\n`);
  send('open', { file }, -1);
  positions.forEach((position, seq) => send('definition', { file, ...position }, seq));
  const found = [];
  try {
    for await (const line of createInterface(server.stdout)) {
      const { command, body } = line.startsWith('{') ? JSON.parse(line) : {};
      if (command === 'definition' && found.push(body[0]) === positions.length) break;
    }
  } finally {
    server.kill();
  }
  return found;
}
