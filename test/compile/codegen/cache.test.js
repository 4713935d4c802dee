import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { MAX_LITERALS, MAX_NODES } from '../../../src/compile/codegen/limits.js';
import { freshLibrary } from '../../support/fresh-library.js';
import { generated } from '../../support/generated.js';

const { sources } = generated;
let s;

beforeEach(() => {
  sources.length = 0;
  s = freshLibrary();
});

afterEach(() => {
  vi.unstubAllGlobals();
  generated.rewrite = (source) => source;
  s.configure({ codegen: true });
  globalThis[Symbol.for('specter-ts.settings')].refused = false;
});

const repeat = (times, call) => Array.from({ length: times }, (_, index) => call(index)).at(-1);

function isGenerated(path, data) {
  const before = generated.runs;
  s.transform(path, (value) => value, data);
  return generated.runs > before;
}

describe('a path is compiled only when that repays the cost', () => {
  test('a small path is interpreted for thousands of calls, and then generated once', () => {
    expect(repeat(5000, () => isGenerated(['a', s.ALL], { a: [1] }))).toBe(false);
    expect(repeat(50_000, () => isGenerated(['a', s.ALL], { a: [1] }))).toBe(true);
    expect(sources).toHaveLength(1);
  });

  const numbers = Array.from({ length: 100_000 }, (_, index) => index);
  const pairs = (depth) => (depth ? [pairs(depth - 1), pairs(depth - 1)] : 0);

  test.each([
    ['ALL', () => s.ALL, numbers],
    ['MAP_VALS', () => s.MAP_VALS, { ...numbers }],
    ['find', () => s.find((n) => n < 0), numbers],
    ['walker', () => s.walker((value) => value === 0), [numbers]],
    [
      'recursivePath',
      () =>
        s.recursivePath((self) =>
          s.ifPath(Array.isArray, s.multiPath([0, self], [1, self]), s.STAY),
        ),
      pairs(13),
    ],
  ])('one long scan by %s is enough, named or not', (_, step, data) => {
    for (const path of [[step()], s.path(step())])
      expect([isGenerated(path, data), isGenerated(path, data)]).toEqual([false, true]);
  });

  test.each([2, 3, 5, 10, 20, 30, 33, 40, 100, 1000])(
    'a hot path with %i ids as bare keys soon runs as code for every id',
    (count) => {
      const paths = [
        (call) => ['byId', `id${call % count}`, 'score'],
        (call) => ['byId', `id${call % count}`, 'tags', `tag${call % 7}`],
      ];
      for (const pathAt of paths) {
        repeat(40_000, (call) => isGenerated(pathAt(call), undefined));
        const interpreted = Array.from({ length: count }, (_, call) => call).filter(
          (call) => !isGenerated(pathAt(call), undefined),
        );
        expect(interpreted).toEqual([]);
      }
      expect(sources.length).toBeLessThanOrEqual(4);
    },
  );

  test('a hot path keeps its field names, beside a rare one that differs in a key', () => {
    repeat(30_000, (call) => isGenerated(['ui', call < 3000 ? 'page' : 'filter'], undefined));
    repeat(30_000, () => isGenerated(['ui', 'filter'], undefined));
    expect(sources).toEqual([expect.stringContaining('["filter"]')]);
  });

  test('hundreds of small paths that take turns are never generated', () => {
    const keys = Array.from({ length: 100 }, (_, index) => `key${index}`);
    repeat(3_000_000, (call) => s.setval([keys[call % 97], 'a', 'b', 'c'], undefined, undefined));
    expect(sources).toEqual([]);
  });
});

describe('with eager generation', () => {
  beforeEach(() => s.configure({ codegen: 'eager' }));

  test('a named path keeps its code: its steps are not looked at again', () => {
    let looks = 0;
    generated.rewrite = (source) => source.replace('function fits(path) {', '$& path.looked();');
    const named = Object.assign(s.path('a', s.ALL), { looked: () => looks++ });
    s.select(named, {});
    const first = looks;
    repeat(5, () => [s.select(named, {}), s.selectFirst(named, {})]);
    expect([first > 0, looks - first, sources.length]).toEqual([true, 0, 1]);
  });

  test('paths that are named anew on every call share one shape', () => {
    repeat(5, (id) =>
      expect(
        s.select(
          s.path(s.ALL, (n) => n === id),
          [0, 1, 2, 3, 4],
        ),
      ).toEqual([id]),
    );
    expect(sources).toHaveLength(1);
  });

  test('inline functions and arguments share one shape, and each call uses its own', () => {
    const rows = [0, 1, 2].map((id) => ({ id, tags: [id] }));
    repeat(2, () =>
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
    expect(repeat(2, () => s.select(path, data))).toEqual([1]);
    inner[0] = 'y';
    expect(s.select(path, data)).toEqual([2]);
    path[0] = 'b';
    expect(s.select(path, data)).toEqual([undefined]);
    path.pop();
    expect(s.select(path, data)).toEqual([{ x: 3 }]);
  });

  test('past a number of literal keys, ids become arguments of one compiled path', () => {
    for (let id = 0; id < MAX_LITERALS * 10; id++) {
      expect(s.selectFirst(['byId', `id${id}`], { byId: { [`id${id}`]: id } })).toBe(id);
    }
    expect(sources).toHaveLength(MAX_LITERALS + 1);
    expect(sources.at(-1)).toContain('"byId"');
    expect(sources.at(-1)).not.toMatch(/id\d/);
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
      't00=',
    ]) {
      const result = repeat(2, () => s.setval([key, key], 1, {}));
      expect(Object.entries(result).map(([name, inner]) => [name, Object.entries(inner)])).toEqual([
        [key, [[key, 1]]],
      ]);
    }
    expect(sources).toHaveLength(8);
    expect(globalThis.leak).toBeUndefined();
  });

  test('a key added to Object.prototype later is still not read', () => {
    repeat(2, () => s.select('added', {}));
    Object.defineProperty(Object.prototype, 'added', {
      value: 1,
      enumerable: true,
      configurable: true,
    });
    const results = [s.select('added', {}), repeat(2, () => s.select(s.MAP_VALS, {}))];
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
    expect(repeat(2, () => s.select(outer, { n: 1, next: { n: 2, next: { n: 3 } } }))).toEqual([
      1, 2, 3,
    ]);
  });

  test('the cache starts over when it is full, and results stay right', () => {
    const first = () => s.select('a', { a: 1 });
    first();
    repeat(MAX_NODES / 16, (bits) =>
      s.select(
        [...bits.toString(2)].map((bit) => (+bit ? s.ALL : s.MAP_VALS)),
        null,
      ),
    );
    const before = sources.length;
    expect(first()).toEqual([1]);
    expect(sources).toHaveLength(before + 1);
  });

  test('a syntax error of ours is loud, and does not end code generation', () => {
    generated.rewrite = (source) => `${source} }{`;
    expect(() => s.select('a', {})).toThrow(SyntaxError);
    generated.rewrite = (source) => source;
    expect(isGenerated('a', {})).toBe(true);
  });

  test.each([EvalError, TypeError, Error])(
    'after one refusal by %o there is no second attempt',
    (Refusal) => {
      const refuse = vi.fn(function () {
        throw new Refusal('refused');
      });
      vi.stubGlobal('Function', refuse);
      expect(s.select('a', { a: 1 })).toEqual([1]);
      s.configure({ codegen: 'eager' });
      expect(s.setval('b', 2, {})).toEqual({ b: 2 });
      expect(refuse).toHaveBeenCalledTimes(1);
    },
  );

  test('configure stops attempts, and code that is there, whenever it is called', () => {
    const paths = ['a', s.path('a')];
    const engines = () => paths.map((path) => isGenerated(path, {}));
    expect(engines()).toEqual([true, true]);
    s.configure({ codegen: false });
    s.configure({});
    expect([...engines(), isGenerated('b', {})]).toEqual([false, false, false]);
    s.configure({ codegen: true });
    expect([...engines(), isGenerated('b', {})]).toEqual([true, true, false]);
  });

  test('explain shows the steps and the indented source that would run, and compiles nothing', () => {
    const path = ['todos', s.find((todo) => todo.done), ['title']];
    const text = s.explain(path);
    expect(sources).toEqual([]);
    expect(text).toContain('keypath("todos")\n  find\n    pred\n  [\n    keypath("title")\n  ]');
    expect(text).toContain(
      '\n  for (let index = 0; index < value.length; index++) {\n    const item =',
    );
    s.transform(path, String, {});
    expect(text).toContain(sources[0].split('\n').slice(2).join('\n'));
    expect(s.explain(Array(200).fill('a'))).toContain('always interpreted');
    expect(() => s.explain(['a', undefined])).toThrow(/Step 2/);
  });
});
