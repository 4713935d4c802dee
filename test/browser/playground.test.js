import { expect, test } from 'vitest';
import { PRESETS } from '../../docs/playground/presets.js';
import { editor, paste, shown, usePlayground } from './playground.js';
import { PHONE, scrollsSideways } from './site.js';

const { address, open, openWith } = usePlayground();

test('it marks matches, copied containers and shared branches, and explains the path', async () => {
  const page = await openWith();
  await shown(page, '#before').toBe(
    '{copied "a": [shared "one" ] "b": [copied "four" "five"match ] }',
  );
  await shown(page, '#after').toBe('{copied "a": [shared "one" ] "b": [copied "four" ] }');
  await shown(page, '#explanation').toContain('Steps: MAP_VALS ALL pred');
});

test('it counts the matches and each step, and says where a path without any ended', async () => {
  const data = '{ "todos": [{ "id": 1 }, { "id": 2 }], "<b>": 0 }';
  const page = await openWith(data, "select(['todos', ALL, 'id'], data)");
  await shown(page, '#matches').toBe('2 matches.');
  await shown(page, '#steps').toBe('"todos" 1 in, 1 on ALL 1 in, 2 on "id" 2 in, 2 on');
  await paste(page, 'call', "setval(['todos', find((todo) => todo.id === 3), 'id'], 0, data)");
  await shown(page, '#matches').toBe('0 matches. The path ended at step 2, find.');
  await shown(page, '#steps').toMatch(/find 1 in, 0 on: tried 2 items .* "id" not reached$/);
  await paste(page, 'call', "select(must('todo'), data)");
  await shown(page, '#steps').toContain('the keys are "todos", "<b>"');
  expect(await page.locator('#steps').isVisible()).toBe(true);
  await paste(page, 'call', 'data.todos.length');
  await shown(page, '#after').toBe('2');
  expect(await page.locator('#counts').isVisible()).toBe(false);
});

test('every preset runs, and has a match', async () => {
  const page = await openWith();
  for (const name of Object.keys(PRESETS)) {
    await page.getByLabel('Preset').selectOption(name);
    await shown(page, '#before').toContain('match');
    await shown(page, '#error').toBe('');
  }
});

test('an edit changes the result; a byte-order mark and Windows line ends are fine', async () => {
  const page = await openWith(
    '\uFEFF{\r\n  "n": [1, 1]\r\n}\r\n',
    "transform(['n', LAST], (n) => n + 1, data);",
  );
  await shown(page, '#after').toBe('{copied "n": [copied 1 2 ] }');
  await shown(page, '#before').toBe('{copied "n": [copied 1 1match ] }');
});

test.each([
  ['{ "a": ', undefined, /^The data is not valid JSON/],
  ['{}', "select(['a', undefined], data)", /^PathError INVALID_STEP: Step 2/],
  ['{}', 'select([', /^The call is not valid TypeScript/],
  ['{}', 'select(EVERY, data)', /EVERY is not defined/],
])('it explains what is wrong with %s and %s', async (data, call, message) => {
  await shown(await openWith(data, call), '#error').toMatch(message);
});

test('code that hangs is stopped, and the next call runs', async () => {
  const page = await openWith('[1]', 'select(() => { for (;;); }, data)');
  await shown(page, '#error').toContain('stopped');
  await paste(page, 'call', 'selectFirst(ALL, data)');
  await shown(page, '#after').toBe('1');
});

test('data is shown as text, never as markup', async () => {
  const page = await openWith('{ "<b>key</b>": "<img src=x>" }', 'select([], data)');
  await shown(page, '#after').toContain('"<b>key</b>": "<img src=x>"');
  expect(await page.locator('main b, main img').count()).toBe(0);
});

test('a link restores the state, and runs nothing before a click', async () => {
  const author = await openWith('["é&#"]', 'selectFirst(ALL, data)');
  await author.getByRole('button', { name: 'Copy link' }).click();
  const reader = await open(author.url());
  await shown(reader, '#call').toBe('selectFirst(ALL, data)');
  await shown(reader, '#types').toBe('Result type: string | undefined');
  // The type checker's worker is there by now, and runs nothing.
  let workers = 0;
  reader.on('worker', () => workers++);
  await editor(reader, 'data').pressSequentially('  ', { delay: 300 });
  expect([workers, await reader.locator('#after').textContent()]).toEqual([0, '']);
  await reader.getByRole('button', { name: 'Run it' }).click();
  await shown(reader, '#after').toBe('"é&#"');
});

test.each([
  // As the first release wrote them: one JavaScript expression, which may leave the data out.
  [
    '#data=%7B%22a%22%3A+%5B%22%C3%A9%26%23%22%5D%7D&call=selectFirst%28%5B%27a%27%2C+ALL%5D%2C+data%29%3B',
    '"é&#"',
  ],
  [
    '#data=%5B1%2C%0A2%5D&call=%7B+last%3A+selectFirst%28LAST%2C+data%29+%7D+%2F%2F+note',
    '{ "last": 2 }',
  ],
  ['#data=%5B1%2C+2%5D&call=selectFirst%28LAST%29', '2'],
])('the link %s, of format 1, opens', async (fragment, result) => {
  const page = await open(address(`playground/index.html${fragment}`));
  await page.getByRole('button', { name: 'Run it' }).click();
  await shown(page, '#after').toBe(result);
  await shown(page, '#types').toMatch(/^Result type/);
  await page.getByRole('button', { name: 'Copy link' }).click();
  expect(new URL(page.url()).hash).toBe(fragment);
});

test("undo brings back what a preset replaced, but not a link's code that was never run", async () => {
  const page = await openWith(undefined, 'selectedAny(ALL, data)');
  const undoPreset = async (name) => {
    await page.getByLabel('Preset').selectOption(name);
    await editor(page, 'call').press('ControlOrMeta+Z');
  };
  await shown(page, '#after').toBe('true');
  await undoPreset('Select titles');
  await shown(page, '#call').toBe('selectedAny(ALL, data)');
  await page.evaluate(() => (location.hash = 'data=1&call=%22linked%22'));
  await shown(page, '#call').toBe('"linked"');
  await undoPreset('Toggle one todo');
  await shown(page, '#call').not.toContain('linked');
});

const megabytes = (count) =>
  JSON.stringify({
    rows: Array.from({ length: count * 18_000 }, (_, id) => ({
      id,
      name: `Row ${id}`,
      tags: ['a', 'b'],
      on: true,
    })),
  });

async function chooseFile(page, buffer) {
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Load a file' }).click();
  await (await chooser).setFiles({ name: 'data.json', mimeType: 'application/json', buffer });
}

test('a file loads, also with a byte-order mark or in UTF-16; one in a code page is refused', async () => {
  const page = await openWith(undefined, 'selectFirst(ALL, data)');
  for (const encoding of ['utf8', 'utf16le']) {
    await chooseFile(page, Buffer.from(`\uFEFF["é😀 ${encoding}"]\r\n`, encoding));
    await shown(page, '#after').toBe(`"é😀 ${encoding}"`);
  }
  await chooseFile(page, Buffer.from('["é"]', 'latin1'));
  await shown(page, '#refusal').toMatch(/^data.json is not text in UTF-8 or UTF-16/);
  await shown(page, '#data').toBe('["é😀 utf16le"]');
});

test('a megabyte of JSON runs and is typed, and only a screenful is put in the page', async () => {
  const text = megabytes(1);
  expect(text.length).toBeGreaterThan(1e6);
  const page = await openWith(undefined, "selectFirst(['rows', LAST, 'id'], data)");
  await chooseFile(page, Buffer.from(text));
  await shown(page, '#after').toBe('17999');
  await shown(page, '#types').toBe('Result type: number | undefined');
  expect((await page.locator('main').textContent()).length).toBeLessThan(100_000);
});

test('past the stated size, a file or a paste is refused, and the data stays', async () => {
  const page = await openWith('[1]', 'select(ALL, data)');
  await shown(page, '#limit').toContain('5 MB');
  await chooseFile(page, Buffer.from(megabytes(6)));
  await shown(page, '#refusal').toMatch(/^data.json is larger than 5 MB/);
  await paste(page, 'data', megabytes(6));
  await shown(page, '#refusal').toMatch(/^That text is larger than 5 MB/);
  await shown(page, '#data').toBe('[1]');
});

test('data that no address can hold gets no link', async () => {
  const page = await openWith(megabytes(2), 'selectedAny(ALL, data)');
  await page.getByRole('button', { name: 'Copy link' }).click();
  await shown(page, '#shared').toBe('The data is too large for a link.');
  expect(page.url()).not.toContain('#');
});

test('it works by keyboard, at the width of a phone, and in the dark', async () => {
  const page = await openWith(undefined, undefined, { ...PHONE, colorScheme: 'dark' });
  for (const key of ['Tab', 'Tab', 'ArrowDown']) await page.keyboard.press(key);
  await shown(page, '#after').toContain('"todos"');
  for (const key of ['Tab', 'Tab', 'Tab', 'Tab', 'ControlOrMeta+A', 'Delete'])
    await page.keyboard.press(key);
  await page.keyboard.type("selectFirst(['user', 'name'], data)");
  await shown(page, '#after').toBe('"Ada"');
  expect(await scrollsSideways(page)).toBe(false);
  expect(await page.evaluate(() => getComputedStyle(document.body).color)).toBe(
    'rgb(255, 255, 255)',
  );
});
