// Shows the outcome of a run.

import { element, showNotice, textElement } from './dom.js';
import type { Line, Output } from './protocol.js';

export const NO_OUTPUT = { before: [], after: [], counts: '', explanation: '' };

function showLines(id: string, lines: Line[]): void {
  const nodes = lines.flatMap(({ text, marks }) => [
    text,
    ...marks.map((mark) => textElement('span', mark, `badge ${mark}`)),
    '\n',
  ]);
  element(id).replaceChildren(...nodes);
}

function showCounts(counts: string): void {
  const [headline = '', ...steps] = counts.split('\n');
  element('counts').hidden = !counts;
  element('matches').textContent = headline;
  Object.assign(element('steps'), { textContent: steps.join('\n'), hidden: steps.length === 0 });
}

export function showOutput(output: Output): void {
  const { before, after, counts, explanation } = 'error' in output ? NO_OUTPUT : output;
  showNotice('error', 'error' in output ? output.error : '');
  showCounts(counts);
  showLines('before', before);
  showLines('after', after);
  element('explanation').textContent = explanation;
}
