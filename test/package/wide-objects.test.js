import { expect, test } from 'vitest';
import { runModule } from '../support/commands.js';

test("copies of a wide object from a server do not stay V8's slow dictionaries", async () => {
  const source = `import { setFlagsFromString } from 'node:v8';
    import { runInThisContext } from 'node:vm';
    import { setval } from 'specter-ts';
    setFlagsFromString('--allow-natives-syntax');
    const isFast = runInThisContext('(object) => %HasFastProperties(object)');
    const fields = Array.from({ length: 40 }, (_, index) => '"field' + index + '":0');
    let state = JSON.parse('{"row":{' + fields + '}}');
    for (let count = 1; count <= 30; count++) state = setval(['row', 'field1'], count, state);
    console.log(isFast(state.row), state.row.field1);`;
  expect(await runModule(source)).toBe('true 30\n');
});
