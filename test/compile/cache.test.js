import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { HOT_CALLS, MAX_LITERALS, MAX_NODES } from '../../src/compile/limits.js';

const NativeFunction = Function;
let sources;
let s;

/** A fresh copy of the library, with an empty cache, whose generated sources are kept. */
beforeEach(async () => {
  sources = [];
  vi.resetModules();
  s = await import('../../src/index.js');
  vi.stubGlobal('Function', function (...args) {
    sources.push(args.at(-1));
    return new NativeFunction(...args);
  });
});

afterEach(() => {
  vi.unstubAllGlobals();
  Object.assign(globalThis[Symbol.for('specter-ts.settings')], { disabled: false, refused: false });
});

const heat = (call) => Array.from({ length: HOT_CALLS }, (_, index) => call(index)).at(-1);

/** Whether the innermost frames that call the transform function are generated. */
const answeredByGeneratedCode = (path, data) => {
  let stack;
  s.transform(path, (value) => ((stack = new Error().stack), value), data);
  return stack.split('\n')[2].includes('eval at');
};

test('code is generated once, and only when a shape has proved hot', () => {
  for (let call = 1; call < HOT_CALLS; call++)
    expect(answeredByGeneratedCode(['a', s.ALL], { a: [1] })).toBe(false);
  expect(sources).toEqual([]);
  expect(heat(() => answeredByGeneratedCode(['a', s.ALL], { a: [1] }))).toBe(true);
  expect(sources).toHaveLength(1);
});

test('inline functions and arguments share one shape, and each call uses its own', () => {
  const rows = [0, 1, 2].map((id) => ({ id, tags: [id] }));
  heat(() =>
    rows.forEach(({ id }) => {
      expect(
        s.select([s.find((row) => row.id === id), s.must('tags'), s.at(-1), new Set([id])], rows),
      ).toEqual([id]);
    }),
  );
  expect(sources).toHaveLength(1);
});

test('a path array that is changed between calls means its new steps', () => {
  const data = { a: { x: 1, y: 2 }, b: { x: 3 } };
  const inner = ['x'];
  const path = ['a', inner];
  expect(heat(() => s.select(path, data))).toEqual([1]);
  inner[0] = 'y';
  expect(s.select(path, data)).toEqual([2]);
  path[0] = 'b';
  expect(s.select(path, data)).toEqual([undefined]);
  path.pop();
  expect(s.select(path, data)).toEqual([{ x: 3 }]);
});

test('past a number of literal keys, ids become arguments of one traversal', () => {
  for (let id = 0; id < MAX_LITERALS + 10 * HOT_CALLS; id++) {
    expect(s.selectFirst(['byId', `id${id}`], { byId: { [`id${id}`]: id } })).toBe(id);
  }
  expect(sources).toHaveLength(1);
  expect(sources[0]).toContain('"byId"');
  expect(sources[0]).not.toMatch(/id\d/);
});

test('the cache starts over when it is full, and results stay right', () => {
  const [cold, hot] = [() => s.select('a', { a: 1 }), () => s.select('b', { b: 2 })];
  heat(cold);
  heat(hot);
  for (let bits = 0; bits < MAX_NODES; bits++)
    s.select(
      [...bits.toString(2)].map((bit) => (+bit ? s.ALL : s.MAP_VALS)),
      null,
    );
  expect(heat(cold)).toEqual([1]);
  expect(sources).toHaveLength(3);
});

test('keys stay text in generated code', () => {
  for (const key of [
    '"];globalThis.leak=1;//',
    '\\',
    '`${globalThis.leak=1}`',
    '\u2028',
    '\ud800',
    '*/',
    '__proto__',
  ]) {
    const result = heat(() => s.setval([key, key], 1, {}));
    expect(Object.entries(result).map(([name, inner]) => [name, Object.entries(inner)])).toEqual([
      [key, [[key, 1]]],
    ]);
  }
  expect(sources).toHaveLength(7);
  expect(globalThis.leak).toBeUndefined();
});

test('a key added to Object.prototype later is still not read', () => {
  heat(() => s.select('added', {}));
  Object.defineProperty(Object.prototype, 'added', {
    value: 1,
    enumerable: true,
    configurable: true,
  });
  const results = [s.select('added', {}), heat(() => s.select(s.MAP_VALS, {}))];
  delete Object.prototype.added;
  expect(results).toEqual([[undefined], []]);
});

test('a self that belongs to an outer recursion keeps its meaning when hot', () => {
  const outer = s.recursivePath((again) =>
    s.multiPath(
      s.must('n'),
      s.recursivePath(() => [s.must('next'), again]),
    ),
  );
  expect(heat(() => s.select(outer, { n: 1, next: { n: 2, next: { n: 3 } } }))).toEqual([1, 2, 3]);
});

test('after one refusal there is no second attempt, whatever is configured', () => {
  const refuse = vi.fn(function () {
    throw new EvalError('refused');
  });
  vi.stubGlobal('Function', refuse);
  expect(heat(() => s.select('a', { a: 1 }))).toEqual([1]);
  s.configure({ codegen: true });
  expect(heat(() => s.setval('b', 2, {}))).toEqual({ b: 2 });
  expect(refuse).toHaveBeenCalledTimes(1);
});

test('configure stops attempts, and code that is there, whenever it is called', () => {
  heat(() => answeredByGeneratedCode('a', {}));
  s.configure({ codegen: false });
  s.configure({});
  expect(answeredByGeneratedCode('a', {})).toBe(false);
  heat(() => s.select('b', {}));
  expect(sources).toHaveLength(1);
  s.configure({ codegen: true });
  expect(answeredByGeneratedCode('a', {})).toBe(true);
});

test.each([[undefined], [{ codegen: 'no' }], [{ codeGen: false }]])(
  'configure refuses %j',
  (options) => {
    expect(() => s.configure(options)).toThrow(
      expect.objectContaining({ code: 'INVALID_ARGUMENT' }),
    );
  },
);

test('explain shows the steps and the source that would run, and compiles nothing', () => {
  const path = ['todos', s.find((todo) => todo.done), ['title']];
  const text = heat(() => s.explain(path));
  expect(sources).toEqual([]);
  expect(text).toContain('keypath("todos")\n  find\n    pred\n  [\n    keypath("title")\n  ]');
  heat(() => s.transform(path, String, {}));
  expect(text).toContain(sources[0].split('\n').slice(1).join('\n'));
  expect(s.explain(Array(200).fill('a'))).toContain('always runs on closures');
  expect(() => s.explain(['a', undefined])).toThrow(/Step 2/);
});
