import { expect, test } from 'vitest';
import { bundle } from '../support/bundle.js';
import { pageRunning, serve } from '../support/chromium.js';
import { useBrowser } from './session.js';

const { open, problems } = useBrowser();

const script = (setUp) => `
  import { ALL, NONE, configure, select, setval } from 'specter-ts';
  let violations = 0;
  ${setUp}
  const results = new Set();
  for (let call = 0; call < 200_000; call++) {
    results.add(JSON.stringify([select([ALL, 'n'], [{ n: 1 }]), setval([ALL, (n) => n > 1], NONE, [1, 2])]));
  }
  // Reports arrive later, and in order: once the image's has, any before it have too.
  addEventListener('securitypolicyviolation', ({ effectiveDirective }) => {
    if (effectiveDirective === 'img-src') window.outcome = { results: [...results], violations };
    else violations++;
  });
  new Image().src = '/marker.png';`;

const NO_EVAL = "script-src 'self'";
const TRUSTED_TYPES = "require-trusted-types-for 'script'";
const ENFORCED = 'content-security-policy';
const REPORTED = 'content-security-policy-report-only';

test.each([
  ['without unsafe-eval', ENFORCED, NO_EVAL, '', [], 1],
  ['with codegen: false', ENFORCED, NO_EVAL, 'configure({ codegen: false });', [], 0],
  ['with the no-codegen condition', ENFORCED, NO_EVAL, '', ['no-codegen'], 0],
  ['under Trusted Types', ENFORCED, TRUSTED_TYPES, '', [], 1],
  ['under a report-only policy', REPORTED, NO_EVAL, '', [], 2],
  ['under report-only Trusted Types', REPORTED, TRUSTED_TYPES, '', [], 2],
])(
  'two hot paths are right %s, and violations are few',
  async (_, header, policy, setUp, conditions, violations) => {
    const server = await serve(pageRunning(await bundle(script(setUp), { conditions })), {
      [header]: `${policy}; img-src 'none'`,
    });
    const page = await open(server.url);
    await expect
      .poll(() => page.evaluate('window.outcome'), { timeout: 20_000 })
      .toEqual({ results: ['[[1],[1]]'], violations });
    server.close();
    expect(
      problems.splice(0).filter((problem) => !/Content Security Policy|Trusted|404/.test(problem)),
    ).toEqual([]);
  },
);
