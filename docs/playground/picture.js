// Takes the README's picture of the playground, from the built site.

import { preview } from 'vite';
import { launchChromium } from '../../test/support/chromium.js';

const server = await preview({
  configFile: false,
  build: { outDir: 'site' },
  preview: { host: '127.0.0.1', port: 0 },
});
const browser = await launchChromium();
const page = await browser.newPage({ viewport: { width: 1000, height: 800 } });
await page.goto(`${server.resolvedUrls.local[0]}playground/index.html`);
await page.addStyleTag({ content: 'main .cm-editor { height: 10.5rem }' });
await page.getByLabel('Preset').selectOption('Toggle one todo');
await page.locator('#types[aria-busy=false]', { hasText: 'todos' }).waitFor();

await page.locator('#call').getByText('todo', { exact: true }).last().hover();
await page.locator('.hover').waitFor();
await page.screenshot({ path: 'docs/playground.png' });

await browser.close();
await server.close();
