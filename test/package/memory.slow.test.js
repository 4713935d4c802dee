import { expect, test } from 'vitest';
import { runModule } from '../support/commands.js';

const inNode = async (source) =>
  JSON.parse(
    await runModule(`import * as s from 'specter-ts';${source}`, { flags: ['--expose-gc'] }),
  );

test.each([
  ['at the root', 'key'],
  ['below a key', "['byId', key, 'n']"],
  ['in field names', "s.fieldPath('rows.' + key + '[0]')"],
  ['at several levels', "['k' + (i % 100), 'k' + (Math.floor(i / 100) % 100), key]"],
])('a million distinct keys %s leave under 5 MB behind', async (_, path) => {
  const grown = await inNode(`
    const used = () => (gc(), gc(), process.memoryUsage().heapUsed);
    const before = used();
    for (let i = 0; i < 1e6; i++) {
      const key = 'id' + i;
      s.select(${path}, s.setval(${path}, s.NONE, {}));
    }
    console.log(used() - before);`);
  expect(grown).toBeLessThan(5e6);
});

test('the cache keeps no data, callback or argument alive', async () => {
  const alive = await inNode(`
    s.configure({ codegen: 'eager' });
    function use() {
      const [key, test, members, value] = [{}, () => true, new Set([1]), {}];
      const data = new Map([[key, [[1]]]]);
      for (let i = 0; i < 200; i++) s.setval([s.keypath(key), s.find(test), s.walker((x) => x === 1 && test), members], value, data);
      return [key, test, members, value, data].map((each) => new WeakRef(each));
    }
    const references = use();
    await new Promise((resolve) => setTimeout(resolve, 100));
    gc();
    console.log(references.filter((reference) => reference.deref()).length);`);
  expect(alive).toBe(0);
});

test('a selector keeps matches alive, and no states', async () => {
  const alive = await inNode(`
    import { createPathSelector } from 'specter-ts/redux';
    const selector = createPathSelector((id) => ['byId', id]);
    const references = Array.from({ length: 100 }, (_, id) => {
      const state = { byId: { [id]: { id } } };
      selector(state, id);
      return new WeakRef(state);
    });
    await new Promise((resolve) => setTimeout(resolve, 100));
    gc();
    console.log(references.filter((reference) => reference.deref()).length);
    selector({}, 0);`);
  expect(alive).toBe(0);
});

test('the cache does not keep the texts that its keys were sliced from', async () => {
  const grown = await inNode(`
    s.configure({ codegen: 'eager' });
    const used = () => (gc(), gc(), process.memoryUsage().heapUsed);
    const before = used();
    for (let i = 0; i < 20; i++) s.select([(i + 'x'.repeat(1e6)).slice(0, 30)], new Map());
    console.log(used() - before);`);
  expect(grown).toBeLessThan(3e6);
});

test.each([28, 31, 32, 33])(
  'generated code that hands over to the interpreter under %i arrays holds no memory',
  async (levels) => {
    const grown = await inNode(`
    s.configure({ codegen: 'eager' });
    const data = Array(${levels - 1}).fill().reduce((inner) => [inner], Array.from({ length: 50000 }, (_, n) => n));
    const used = () => (gc(), process.memoryUsage().heapUsed);
    const before = used();
    console.log(s.fold(s.walker((x) => typeof x === 'number'), (_, n) => n === 49999 && used() - before, 0, data));`);
    expect(grown).toBeLessThan(2e6);
  },
);
