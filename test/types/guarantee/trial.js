// Compiles drawn calls in one go, runs those that compile, and gathers the ones that break a type.

import { transform } from 'esbuild';
import { Immer, enableMapSet } from 'immer';
import * as main from 'specter-ts';
import * as immer from 'specter-ts/immer';
import * as redux from 'specter-ts/redux';
import { runCompiler } from '../../support/commands.js';
import { scratchProject } from '../../support/scratch.js';
import { randomFrom } from './random.js';
import { DECLARATIONS, ENUMS, Point, instantiate, isValid, print, sourceOf } from './shapes.js';

enableMapSet();

export const ENTRIES = { 'specter-ts': main, 'specter-ts/immer': immer, 'specter-ts/redux': redux };

const FLAGS = { noUncheckedIndexedAccess: true, exactOptionalPropertyTypes: true };
const CALLS_IN_A_FILE = 250;
const STATES_FOR_A_CALL = 12;

const PRELUDE = [
  ...Object.entries(ENTRIES).map(
    ([name, exports]) => `import { ${Object.keys(exports)} } from '${name}';`,
  ),
  DECLARATIONS,
  'declare function claim<Type>(type: number, value: Type): void;',
  'declare function make<Type>(type: number): Type;',
  'declare function guard<Type>(type: number): (value: unknown) => value is Type;',
  'declare function onDraft<State>(state: State, recipe: (draft: State) => void): State;',
  'declare function reduce<State>(state: State, reducer: (state: NoInfer<State>, action: { type: string; payload: undefined }) => NoInfer<State>): State;',
  'declare function index(): number; declare function id(): string; declare function coin(): boolean;',
].join(' ');

const functionOf = ({ state, source }) =>
  `() => { type State = ${print(state)}; return (state: State) => ${source}; }`;

/** The first error of each call that has one, by its position. */
async function errorsIn(calls, name) {
  const files = {};
  for (let start = 0; start < calls.length; start += CALLS_IN_A_FILE) {
    const lines = calls
      .slice(start, start + CALLS_IN_A_FILE)
      .map((call) => `void (${functionOf(call)});`);
    files[`from${start}.ts`] = [PRELUDE, ...lines].join('\n');
  }
  const folder = scratchProject(name, files, FLAGS);
  const report = await runCompiler('typescript-7', ['--pretty', 'false', '-p', folder]).catch(
    ({ message }) => message,
  );
  const found = [...report.matchAll(/from(\d+)\.ts\((\d+),\d+\): (.*(?:\n .*)*)/g)];
  if (
    found.some(([, , line, text]) => line === '1' || /^error TS1\d{3}:/.test(text)) ||
    (report && !found.length)
  )
    throw new Error(`The calls are not well formed:\n${report.slice(0, 2000)}`);
  return new Map(
    found.reverse().map(([, start, line, text]) => [Number(start) + Number(line) - 2, text]),
  );
}

class Violation extends Error {}

function helpersFor(types, random) {
  const host = new Immer({ autoFreeze: false });
  return {
    Point,
    ...ENUMS,
    claim(type, value) {
      if (!isValid(types[type], value))
        throw new Violation(`${sourceOf(value)} is no ${print(types[type])}`);
    },
    make: (type) => instantiate(types[type], random),
    guard: (type) => (value) => isValid(types[type], value),
    onDraft: (state, recipe) =>
      Object(state) === state && !(state instanceof Point) ? host.produce(state, recipe) : state,
    reduce: (state, reducer) => reducer(state, { type: 'act' }),
    index: () => random.int(4),
    id: () => random.pick(['a', 'b', 'z']),
    coin: () => random.chance(60),
  };
}

/** What goes wrong in a call on some states of its type, if anything does. */
function violationIn(run, type, random) {
  for (let count = 0; count < STATES_FOR_A_CALL; count++) {
    const state = instantiate(type, random);
    try {
      run(state);
    } catch (error) {
      if (!(error instanceof main.PathError)) return `on ${sourceOf(state)}: ${error.message}`;
    }
  }
  return undefined;
}

/** `draw` is `drawCalls` or `drawCorrectCalls`. */
export async function runTrial(draw, seed, count) {
  const random = randomFrom(seed);
  const { calls, types } = draw(random, count);
  const errors = await errorsIn(calls, `guarantee-${draw.name}-${seed}`);
  const compiled = calls.filter((_, at) => !errors.has(at));
  const { code } = await transform(`[${compiled.map(functionOf).join(',\n')}]`, { loader: 'ts' });
  const scope = Object.assign(helpersFor(types, random), ...Object.values(ENTRIES));
  const functions = new Function(...Object.keys(scope), `return ${code}`)(...Object.values(scope));
  const violations = compiled.flatMap(({ state, source }, at) => {
    const found = violationIn(functions[at](), state, random);
    return found ? [`State = ${print(state)}\n${source}\n${found}`] : [];
  });
  return { calls, errors, compiled, violations };
}
