// React Native and older apps compile their packages with Babel, often in its loose mode.

import { describe, expect, test } from 'vitest';
import { transformAsync } from '../peers/exports/babel.js';
import { bundle } from '../support/bundle.js';

describe.each([false, true])('compiled to ES5, with loose mode %s', async (loose) => {
  const source = await bundle("export * from 'specter-ts';", {
    conditions: ['react-native'],
    minify: false,
  });
  const { code } = await transformAsync(source, {
    presets: [['@babel/preset-env', { targets: 'ie 11', modules: false, loose }]],
    configFile: false,
  });
  const s = await import(`data:text/javascript,${encodeURIComponent(code)}`);

  test('a PathError can be made and recognised', () => {
    expect(new s.PathError('NO_MATCH', '').code).toBe('NO_MATCH');
    expect(() => s.select(s.ALL, 1)).toThrow(s.PathError);
  });

  test.each([
    ['setting another key', s.setval('n', 1)],
    ['setting a value below it', s.setval(['__proto__', 'n'], 1)],
    ['updating values with MAP_VALS', s.setval([s.MAP_VALS, (value) => value === 0], 1)],
    ['updating entries with ALL', s.setval([s.ALL, s.LAST, (value) => value === 0], 1)],
    ['renaming another key', s.setval(s.mapKey('n'), 'm')],
    ['replacing a submap', s.setval(s.submap(['n']), { n: 1 })],
    ['assigning other fields', s.assign({ n: 1, m: 2 })],
  ])('a key named __proto__ stays an own key after %s', (_, update) => {
    const result = update(JSON.parse('{"__proto__":{"admin":true},"n":0}'));
    expect([result.admin, Object.hasOwn(result, '__proto__')]).toEqual([undefined, true]);
  });

  test('that key can be added, and Maps, Sets and strings work', () => {
    expect(Object.keys(s.setval(['__proto__', 'admin'], true, undefined))).toEqual(['__proto__']);
    const data = new Map([['a', new Set(['a😀'])]]);
    const steps = [s.submap(['a']), s.eachKey('a'), s.subset(['a😀']), s.ALL, s.LAST];
    expect(s.setval(steps, 'b', data)).toEqual(new Map([['a', new Set(['ab'])]]));
  });
});
