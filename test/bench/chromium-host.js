import { bundle } from '../support/bundle.js';
import { pageRunning, serve } from '../support/chromium.js';

// These headers give the page a finer clock.
export const ISOLATED = {
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-embedder-policy': 'require-corp',
};

/** Starts a contender, bundled and minified as in an app, in a browser context of its own. */
export const startIn =
  (browser) =>
  async ({ file, conditions = [], ...options }) => {
    const script = await bundle(
      `import contender from './test/bench/contenders/${file}.js';
       import { createRunner } from './test/bench/runner.js';
       globalThis.runner = createRunner(contender, ${JSON.stringify(options)});`,
      { conditions },
    );
    const server = await serve(pageRunning(script), ISOLATED);
    const page = await browser.newPage();
    await page.goto(server.url);
    return {
      ask: (...message) =>
        page.evaluate(([method, name]) => globalThis.runner[method](name), message),
      stop: () => page.close().then(server.close),
    };
  };
