import { code } from '../../compile/codegen/code.js';
import type {
  Emitter,
  KindWithEmitter,
  ParsedStep,
  ParsedPath,
  Target,
} from '../../compile/codegen/emitter.js';
import { type Generator, VALUE } from '../../compile/codegen/generator.js';
import { emitTest, isSame } from '../../compile/codegen/snippets.js';
import { identity, passes, solePredicate } from '../../compile/interpreter/subpaths.js';
import { is, isArray } from '../../core/forms.js';
import { editItems, listItems } from '../../core/items.js';
import { writeIndex } from '../../core/keys.js';
import { type RunContext, type ValueFn, createNav } from '../../core/navigator.js';
import { NONE } from '../../core/none.js';
import type { CheckedSteps, ItemArgumentPlaces } from '../../core/types/check.js';
import type { GenericFindOnly, Prop } from '../../core/types/generic.js';
import type { Items } from '../../core/types/items.js';
import type { InlineNav } from '../../core/types/nav.js';
import type { Reads, Unless } from '../../core/types/place.js';
import type { Passing, PropagateFaults } from '../../core/types/walk.js';
import { work } from '../../core/work.js';

declare module '../../core/types/walk.js' {
  interface Rules<From, Arg> {
    find: Unless<PropagateFaults<Items<From>>, Passing<Items<From>, Arg>>;
  }
}

/** Returns the index of the first element in which the path matches something, or -1. */
export function indexOfMatch(
  elements: readonly unknown[],
  path: readonly unknown[],
  context: RunContext,
): number {
  const test = solePredicate(path);
  let index = 0;
  for (; index < elements.length; index++)
    if (test !== undefined ? test(elements[index]) : passes(path, elements[index], context)) break;
  if (__CODEGEN__) work.visits += index;
  return index < elements.length ? index : -1;
}

/**
 * Emits a loop over an array that runs the rest of the path on the first match, and returns the
 * result. If no element matches, execution continues after the loop.
 */
export function emitSearch(generator: Generator, { inner }: ParsedStep, next: Target): void {
  const { js } = generator;
  const test = emitTest(generator, inner as ParsedPath);
  js.forEach(VALUE, (item, index) => {
    js.if(test(item), () => {
      const result = js.const('result', generator.call(next, item));
      const written = code`${isSame(item, result)} ? value : ${writeIndex}(value, ${index}, ${result})`;
      js.return(generator.writing ? written : result);
    });
  });
}

const emit: Emitter = (generator, step, next) =>
  generator.define('find', (js) => {
    js.returnIf(code`!Array.isArray(value)`, generator.callInterpreter(step, next));
    emitSearch(generator, step, next);
    js.return(generator.unmatched);
  });

const kind: KindWithEmitter<readonly unknown[]> = {
  name: 'find',
  innerPath: identity,
  select(data, path, at, context) {
    const items = isArray(data) ? data : listItems(data, 'find');
    const index = indexOfMatch(items, path, context);
    return index < 0 ? NONE : context.next(items[index], at, index);
  },
  transform(data, path, at, context) {
    if (!isArray(data)) return editFirstItem(data, path, at, context);
    const index = indexOfMatch(data, path, context);
    if (index < 0) return data;
    const item = data[index];
    const edited = context.next(item, at, index);
    return is(item, edited) ? data : writeIndex(data, index, edited);
  },
  emitter: __CODEGEN__ && emit,
  explain: { visits: 'items' },
};

function editFirstItem(
  data: unknown,
  path: readonly unknown[],
  at: number,
  context: RunContext,
): unknown {
  let isFound = false;
  let index = -1;
  const edit: ValueFn = (item) => {
    index++;
    if (isFound || !passes(path, item, context)) return item;
    isFound = true;
    return context.next(item, at, index);
  };
  return editItems(data, edit, 'find');
}

/**
 * Goes to the first element in which the path matches something, and stops searching. Writing
 * `NONE` removes that element. To add an element when none matches, use {@link upsert}.
 *
 * @example
 * ```ts
 * const todos = [{ id: 1, done: false }, { id: 2, done: false }];
 * setval([find((todo) => todo.id === 2), 'done'], true, todos); // => [{ id: 1, done: false }, { id: 2, done: true }]
 * select(find('id', predEq(1)), todos); // => [{ id: 1, done: false }]
 * ```
 * @see {@link upsert}, {@link filterer}, {@link at}
 * @group Sequences
 */
export function find<From, const Steps extends readonly unknown[]>(
  ...path: CheckedSteps<ItemArgumentPlaces<From>, Steps>
): InlineNav<'find', Steps, From>;
/** Overload for generic code, where the element type is a type parameter. @hidden */
export function find<From, Result, CallTime = 0>(
  test: (element: Prop<Reads<From>, number>) => Result,
  ...overloadGuard: GenericFindOnly<Prop<Reads<From>, number>, Result, CallTime>
): InlineNav<'find', readonly [(element: Prop<Reads<From>, number>) => unknown], From>;
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- no other type fits both signatures
export function find(...path: any[]): unknown {
  return createNav(kind, path);
}
