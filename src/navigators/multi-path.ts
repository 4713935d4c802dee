import { append, code } from '../compile/code.js';
import { compose } from '../compile/compose.js';
import type { Emitter, InlinedKind, Steps } from '../compile/emitter.js';
import { VALUE, unmatched } from '../compile/snippets.js';
import { createNav } from '../core/navigator.js';
import { NONE } from '../core/none.js';
import type { Checked, CheckedSteps, Context, Uninferable } from '../core/types/check.js';
import type { InlineNav } from '../core/types/nav.js';
import type { Walk } from '../core/types/walk.js';

type CheckedBranches<From, Paths> = { [Index in keyof Paths]: Checked<From, Paths[Index]> };

declare module '../core/types/walk.js' {
  interface Rules<From, Arg> {
    multiPath: Arg extends readonly (infer Branch)[] ? Walk<From, Branch> : never;
  }
}

const emit: Emitter = ({ define, emit }, { inner }, next, writing) => {
  const body = code`let x;`;
  for (const path of inner as Steps[]) {
    const result = emit(path, next, writing)(VALUE);
    append(
      body,
      writing
        ? code`if((v=${result})===${NONE})return v;`
        : code`if((x=${result})!==${NONE})return x;`,
    );
  }
  return define(code`${body}return ${unmatched(writing)}`);
};

export const BRANCHES: InlinedKind<readonly unknown[]> = {
  name: 'multiPath',
  nested: true,
  select: (next, paths, collected) => {
    const branches = paths.map((path) => compose(next, path, collected, false));
    return (value) => {
      let result: unknown = NONE;
      for (let at = 0; at < branches.length && result === NONE; at++)
        result = branches[at]?.(value);
      return result;
    };
  },
  transform: (next, paths, collected) => {
    const branches = paths.map((path) => compose(next, path, collected, true));
    return (value) => {
      for (let at = 0; at < branches.length && value !== NONE; at++) value = branches[at]?.(value);
      return value;
    };
  },
  emit: __CODEGEN__ && emit,
};

/**
 * Takes each path in turn. In a transform each sees the edits of those before it. `NONE` does what
 * it does at the end of each path, and once one removes the value itself the rest are skipped.
 *
 * @example
 * ```ts
 * transform(multiPath('a', ['b', ALL]), (n) => n + 1, { a: 1, b: [2] }); // => { a: 2, b: [3] }
 * ```
 * @group Branches
 */
export function multiPath<From, const Paths extends readonly unknown[]>(
  ...paths: CheckedBranches<Context<From>, Paths> | Uninferable<Paths, Context<From>, Context<From>>
): InlineNav<'multiPath', Paths, From> {
  return createNav(BRANCHES, paths);
}

/**
 * Goes to the value itself, then along the path. Writing `NONE` removes the value, and skips the
 * path.
 *
 * @example
 * ```ts
 * select(stayThenContinue(ALL), [1, 2]); // => [[1, 2], 1, 2]
 * ```
 * @group Branches
 */
export function stayThenContinue<From, const Steps extends readonly unknown[]>(
  ...path: CheckedSteps<Context<From>, Steps>
): InlineNav<'multiPath', [[], Steps], From> {
  return createNav(BRANCHES, [[], path]);
}

/**
 * Goes along the path, then to the value itself, which shows the edits made on the way. Writing
 * `NONE` removes each match in turn.
 *
 * @example
 * ```ts
 * select(continueThenStay(ALL), [1, 2]); // => [1, 2, [1, 2]]
 * ```
 * @group Branches
 */
export function continueThenStay<From, const Steps extends readonly unknown[]>(
  ...path: CheckedSteps<Context<From>, Steps>
): InlineNav<'multiPath', [Steps, []], From> {
  return createNav(BRANCHES, [path, []]);
}
