import { expect, test } from 'vitest';
import { PRESETS } from '../../docs/playground/presets.js';
import { useBrowser } from './session.js';
import { PHONE, scrollsSideways, useSite } from './site.js';

const { open } = useBrowser();
const address = useSite();

const shown = (page, id) =>
  expect.poll(async () => (await page.locator(id).textContent()).replace(/\s+/g, ' ').trim(), {
    timeout: 10_000,
  });

async function openWith(data, call, options) {
  const page = await open(address('playground/index.html'), options);
  await shown(page, '#after').not.toBe('');
  if (data) await page.locator('#data').fill(data);
  if (call) await page.locator('#call').fill(call);
  return page;
}

test('it marks matches, copied containers and shared branches, and explains the path', async () => {
  const page = await openWith();
  await shown(page, '#before').toBe(
    '{copied "a": [shared "one" ] "b": [copied "four" "five"match ] }',
  );
  await shown(page, '#after').toBe('{copied "a": [shared "one" ] "b": [copied "four" ] }');
  await shown(page, '#explanation').toContain('Steps: MAP_VALS ALL pred');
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
  ['{}', 'select([', /^The call is not one JavaScript expression/],
  ['{}', 'select(EVERY, data)', /EVERY is not defined/],
])('it explains what is wrong with %s and %s', async (data, call, message) => {
  await shown(await openWith(data, call), '#error').toMatch(message);
});

test('code that hangs is stopped, and the next call runs', async () => {
  const page = await openWith('[1]', 'select(() => { for (;;); }, data)');
  await shown(page, '#error').toContain('stopped');
  await page.locator('#call').fill('selectFirst(ALL, data)');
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
  let workers = 0;
  reader.on('worker', () => workers++);
  expect(await reader.locator('#call').inputValue()).toBe('selectFirst(ALL, data)');
  await reader.locator('#data').pressSequentially('  ', { delay: 300 });
  expect([workers, await reader.locator('#after').textContent()]).toEqual([0, '']);
  await reader.getByRole('button', { name: 'Run it' }).click();
  await shown(reader, '#after').toBe('"é&#"');
});

test('it works by keyboard, at the width of a phone, and in the dark', async () => {
  const page = await openWith(undefined, undefined, { ...PHONE, colorScheme: 'dark' });
  for (const key of ['Tab', 'Tab', 'ArrowDown']) await page.keyboard.press(key);
  await shown(page, '#after').toContain('"todos"');
  for (const key of ['Tab', 'Tab', 'Tab', 'ControlOrMeta+A']) await page.keyboard.press(key);
  await page.keyboard.type("selectFirst(['user', 'name'], data)");
  await shown(page, '#after').toBe('"Ada"');
  expect(await scrollsSideways(page)).toBe(false);
  expect(await page.evaluate(() => getComputedStyle(document.body).color)).toBe(
    'rgb(255, 255, 255)',
  );
});
