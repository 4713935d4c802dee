import { existsSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, test } from 'vitest';
import { filesIn, read } from '../support/sources.js';
import { useBrowser } from './session.js';
import { PHONE, scrollsSideways, useSite } from './site.js';

const { open } = useBrowser();
const address = useSite();

test('search finds MAP_VALS, whose page links to the playground', async () => {
  const page = await open(address(''));
  await page.getByRole('button', { name: 'Search' }).click();
  await page.locator('#tsd-search-input').pressSequentially('MAP_VALS', { delay: 50 });
  await page.locator('#tsd-search-results a[href*="MAP_VALS"]').first().click();
  await page.waitForURL(/MAP_VALS/);
  expect(await page.locator('.col-content').innerText()).toContain(
    'Goes to each value of an object or Map',
  );
  await page.getByRole('link', { name: 'Playground', exact: true }).click();
  await expect
    .poll(() => page.locator('#after').innerText(), { timeout: 10_000 })
    .toContain('"four"');
});

test.each(['', 'functions/specter-ts.transform.html', 'documents/Cheat_sheet.html'])(
  'the page "%s" fits a phone',
  async (name) => {
    expect(await scrollsSideways(await open(address(name), PHONE))).toBe(false);
  },
);

test("an operation's page describes its parameters and result, and a navigator's lists none", async () => {
  const contentOf = async (name) =>
    (await open(address(`functions/specter-ts.${name}.html`))).locator('.col-content');
  const sectionsOf = async (content) =>
    (await content.getByRole('heading').allInnerTexts())
      .join('\n')
      .match(/Type Parameters|Parameters|Returns|Example/g);

  const operation = await contentOf('transform');
  const text = await operation.innerText();
  for (const words of ['Where to go', 'and then the match', 'never changed', 'the same reference'])
    expect(text).toContain(words);
  expect(await sectionsOf(operation)).toEqual(['Parameters', 'Returns', 'Example']);
  expect(await (await contentOf('find')).innerText()).not.toMatch(/Parameters|Returns/);
});

test.each([
  ['find', 'upsert'],
  ['keypath', 'must'],
  ['setElem', 'contains'],
])('the pages of %s and %s link to each other', (...names) => {
  for (const [from, to] of [names, names.toReversed()])
    expect(read(`site/functions/specter-ts.${from}.html`)).toContain(
      `href="specter-ts.${to}.html"`,
    );
});

test.each([{}, PHONE])('no result of an example is wrapped, with %j', async (options) => {
  const page = await open(address('functions/specter-ts.locate.html'), options);
  const result = page.locator('pre span', { hasText: '// =>' });
  expect(await result.evaluate((span) => span.getClientRects().length)).toBe(1);
});

test("a guide's example opens in the playground", async () => {
  const page = await open(address('documents/Getting_started.html'));
  await page.getByRole('link', { name: 'Open in playground' }).first().click();
  await page.getByRole('button', { name: 'Run it' }).click();
  await expect
    .poll(() => page.locator('#after').innerText(), { timeout: 10_000 })
    .toMatch(/"Write"\s+"Edit"/);
});

test('every link within the site leads to a page, and to its anchor', () => {
  const broken = filesIn('site', /\.html$/).flatMap((file) =>
    [...read(file).matchAll(/ (?:href|src)="(?!https?:|data:)([^"#?]*)[^"#]*#?([^"]*)"/g)]
      .filter(([, link, anchor]) => {
        const target = link
          ? posix.join(posix.dirname(file), decodeURIComponent(link).replace(/\/$/, '/index.html'))
          : file;
        return (
          link.startsWith('/') ||
          !existsSync(target) ||
          (anchor && !anchor.startsWith('data=') && !read(target).includes(`id="${anchor}"`))
        );
      })
      .map(([link]) => `${file}:${link}`),
  );
  expect(broken).toEqual([]);
});

test('every guide is in the site and in the README, and the reference shows no internal type', () => {
  const guides = filesIn('docs', /^docs\/[\w-]+\.md$/);
  const pages = [...guides, ...filesIn('docs/internals', /\.md$/), 'CONTRIBUTING.md'];
  expect(filesIn('site/documents', /\.html$/)).toHaveLength(pages.length);
  expect(guides.filter((guide) => !read('README.md').includes(`(${guide})`))).toEqual([]);
  expect(
    filesIn('site', /(functions|variables|types|interfaces)\/.*html$/).filter((file) =>
      />(Deferred|Checked\w*|InlineNav|NoState|Place)</.test(read(file)),
    ),
  ).toEqual([]);
});
