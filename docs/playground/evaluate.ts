import * as library from 'specter-ts';
import { CallSyntaxError, type Program, type Scope, compile } from './compile.js';
import { parseJson } from './json.js';
import { containersIn, isContainer, linesOf } from './lines.js';
import { placesOfMatches } from './matches.js';
import { ARITY, WRITING } from './operations.js';
import type { Input, Mark, Output } from './protocol.js';

type Call = (...args: unknown[]) => unknown;

// What the user types has no types.
const untyped = library as unknown as Record<keyof typeof library, Call>;

const describe = (error: unknown): string =>
  error instanceof library.PathError ? `PathError ${error.code}: ${error.message}` : String(error);

interface Run {
  result: unknown;
  /** Of the first operation, which is the one whose path is shown. */
  path?: unknown;
  isWriting?: boolean;
}

function run(program: Program, data: unknown, replaced: Partial<typeof untyped> = {}): Run {
  const used: Omit<Run, 'result'> = {};
  const names = { ...untyped, ...replaced };
  const scope: Scope = { ...names, data };
  for (const name of ARITY.keys() as Iterable<keyof typeof names>) {
    scope[name] = (path: unknown, ...rest: unknown[]): unknown => {
      used.path ??= path;
      used.isWriting ??= name in WRITING;
      return names[name](path, ...rest);
    };
  }
  const returned = program(scope);
  return { result: typeof returned === 'function' ? (returned as Call)(data) : returned, ...used };
}

/** A terminal selects nothing, so to find where one stands, the path is made again without. */
const WITHOUT_TERMINALS: Partial<typeof untyped> = {
  terminal: () => library.STAY,
  terminalVal: () => library.STAY,
  multiTransform: (path, ...data) =>
    untyped.transform(path, (...match: unknown[]) => match.at(-1), ...data),
};

function runCall(call: string, data: unknown): Output {
  const program = compile(call);
  const { result, path, isWriting } = run(program, data);
  const [old, fresh] = [containersIn(data), containersIn(result)];
  const sharing = (value: unknown): Mark[] => {
    if (old.has(value) && fresh.has(value)) return ['shared'];
    return isContainer(value) && isWriting !== false ? ['copied'] : [];
  };
  const after = linesOf(result, sharing);
  const shownPath = call.includes('terminal') ? run(program, data, WITHOUT_TERMINALS).path : path;
  const located = shownPath === undefined ? [] : untyped.locate(shownPath, data);
  const matches = placesOfMatches(data, located as library.Located<unknown>[]);
  return {
    before: linesOf(data, (value, place) => [
      ...(matches.has(place) ? ['match' as const] : []),
      ...sharing(value),
    ]),
    after,
    counts: shownPath === undefined ? '' : String(untyped.explain(shownPath, data)),
    explanation: path === undefined ? 'This call has no path.' : String(untyped.explain(path)),
  };
}

export function evaluate({ data, call }: Input): Output {
  let parsed: unknown;
  try {
    parsed = parseJson(data);
  } catch (error) {
    return { error: `The data is not valid JSON. ${describe(error)}` };
  }
  if (!call.trim()) return { error: 'Write a call, such as select([ALL], data).' };
  try {
    return runCall(call, parsed);
  } catch (error) {
    return { error: error instanceof CallSyntaxError ? error.message : describe(error) };
  }
}
