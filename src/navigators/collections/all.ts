import { code } from '../../compile/codegen/code.js';
import type { Emitter, KindWithEmitter, Target } from '../../compile/codegen/emitter.js';
import { type Generator, VALUE } from '../../compile/codegen/generator.js';
import { emitSelectLoop, isSame, itemVisitor } from '../../compile/codegen/snippets.js';
import { formOf, is, isArray, isKeyed } from '../../core/forms.js';
import { editItems, listItems, withItems, withoutNone } from '../../core/items.js';
import { type RunContext, type Visit, createNav } from '../../core/navigator.js';
import { NONE } from '../../core/none.js';
import { predicateAt } from '../../core/steps.js';
import type { Items } from '../../core/types/items.js';
import type { Nav } from '../../core/types/nav.js';
import { work } from '../../core/work.js';

declare module '../../core/types/walk.js' {
  interface Rules<From, Arg> {
    ALL: Items<From>;
  }
}

// In both loops, testing `typeof` first saves V8 a function call to compare each item with `NONE`.

const select: Visit<undefined> = (data, _, at, context) => {
  const items = isArray(data) ? data : listItems(data, 'ALL');
  if (__CODEGEN__) work.visits += items.length;
  const test = predicateAt(at, context);
  if (test) at++;
  for (let index = 0; index < items.length; index++) {
    const item = items[index];
    if ((typeof item === 'symbol' && item === NONE) || (test !== undefined && !test(item)))
      continue;
    const result = context.next(item, at, index);
    if (result !== NONE) return result;
  }
  return NONE;
};

const editEntries = (data: unknown, at: number, context: RunContext): unknown =>
  editItems(data, (entry) => context.next(entry, at), 'ALL');

/**
 * Copies the array only when an item changes. The loop is written out, without a callback, because
 * a recursive path runs it at every level and each extra call would use stack.
 */
const transform: Visit<undefined> = (data, _, at, context) => {
  if (!isArray(data) && isKeyed(data, formOf(data))) return editEntries(data, at, context);
  const items = isArray(data) && data.constructor === Array ? data : listItems(data, 'ALL');
  if (__CODEGEN__) work.visits += items.length;
  const test = predicateAt(at, context);
  if (test) at++;
  let copy: unknown[] | undefined;
  let removes = false;
  for (let index = 0; index < items.length; index++) {
    const item = items[index];
    if (test !== undefined && (typeof item !== 'symbol' || item !== NONE) && !test(item)) continue;
    const edited = item === NONE ? NONE : context.next(item, at, index);
    if (edited === NONE) removes = true;
    else if (is(item, edited)) continue;
    (copy ??= [...items])[index] = edited;
  }
  if (!copy) return data;
  if (removes) copy = withoutNone(copy);
  return items === data ? copy : withItems(data, copy, 'ALL');
};

function emitTransform(generator: Generator, next: Target): void {
  const { js } = generator;
  const visit = itemVisitor(generator, next);
  const copy = js.let('copy', code`undefined`);
  const removes = js.let('removes', code`false`);
  js.forEach(VALUE, (item, index) => {
    const edited = visit(item);
    js.line(code`if (${edited} === ${NONE}) ${removes} = true`);
    js.line(code`else if (${isSame(item, edited)}) continue`);
    js.line(code`(${copy} ??= [...value])[${index}] = ${edited}`);
  });
  js.return(code`${removes} ? ${withoutNone}(${copy}) : (${copy} ?? value)`);
}

const emit: Emitter = (generator, step, next) =>
  generator.define('all', (js) => {
    js.returnIf(
      code`!Array.isArray(value) || value.constructor !== Array`,
      generator.callInterpreter(step, next),
    );
    if (generator.writing) emitTransform(generator, next);
    else emitSelectLoop(generator, 'forEach', next);
  });

const kind: KindWithEmitter<undefined> = {
  name: 'ALL',
  select,
  transform,
  emitter: __CODEGEN__ && emit,
  explain: { visits: 'items' },
};

/**
 * Goes to each element of an array, member of a Set, code point of a string, or `[key, value]`
 * entry of an object or Map. Writing `NONE` removes the item.
 *
 * @example
 * ```ts
 * transform(ALL, (n) => n * 2, [1, 2]); // => [2, 4]
 * select(ALL, { a: 1 }); // => [['a', 1]]
 * ```
 * @see {@link MAP_VALS}
 * @group Collections
 */
export const ALL: Nav<'ALL'> = /* @__PURE__ */ createNav(kind, undefined);
