import { expect } from 'vitest';
import { useBrowser } from './session.js';
import { useSite } from './site.js';

export const shown = (page, selector) =>
  expect.poll(
    async () =>
      (await page.locator(selector).allTextContents()).join(' ').replace(/\s+/g, ' ').trim(),
    {
      timeout: 30_000,
    },
  );

export const editor = (page, name) => page.locator(`#${name} .cm-content`);

/** Replaces an editor's text, as pasting does. */
export async function paste(page, name, text) {
  await editor(page, name).press('ControlOrMeta+A');
  await editor(page, name).evaluate((content, pasted) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', pasted);
    content.dispatchEvent(new ClipboardEvent('paste', { clipboardData, cancelable: true }));
  }, text);
}

export function usePlayground() {
  const browser = useBrowser();
  const address = useSite();
  async function openWith(data, call, options) {
    const page = await browser.open(address('playground/index.html'), options);
    await shown(page, '#after').not.toBe('');
    if (data) await paste(page, 'data', data);
    if (call) await paste(page, 'call', call);
    return page;
  }
  return { ...browser, address, openWith };
}
