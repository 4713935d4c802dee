import { expect, test } from 'vitest';
import { bundle } from '../support/bundle.js';
import { pageRunning, serve } from '../support/chromium.js';
import { useBrowser } from './session.js';

const { open, problems } = useBrowser();

const script = (setUp) => `
  import { ALL, NONE, configure, select, setval } from 'specter-ts';
  let violations = 0;
  addEventListener('securitypolicyviolation', () => violations++);
  ${setUp}
  const results = new Set();
  for (let call = 0; call < 1000; call++) {
    results.add(JSON.stringify([select([ALL, 'n'], [{ n: 1 }]), setval([ALL, (n) => n > 1], NONE, [1, 2])]));
  }
  // Reports arrive in order, so once this one has, any before it have too.
  addEventListener('securitypolicyviolation', ({ effectiveDirective }) => {
    if (effectiveDirective === 'img-src') window.outcome = { results: [...results], violations: violations - 1 };
  });
  new Image().src = '/marker.png';`;

test.each([
  ['by default', '', [], 1],
  ['with codegen: false', 'configure({ codegen: false });', [], 0],
  ['with the no-codegen condition', '', ['no-codegen'], 0],
])(
  'without unsafe-eval, hot paths are right %s, and violations are few',
  async (_, setUp, conditions, violations) => {
    const server = await serve(pageRunning(await bundle(script(setUp), { conditions })), {
      'content-security-policy': "script-src 'self'; img-src 'none'",
    });
    const page = await open(server.url);
    await expect
      .poll(() => page.evaluate('window.outcome'), { timeout: 10_000 })
      .toEqual({ results: ['[[1],[1]]'], violations });
    server.close();
    expect(
      problems.splice(0).filter((problem) => !problem.includes('Content Security Policy')),
    ).toEqual([]);
  },
);
