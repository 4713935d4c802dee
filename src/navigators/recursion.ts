import { type Code, append, code } from '../compile/code.js';
import type { Call, Emitter, InlinedKind, Step, Steps } from '../compile/emitter.js';
import { SHALLOW, nesting, runOutermost } from '../compile/nesting.js';
import { type Definition, composeLevel } from '../compile/recursion.js';
import { VALUE } from '../compile/snippets.js';
import { checkSteps } from '../compile/subpaths.js';
import { requireFunction } from '../core/errors.js';
import { type Kind, type Link, createNav } from '../core/navigator.js';
import type { Checked, Context } from '../core/types/check.js';
import type { Guess } from '../core/types/guess.js';
import type { AnyPath, InlineNav, Nav, TypedNav } from '../core/types/nav.js';
import type { Fault, Place, Unknown } from '../core/types/place.js';
import type { Walk } from '../core/types/walk.js';

/** A mark for a place where the path starts again. It stands in for what is found from there. */
type Again<At> = At extends Place ? ['again', At] : At;

/**
 * Walks the body from each place where it starts again, until no new one turns up. Collected
 * values make every place new, so after some rounds it settles for `unknown`.
 */
type Fixpoint<From, Body, Seen, Rounds extends unknown[] = [], To = Walk<From, Body>> = [
  Extract<To, Fault>,
] extends [never]
  ? Exclude<Extract<To, ['again', unknown]>[1], Seen> extends infer Next
    ? [Next] extends [never]
      ? Exclude<To, ['again', unknown]>
      : Rounds['length'] extends 12
        ? Unknown<Place>
        : Fixpoint<From | Next, Body, Seen | Next, [...Rounds, Next]>
    : never
  : To;

declare module '../core/types/walk.js' {
  interface Rules<From, Arg> {
    self: Again<From>;
    recursivePath: Fixpoint<From, Arg, From>;
  }
}

/** The recursion whose body is being generated, for its `self` to call. */
let enclosing: { step: Step; next: Call; writing: boolean; self: Call } | undefined;

const emitRecursion: Emitter = ({ define, emit, fallback }, step, next, writing) => {
  // The body calls the function that holds it, so its calls are filled in once that is defined.
  const calls: [site: Code, value: Code][] = [];
  const self: Call = (value) => {
    const site = code``;
    calls.push([site, value]);
    return site;
  };
  const outer = enclosing;
  enclosing = { step, next, writing, self };
  const body = emit(step.inner as Steps, next, writing)(VALUE);
  enclosing = outer;
  // Deep down the closures take over: they watch for cycles, and their stack frames are smaller.
  const level = define(
    code`const d=${nesting}.depth;if(d>${SHALLOW})return ${fallback(step, next, writing)(VALUE)};${nesting}.depth=d+1;const x=${body};${nesting}.depth=d;return x`,
  );
  for (const [site, value] of calls) append(site, level(value));
  return define(
    code`return ${nesting}.depth?${level(VALUE)}:${runOutermost}(v=>${level(VALUE)},v)`,
  );
};

/** Only as the last step of its own body can `self` be the same function again. */
const emitSelf: Emitter = ({ guard }, { arg }, next, writing) => {
  if (enclosing?.next !== next || enclosing.writing !== writing) return undefined;
  guard(code`${arg}===${enclosing.step.arg}`);
  return enclosing.self;
};

const linkChecked: Link<Definition> = (next, body, collected, writing) => {
  // Generated code refuses a bad step in the body at once, so the closures must too.
  checkSteps(body);
  return composeLevel(next, body, collected, writing);
};

const RECURSION: InlinedKind<Definition> = {
  name: 'recursivePath',
  nested: true,
  select: linkChecked,
  transform: linkChecked,
  emit: __CODEGEN__ && emitRecursion,
};

const SELF: InlinedKind<Definition> = {
  name: 'self',
  select: composeLevel,
  transform: composeLevel,
  emit: __CODEGEN__ && emitSelf,
};

const LAZY: Kind<Definition> = { name: 'lazyPath', select: composeLevel, transform: composeLevel };

// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- as in `createNav`
export function recursion<Typed>(define: (self: Nav<'self'>) => unknown): Typed {
  const body: unknown[] = [];
  body[0] = define(createNav(SELF, body));
  return createNav(RECURSION, body);
}

/**
 * Goes along a path that refers to itself as `self`. `NONE` does what it does at the end of that
 * path. Recursion past 2,500 levels, as on a cycle, throws.
 *
 * @example
 * ```ts
 * type Tree = number | Tree[];
 * const tree: Tree[] = [1, [2, [3]]];
 * const LEAVES = recursivePath((self) => ifPath(Array.isArray, [ALL, self], STAY));
 * transform(LEAVES, (n) => n * 10, tree); // => [10, [20, [30]]]
 * ```
 * @group Recursion
 */
export function recursivePath<From, const Steps>(
  define: (self: Nav<'self'>) => Checked<Context<From> | Guess, Steps>,
): InlineNav<'recursivePath', Steps, From | Guess> {
  return recursion(requireFunction('recursivePath', define));
}

/**
 * Goes along a path that is made when it is first needed, so paths can refer to each other. Its
 * types are declared, not checked. `NONE` does what it does at the end of that path.
 *
 * @example
 * ```ts
 * interface Folder { files: string[]; folders: Folder[] }
 * const FILES: TypedNav<Folder, string> = lazyPath(() => multiPath(['files', ALL], SUBFOLDERS));
 * const SUBFOLDERS: TypedNav<Folder, string> = lazyPath(() => ['folders', ALL, FILES]);
 *
 * const root: Folder = { files: ['a'], folders: [{ files: ['b'], folders: [] }] };
 * select(FILES, root); // => ['a', 'b']
 * ```
 * @group Recursion
 */
export function lazyPath<Source = unknown, Focus = unknown>(
  define: () => AnyPath,
): TypedNav<Source, Focus> {
  requireFunction('lazyPath', define);
  let body: [unknown] | undefined;
  return createNav(LAZY, () => (body ??= [define()]));
}
