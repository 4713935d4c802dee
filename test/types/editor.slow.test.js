// What an editor shows.

import { describe, expect, test } from 'vitest';
import { openEditor } from '../support/editor.js';
import { INTERNALS, MISTAKES, PRELUDE } from './mistakes.js';

const ORDER_KEYS = ['id', 'lines', 'note', 'open', 'pay', 'tags'];

// While completing, the editor skips lambdas, so it offers the keys of every member of a union.
const COMPLETIONS = [
  ["select(['orders', ALL, '|'], shop)", ORDER_KEYS],
  ["select(['orders', ALL, (o) => o.open, '|'], shop)", ORDER_KEYS],
  [
    "select(['orders', ALL, (o) => o.open, 'pay', (p) => p.via === 'bank', '|'], shop)",
    ['fee', 'iban', 'last4', 'via'],
  ],
  ["transform(['orders', find((o) => o.open), 'lines', 0, 'q|'], (n) => n, shop)", ['qty', 'sku']],
  ["select(['orders', find('|')], shop)", ORDER_KEYS],
  ["select(['orders', ALL, multiPath('id', ['lines', ALL, '|'])], shop)", ['qty', 'sku']],
  ["select('|', shop.orders[0]!)", ORDER_KEYS],
  ["pathOf<Shop>()('orders', ALL, '|')", ORDER_KEYS],
  ["getIn(shop, ['orders', 0, '|'])", ORDER_KEYS],
];

/** An editor asks for completions at every opening quote. */
const OTHER_STRINGS = [
  "setval(['orders', 0, 'note'], '|', shop)",
  "transform(['orders', 0, 'note'], () => '|', shop)",
  "select(['orders', ALL, (o) => o.note === '|'], shop)",
  "move(['orders', 0], ['|'], shop)",
  "select(['orders', ALL, s.ifPath('open', '|')], shop)",
  "select(['orders', ALL, s.condPath('open', '|')], shop)",
  "select(['orders', ALL, 'note', nilToVal('|')], shop)",
  "fold(['orders', ALL, 'note'], (text) => text, '|', shop)",
  "assocIn(shop, ['orders', 0, 'note'], '|')",
];

const OPERATIONS = [
  'assocIn',
  'convert',
  'dissocIn',
  'fold',
  'getIn',
  'locate',
  'multiTransform',
  'replaceIn',
  'select',
  'selectExactlyOne',
  'selectFirst',
  'selectOne',
  'selectedAny',
  'setval',
  'transform',
  'updateIn',
];

describe.each(['typescript-5.5', 'typescript'])('%s', async (name) => {
  const { default: ts } = await import(name);
  const { service, file, edit } = openEditor(ts, 'editor');

  /** Puts a call in the file, and gives its errors. */
  function errorsIn(call) {
    edit(PRELUDE + call);
    return service.getSemanticDiagnostics(file);
  }

  /** The same for a call with a `|` for the cursor, whose position it gives. */
  function type(call) {
    edit(PRELUDE + call.replace('|', ''));
    return PRELUDE.length + call.indexOf('|');
  }

  test.each(MISTAKES)(
    'underlines only the mistake in %s, and its advice works',
    (call, underlined, message, fixed) => {
      const errors = errorsIn(call);
      expect(
        errors.map(({ start, length }) => (PRELUDE + call).slice(start, start + length)),
      ).toEqual([underlined]);
      const said = ts.flattenDiagnosticMessageText(errors[0].messageText, ' ');
      expect(said).toMatch(message);
      expect(said).not.toMatch(INTERNALS);
      expect(errorsIn(fixed).map(({ messageText }) => messageText)).toEqual([]);
    },
  );

  test.each(COMPLETIONS)('completes the keys in %s', (call, keys) => {
    const { entries } = service.getCompletionsAtPosition(file, type(call), {});
    expect(entries.map((entry) => entry.name).sort()).toEqual(keys);
  });

  // Counted, not timed: a million instantiations hold an editor up for some five seconds.
  test.each([...COMPLETIONS.map(([call]) => call), ...OTHER_STRINGS])(
    'does little work to complete %s',
    (call) => {
      service.getCompletionsAtPosition(file, type(call), {});
      expect(service.getProgram().getInstantiationCount()).toBeLessThan(100_000);
    },
  );

  /** The overloads that the editor lists at the cursor, and the one that it shows first. */
  function signaturesAt(call) {
    const { items, selectedItemIndex } = service.getSignatureHelpItems(file, type(call), {});
    return { items, shown: items[selectedItemIndex] };
  }

  test.each(OPERATIONS)('describes every overload of %s', (operation) => {
    const { items } = signaturesAt(`s.${operation}(|)`);
    expect(items.filter(({ documentation }) => !documentation.length)).toHaveLength(0);
  });

  test.each([
    ["setval('status', 'idle', |shop)", /each match replaced by a value/],
    ["transform('status', (status) => status, |shop)", /replaced by the result of a callback/],
  ])('describes the operation while the data is typed in %s', (call, description) => {
    expect(ts.displayPartsToString(signaturesAt(call).shown.documentation)).toMatch(description);
  });

  test.each([
    ['setval(|)', /^path: [\w.]*PathInto<[\w.]*NoState>$/],
    ['pipe(shop, setval(|))', /^path: [\w.]*PathInto<Shop>$/],
  ])('shows no error as the type of the path in %s', (call, label) => {
    const [path] = signaturesAt(call).shown.parameters;
    expect(ts.displayPartsToString(path.displayParts)).toMatch(label);
  });

  test('tells what a named path points at', () => {
    const { displayParts } = service.getQuickInfoAtPosition(
      file,
      type("const OP|EN = pathOf<Shop>()('orders', ALL, (o) => o.open)"),
    );
    expect(ts.displayPartsToString(displayParts)).toMatch(
      /^const OPEN: [\w.]*PathOf<Shop, Order, /,
    );
  });

  test('keeps the hover of an operation short', () => {
    const { displayParts } = service.getQuickInfoAtPosition(
      file,
      type("sel|ect(['orders', ALL, (o) => o.open, 'id'], shop)"),
    );
    expect(ts.displayPartsToString(displayParts)).toMatch(/number\[\]/);
    expect(ts.displayPartsToString(displayParts).length).toBeLessThan(400);
  });
});
