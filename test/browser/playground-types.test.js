import { expect, test } from 'vitest';
import { editor, paste, shown, usePlayground } from './playground.js';

const { address, open, openWith, problems } = usePlayground();

const TODOS = '{ "todos": [{ "id": 1, "title": "Write" }, { "id": 2, "due": "soon" }] }';

test('keys complete inside a path while it is typed, and follow the data', async () => {
  const page = await openWith(TODOS, ' ');
  await page.keyboard.type("select(['todos', ALL, '");
  await shown(page, '.cm-completionLabel').toBe('due id title');
  await page.locator('.cm-completionLabel', { hasText: 'title' }).click();
  await shown(page, '#call').toBe("select(['todos', ALL, 'title'])");
  await shown(page, '#types').toBe('Result type: (string | undefined)[]');
  await paste(page, 'data', '{ "todos": [{ "title": 1 }] }');
  await shown(page, '#types').toBe('Result type: number[]');
});

test('a wrong key is underlined with its message, and the call still runs', async () => {
  const page = await openWith(TODOS, "select(['todos', FIRST, 'titel'], data)");
  await shown(page, '.cm-lintRange-error').toBe("'titel'");
  await shown(page, '#types').toContain(`Did you mean '"title"'?`);
  await page.locator('.cm-lintRange-error').hover();
  await shown(page, '.cm-diagnosticText').toContain(`Did you mean '"title"'?`);
  await shown(page, '#after').toBe('[ undefined ]');
  await paste(page, 'call', "select(['todos', FIRST, 'title'], data)");
  await shown(page, '.cm-lintRange-error').toBe('');
});

test('hovering shows a type, as text', async () => {
  const page = await openWith('[{ "<b>key</b>": 1 }]', 'select([ALL, (row) => true], data)');
  await shown(page, '#types').toContain('<b>key</b>');
  await editor(page, 'call').getByText('row').hover();
  await shown(page, '.hover').toBe('(parameter) row: { "<b>key</b>": number; }');
  expect(await page.locator('main b').count()).toBe(0);
});

/** A playground whose compiler arrives only when `answer` says how. */
async function openWithoutCompiler() {
  const page = await open(address(''));
  const request = new Promise((resolve) => void page.route('**/types.js', resolve));
  await page.goto(address('playground/index.html'));
  return { page, route: await request };
}

test('calls run, types and all, before the compiler has loaded', async () => {
  const { page, route } = await openWithoutCompiler();
  await paste(page, 'call', "const key: keyof Data = 'a';\nselectFirst([key, ALL], data as Data)");
  await shown(page, '#after').toBe('"one"');
  await shown(page, '#types').toBe('Loading the types…');
  await route.continue();
  await shown(page, '#types').toBe('Result type: string | undefined');
});

test('if the compiler does not load, the page says so, and tries again at the next edit', async () => {
  const { page, route } = await openWithoutCompiler();
  await route.fulfill({ status: 503 });
  await shown(page, '#types').toBe('The types could not be checked. Calls still run.');
  await page.unrouteAll();
  await paste(page, 'call', "selectedAny('a', data)");
  await shown(page, '#types').toBe('Result type: boolean');
  expect(problems.splice(0).filter((problem) => !problem.includes('503'))).toEqual([]);
});
