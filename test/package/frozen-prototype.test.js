import { expect, test } from 'vitest';
import { runModule } from '../support/commands.js';

test('where Object.prototype is frozen, a key such as toString can still be copied', async () => {
  const source = `import { setval } from 'specter-ts';
    Object.freeze(Object.prototype);
    console.log(JSON.stringify(setval('valueOf', 2, { toString: 1 })));`;
  expect(await runModule(source)).toBe('{"toString":1,"valueOf":2}\n');
});
