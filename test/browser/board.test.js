import { createServer } from 'vite';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { useBrowser } from './session.js';

const { open } = useBrowser();
let server;

// The development server, as `npm run board` starts it, so Redux Toolkit's checks are on.
beforeAll(async () => {
  server = await createServer({
    root: 'docs/examples/board',
    configFile: false,
    logLevel: 'error',
    server: { host: '127.0.0.1', port: 0 },
  });
  await server.listen();
});
afterAll(() => server.close());

async function openBoard() {
  const page = await open(server.resolvedUrls.local[0]);
  await page.locator('.card').first().waitFor({ timeout: 60_000 });
  return page;
}

const boardOf = (page) =>
  page.$$eval('section', (columns) =>
    columns.map((column) =>
      [...column.querySelectorAll('.card')].map((card) =>
        [
          card.querySelector(':checked[type]') ? '[x]' : '[ ]',
          ...[...card.querySelectorAll('.title, .tag')].map((part) => part.textContent),
        ].join(' '),
      ),
    ),
  );

test('add, toggle, move and removing a tag work, and undo and redo retrace them', async () => {
  const page = await openBoard();
  const states = [await boardOf(page)];
  for (const act of [
    () =>
      page
        .getByLabel('New card in Doing')
        .fill('Ship it #urgent')
        .then(() => page.keyboard.press('Enter')),
    () => page.getByRole('checkbox', { name: 'Write the guide' }).check(),
    () => page.getByLabel('Move Fix the login').selectOption('Review'),
    () => page.getByLabel('Remove tag urgent').click(),
  ]) {
    await act();
    states.push(await boardOf(page));
  }
  expect(states[1][1]).toEqual(['[ ] Draw the logo urgent', '[ ] Ship it urgent']);
  expect(states.at(-1)).toEqual([
    ['[x] Write the guide docs'],
    ['[ ] Draw the logo', '[ ] Ship it'],
    ['[x] Set up CI', '[ ] Fix the login bug'],
  ]);

  for (const [name, expected] of [
    ['Undo', states.toReversed()],
    ['Redo', states],
  ]) {
    for (const state of expected.slice(1)) {
      await page.getByRole('button', { name }).click();
      expect(await boardOf(page)).toEqual(state);
    }
    expect(await page.getByRole('button', { name }).isDisabled()).toBe(true);
  }
});

test('a dragged card takes the place of the one that it is dropped on, or ends a column', async () => {
  const page = await openBoard();
  const card = (title) => page.locator('.card', { hasText: title });
  const drag = async (title, target) => {
    await card(title).dragTo(target, { sourcePosition: { x: 4, y: 4 } });
    return (await boardOf(page)).map((cards) =>
      cards.map((text) => text.split(' ').at(text[1] === 'x' ? 1 : 2)),
    );
  };
  expect(await drag('Write', card('Fix'))).toEqual([['Fix', 'Write'], ['Draw'], ['Set']]);
  expect(await drag('Draw', card('Write'))).toEqual([['Fix', 'Draw', 'Write'], [], ['Set']]);
  expect(await drag('Fix', page.getByRole('heading', { name: 'Review' }))).toEqual([
    ['Draw', 'Write'],
    [],
    ['Set', 'Fix'],
  ]);
});

test('editing one card, and undoing that, re-renders no other', async () => {
  const page = await openBoard();
  const renders = () => page.locator('.renders').allTextContents();
  await expect.poll(renders).toEqual(['1', '1', '1', '1']);
  await page.getByRole('checkbox', { name: 'Fix the login' }).check();
  await expect.poll(renders).toEqual(['1', '2', '1', '1']);
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect.poll(renders).toEqual(['1', '3', '1', '1']);
});
