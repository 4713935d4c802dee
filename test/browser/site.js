import { preview } from 'vite';
import { afterAll, beforeAll } from 'vitest';

/** Serves the built site under a sub-path, as GitHub Pages does. Gives the address of a page. */
export function useSite() {
  let server;
  beforeAll(async () => {
    server = await preview({
      configFile: false,
      appType: 'mpa',
      base: '/specter-ts/',
      build: { outDir: 'site' },
      preview: { host: '127.0.0.1', port: 0 },
    });
  });
  afterAll(() => server.close());
  return (page) => server.resolvedUrls.local[0] + page;
}

export const PHONE = { viewport: { width: 375, height: 700 } };

export const scrollsSideways = (page) =>
  page.evaluate(() => document.documentElement.scrollWidth > innerWidth);
