// The search that `find`, `findLast`, `upsert`, `beforeMatch` and `afterMatch` share. A condition is
// the path that they test each element with. An element matches if that path matches anything in it.

import type { Builder } from '../../compile/codegen/builder.js';
import { type Code, code } from '../../compile/codegen/code.js';
import type {
  Emitter,
  KindWithEmitter,
  ParsedPath,
  ParsedStep,
  Target,
} from '../../compile/codegen/emitter.js';
import { type Generator, VALUE } from '../../compile/codegen/generator.js';
import { emitTest, isSame } from '../../compile/codegen/snippets.js';
import { identity, passes, solePredicate } from '../../compile/interpreter/subpaths.js';
import { is, isArray } from '../../core/forms.js';
import { editItems, listItems } from '../../core/items.js';
import { writeIndex } from '../../core/keys.js';
import type { RunContext, ValueFn } from '../../core/navigator.js';
import { NONE } from '../../core/none.js';
import { work } from '../../core/work.js';
import { emitFieldsTest, fieldsPredicate } from './fields.js';

export type Condition = readonly unknown[];

/** Returns the index of the element that a search finds, or -1. */
export type Search = (
  elements: readonly unknown[],
  condition: Condition,
  context: RunContext,
) => number;

/** Emits a loop over the elements of the current value, in the order of a search. */
export type SearchLoop = (js: Builder, body: (item: Code, index: Code) => void) => void;

/** Returns a function that tests whether an element matches the condition. */
export const predicateFor = (condition: Condition, context: RunContext): ValueFn =>
  solePredicate(condition) ??
  fieldsPredicate(condition) ??
  ((element) => passes(condition, element, context));

export const indexOfMatch: Search = (elements, condition, context) => {
  const matches = predicateFor(condition, context);
  let index = 0;
  while (index < elements.length && !matches(elements[index])) index++;
  if (__CODEGEN__) work.visits += index;
  return index < elements.length ? index : -1;
};

export const loopForwards: SearchLoop = (js, body) => js.forEach(VALUE, body);

/**
 * Emits a loop over an array that runs the rest of the path on the first match, and returns the
 * result. If no element matches, execution continues after the loop.
 */
export function emitSearch(
  generator: Generator,
  { inner }: ParsedStep,
  next: Target,
  loop: SearchLoop,
): void {
  const { js } = generator;
  const condition = inner as ParsedPath;
  const test = emitFieldsTest(js, condition) ?? emitTest(generator, condition);
  loop(js, (item, index) => {
    js.if(test(item), () => {
      const result = js.const('result', generator.call(next, item));
      const written = code`${isSame(item, result)} ? value : ${writeIndex}(value, ${index}, ${result})`;
      js.return(generator.writing ? written : result);
    });
  });
}

/** Creates the emitter for a kind from `findKind`. */
export const findEmitter =
  (loop: SearchLoop): Emitter =>
  (generator, step, next) =>
    generator.define('find', (js) => {
      js.returnIf(code`!Array.isArray(value)`, generator.callInterpreter(step, next));
      emitSearch(generator, step, next, loop);
      js.return(generator.unmatched);
    });

/** Creates the kind of a navigator that goes to the element that `search` finds. */
export const findKind = (
  name: string,
  search: Search,
  emitter: Emitter | false,
): KindWithEmitter<Condition> => ({
  name,
  innerPath: identity,
  select(data, condition, at, context) {
    const items = isArray(data) ? data : listItems(data, name);
    const index = search(items, condition, context);
    return index < 0 ? NONE : context.next(items[index], at, index);
  },
  transform(data, condition, at, context) {
    const items = isArray(data) ? data : listItems(data, name);
    const index = search(items, condition, context);
    if (index < 0) return data;
    if (!isArray(data)) return editItemAt(data, index, at, context, name);
    const item = data[index];
    const edited = context.next(item, at, index);
    return is(item, edited) ? data : writeIndex(data, index, edited);
  },
  emitter,
  explain: { visits: 'items' },
});

/** Runs the rest of the path on one item of a collection that is not an array. */
function editItemAt(
  data: unknown,
  index: number,
  at: number,
  context: RunContext,
  name: string,
): unknown {
  let position = -1;
  const edit: ValueFn = (item) => {
    position++;
    return position === index ? context.next(item, at, index) : item;
  };
  return editItems(data, edit, name);
}
