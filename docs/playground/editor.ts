import { closeBrackets, closeBracketsKeymap } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap, isolateHistory } from '@codemirror/commands';
import { bracketMatching, indentOnInput, syntaxHighlighting } from '@codemirror/language';
import {
  Annotation,
  Compartment,
  EditorState,
  type Extension,
  type Text,
  Transaction,
} from '@codemirror/state';
import { EditorView, highlightSpecialChars, keymap } from '@codemirror/view';
import { classHighlighter } from '@lezer/highlight';
import { element } from './dom.js';

export interface Editor {
  readonly view: EditorView;
  read(): string;
  /** It counts as no edit of the user's. */
  replace(text: string, canUndo?: boolean): void;
}

const REPLACED = Annotation.define<true>();

const isByUser = (transaction: Transaction): boolean =>
  transaction.docChanged && !transaction.annotation(REPLACED);

/** Refuses an edit that makes the text longer than this. */
export const lengthLimit = (limit: number, onRefusal: () => void): Extension =>
  EditorState.transactionFilter.of((transaction) => {
    if (transaction.newDoc.length <= Math.max(limit, transaction.startState.doc.length))
      return transaction;
    onRefusal();
    return [];
  });

/** An extension that is only on while the text is at most this long. */
export function upToLength(limit: number, extension: Extension): Extension {
  const compartment = new Compartment();
  const switching = EditorState.transactionExtender.of(({ startState, newDoc }) => {
    const isOn = newDoc.length <= limit;
    const wasOn = startState.doc.length <= limit;
    return isOn === wasOn ? null : { effects: compartment.reconfigure(isOn ? extension : []) };
  });
  return [compartment.of(extension), switching];
}

/** Tab is left to the browser, so that the keyboard can leave an editor. */
export function createEditor(id: string, extensions: Extension, onEdit: () => void): Editor {
  const view = new EditorView({
    parent: element(id),
    extensions: [
      extensions,
      history(),
      closeBrackets(),
      bracketMatching(),
      indentOnInput(),
      // Code from a link is to be read before it is run, so none of it may be invisible.
      highlightSpecialChars(),
      EditorView.lineWrapping,
      syntaxHighlighting(classHighlighter),
      keymap.of([...closeBracketsKeymap, ...defaultKeymap, ...historyKeymap]),
      EditorView.contentAttributes.of({ 'aria-labelledby': `${id}-title` }),
      EditorView.updateListener.of(({ transactions }) => {
        if (transactions.some(isByUser)) onEdit();
      }),
    ],
  });
  let last: { doc: Text; text: string } | undefined;
  return {
    view,
    read() {
      const { doc } = view.state;
      if (last?.doc !== doc) last = { doc, text: doc.toString() };
      return last.text;
    },
    replace: (insert, canUndo = true) =>
      view.dispatch({
        changes: { from: 0, to: view.state.doc.length, insert },
        selection: { anchor: 0 },
        annotations: [
          REPLACED.of(true),
          Transaction.addToHistory.of(canUndo),
          isolateHistory.of('full'),
        ],
        filter: false,
      }),
  };
}
