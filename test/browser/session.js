import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { launchChromium } from '../support/chromium.js';

/**
 * Gives a test file a way to open pages. A test fails if its pages log an error or a warning, unless
 * it takes those from `problems` itself. Requests that would leave the page's own server are refused.
 */
export function useBrowser() {
  let browser;
  const problems = [];

  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser.close());
  afterEach(async () => {
    for (const context of browser.contexts()) await context.close();
    expect(problems.splice(0)).toEqual([]);
  });

  async function open(url, options = {}) {
    const page = await browser.newPage(options);
    page.setDefaultTimeout(10_000);
    page.on(
      'console',
      (message) => ['error', 'warning'].includes(message.type()) && problems.push(message.text()),
    );
    page.on('pageerror', (error) => problems.push(String(error)));
    await page.route(
      (address) => address.protocol.startsWith('http') && address.origin !== new URL(url).origin,
      (route) => (problems.push(`Requested ${route.request().url()}`), route.abort()),
    );
    await page.goto(url);
    return page;
  }

  return { open, problems };
}
