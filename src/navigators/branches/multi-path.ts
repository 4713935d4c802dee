import { code } from '../../compile/codegen/code.js';
import type { Emitter, KindWithEmitter, ParsedPath } from '../../compile/codegen/emitter.js';
import { VALUE } from '../../compile/codegen/generator.js';
import { identity } from '../../compile/interpreter/subpaths.js';
import { nestedContext, stepsOf } from '../../compile/interpreter/interpret.js';
import { createNav } from '../../core/navigator.js';
import { NONE } from '../../core/none.js';
import type { ArgumentPlaces, ExpectedRestSteps } from '../../core/types/check.js';
import type { InlineNav } from '../../core/types/nav.js';
import type { Walk } from '../../core/types/walk.js';
import type * as check from '../../core/types/check.js';

type CheckedBranches<From, Paths> = { [Index in keyof Paths]: check.Checked<From, Paths[Index]> };

declare module '../../core/types/walk.js' {
  interface Rules<From, Arg> {
    multiPath: Arg extends readonly (infer Branch)[] ? Walk<From, Branch> : never;
  }
}

const emit: Emitter = (generator, { inner }, next) =>
  generator.define('multiPath', (js) => {
    for (const path of inner as ParsedPath[]) {
      const result = js.const('result', generator.call(generator.emit(path, next), VALUE));
      js.returnIf(
        generator.writing ? code`${result} === ${NONE}` : code`${result} !== ${NONE}`,
        result,
      );
      if (generator.writing) js.line(code`value = ${result}`);
    }
    js.return(generator.unmatched);
  });

export const MULTI_PATH: KindWithEmitter<readonly unknown[]> = {
  name: 'multiPath',
  innerPath: identity,
  select(value, paths, at, context) {
    let result: unknown = NONE;
    for (let index = 0; index < paths.length && result === NONE; index++)
      result = nestedContext(stepsOf(paths[index]), at, context).next(value, 0);
    return result;
  },
  transform(value, paths, at, context) {
    for (let index = 0; index < paths.length && value !== NONE; index++)
      value = nestedContext(stepsOf(paths[index]), at, context).next(value, 0);
    return value;
  },
  emitter: __CODEGEN__ && emit,
  explain: { branchLabel: (index) => `branch ${index + 1}` },
};

/**
 * Follows each path in order, starting from the same value. In a transform, each path sees the
 * edits made by the earlier ones. If a path removes the starting value itself with `NONE`, the
 * remaining paths are skipped.
 *
 * @example
 * ```ts
 * transform(multiPath('a', ['b', ALL]), (n) => n + 1, { a: 1, b: [2] }); // => { a: 2, b: [3] }
 * ```
 * @see {@link eachKey}, {@link stayThenContinue}
 * @group Branches
 */
export function multiPath<From, const Paths extends readonly unknown[]>(
  ...paths:
    | CheckedBranches<ArgumentPlaces<From>, Paths>
    | ExpectedRestSteps<Paths, ArgumentPlaces<From>, ArgumentPlaces<From>>
): InlineNav<'multiPath', Paths, From> {
  return createNav(MULTI_PATH, paths);
}
