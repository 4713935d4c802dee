// Shows the type checker's answers in an editor.

import {
  type CompletionSource,
  autocompletion,
  insertCompletionText,
} from '@codemirror/autocomplete';
import type { Extension } from '@codemirror/state';
import { type HoverTooltipSource, hoverTooltip } from '@codemirror/view';
import { textElement } from '../dom.js';
import { type Ask, FAILED } from './client.js';

const completing =
  (ask: Ask): CompletionSource =>
  async (context) => {
    if (!context.explicit && !context.matchBefore(/[\w$.'"]/)) return null;
    const found = await ask('complete', context.state.doc.toString(), context.pos);
    if (!found || found === FAILED) return null;
    const afterCursor = Math.max(0, found.to - context.pos);
    return {
      from: found.from,
      validFor: /^[\w$]*$/,
      options: found.entries.map(({ name, isGlobal }) => ({
        label: name,
        boost: isGlobal ? -99 : 0,
        apply: (view, _, from, to) =>
          view.dispatch(insertCompletionText(view.state, name, from, to + afterCursor)),
      })),
    };
  };

const hovering =
  (ask: Ask): HoverTooltipSource =>
  async (view, at) => {
    const found = await ask('hover', view.state.doc.toString(), at);
    if (!found || found === FAILED) return null;
    const dom = textElement('div', '', 'hover');
    dom.append(textElement('code', found.type));
    if (found.documentation) dom.append(textElement('p', found.documentation));
    return { pos: found.from, end: found.to, create: () => ({ dom }) };
  };

export const typeHints = (ask: Ask): Extension => [
  autocompletion({ override: [completing(ask)], icons: false }),
  hoverTooltip(hovering(ask), { hideOnChange: true }),
];
