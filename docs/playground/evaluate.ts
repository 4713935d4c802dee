import * as library from 'specter-ts';
import { containersIn, isContainer, linesOf } from './lines.js';
import { type Edit, placesOfMatches } from './matches.js';
import type { Input, Mark, Output } from './protocol.js';

const READING = [
  'select',
  'selectFirst',
  'selectedAny',
  'selectOne',
  'selectExactlyOne',
  'fold',
] as const;
const WRITING = ['transform', 'setval', 'multiTransform', 'replaceIn'] as const;

// What the user types has no types.
const untyped = library as unknown as Record<keyof typeof library, Edit>;

const describe = (error: unknown): string =>
  error instanceof library.PathError ? `PathError ${error.code}: ${error.message}` : String(error);

function runCall(call: string, data: unknown): Output {
  const used: { path?: unknown; isWriting?: boolean; probe?: Edit } = {};
  const scope: Record<string, unknown> = { ...library, data };
  for (const name of [...READING, ...WRITING]) {
    scope[name] = (path: unknown, ...rest: unknown[]): unknown => {
      // The first operation is the one whose path is shown.
      used.path ??= path;
      used.isWriting ??= WRITING.some((each) => each === name);
      return untyped[name](path, ...rest);
    };
  }
  scope.terminal = (edit: Edit) =>
    untyped.terminal((...args: unknown[]) => (used.probe ?? edit)(...args));
  scope.terminalVal = (value: unknown) => (scope.terminal as Edit)(() => value);

  // eslint-disable-next-line @typescript-eslint/no-implied-eval -- running the user's code is the point
  const compiled = new Function(
    ...Object.keys(scope),
    `'use strict'; return (${call.replace(/;\s*$/, '')}\n);`,
  ) as Edit;
  const returned = compiled(...Object.values(scope));
  const result = typeof returned === 'function' ? (returned as Edit)(data) : returned;

  const [old, fresh] = [containersIn(data), containersIn(result)];
  const sharing = (value: unknown): Mark[] => {
    if (old.has(value) && fresh.has(value)) return ['shared'];
    return isContainer(value) && used.isWriting !== false ? ['copied'] : [];
  };
  const after = linesOf(result, sharing);
  const { path } = used;
  const matches =
    path === undefined
      ? new Set()
      : placesOfMatches(data, old, (edit) => untyped.transform(path, (used.probe = edit), data));
  return {
    before: linesOf(data, (value, place) => [
      ...(matches.has(place) ? ['match' as const] : []),
      ...sharing(value),
    ]),
    after,
    explanation: path === undefined ? 'This call has no path.' : String(untyped.explain(path)),
  };
}

export function evaluate({ data, call }: Input): Output {
  let parsed: unknown;
  try {
    // `\s` takes in a byte-order mark, which JSON refuses.
    parsed = JSON.parse(data.replace(/^\s+/, ''));
  } catch (error) {
    return { error: `The data is not valid JSON. ${describe(error)}` };
  }
  if (!call.trim()) return { error: 'Write a call, such as select([ALL], data).' };
  try {
    return runCall(call, parsed);
  } catch (error) {
    return {
      error:
        error instanceof SyntaxError
          ? `The call is not one JavaScript expression. ${describe(error)}`
          : describe(error),
    };
  }
}
