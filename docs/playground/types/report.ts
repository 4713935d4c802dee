// Underlines the call's type errors. They are written below the editor too, for a screen without a mouse.

import { setDiagnostics } from '@codemirror/lint';
import { element, textElement } from '../dom.js';
import type { Editor } from '../editor.js';
import { type Ask, FAILED } from './client.js';
import type { Report } from './protocol.js';

const NOTHING: Report = { problems: [], resultType: undefined };

function summaryOf({ problems, resultType }: Report): (Node | string)[] {
  if (resultType !== undefined) return ['Result type: ', textElement('code', resultType)];
  return problems.map(({ message }) => textElement('p', message, 'problem'));
}

export async function reportTypes(ask: Ask, editor: Editor): Promise<void> {
  const call = editor.read();
  element('types').ariaBusy = 'true';
  const report = await ask('check', call);
  if (!report || call !== editor.read()) return;
  const { problems } = report === FAILED ? NOTHING : report;
  const { view } = editor;
  view.dispatch(
    setDiagnostics(
      view.state,
      problems.map((problem) => ({ ...problem, severity: 'error' })),
    ),
  );
  element('types').ariaBusy = 'false';
  element('types').replaceChildren(
    ...(report === FAILED
      ? ['The types could not be checked. Calls still run.']
      : summaryOf(report)),
  );
}
