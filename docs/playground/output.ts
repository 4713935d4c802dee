// Shows the outcome of a run.

import { element, showNotice, textElement } from './dom.js';
import type { Line, Output } from './protocol.js';

export const NO_OUTPUT = { before: [], after: [], explanation: '' };

function showLines(id: string, lines: Line[]): void {
  const nodes = lines.flatMap(({ text, marks }) => [
    text,
    ...marks.map((mark) => textElement('span', mark, `badge ${mark}`)),
    '\n',
  ]);
  element(id).replaceChildren(...nodes);
}

export function showOutput(output: Output): void {
  const { before, after, explanation } = 'error' in output ? NO_OUTPUT : output;
  showNotice('error', 'error' in output ? output.error : '');
  showLines('before', before);
  showLines('after', after);
  element('explanation').textContent = explanation;
}
