import { code } from '../../compile/codegen/code.js';
import type { Emitter, KindWithEmitter, Target } from '../../compile/codegen/emitter.js';
import { type Generator, VALUE } from '../../compile/codegen/generator.js';
import {
  emitSelectLoop,
  hasPlainPrototype,
  isOrdinaryObject,
  isSame,
  itemVisitor,
} from '../../compile/codegen/snippets.js';
import { restorePrototype } from '../../core/copies.js';
import type { Fields } from '../../core/forms.js';
import { type Visit, createNav } from '../../core/navigator.js';
import { NONE } from '../../core/none.js';
import { predicateAt } from '../../core/steps.js';
import type { ValuesAt } from '../../core/types/items.js';
import type { Nav } from '../../core/types/nav.js';
import { loopOverValues } from '../../core/values.js';

declare module '../../core/types/walk.js' {
  interface Rules<From, Arg> {
    MAP_VALS: ValuesAt<From>;
  }
}

function emitTransform(generator: Generator, next: Target): void {
  const { js } = generator;
  const visit = itemVisitor(generator, next);
  const copy = js.let('copy', code`undefined`);
  js.forOwn(VALUE, (item, key) => {
    const edited = visit(item);
    js.line(code`if (${edited} === ${NONE}) delete (${copy} ??= { ...value })[${key}]`);
    js.line(
      code`else if (!(${isSame(item, edited)})) (${copy} ??= { ...value })[${key}] = ${edited}`,
    );
  });
  js.returnIf(code`${copy} === undefined`, VALUE);
  js.return(code`${hasPlainPrototype()} ? ${copy} : ${restorePrototype}(value, ${copy})`);
}

const emit: Emitter = (generator, step, next) =>
  generator.define('mapVals', (js) => {
    js.returnIf(code`!(${isOrdinaryObject()})`, generator.callInterpreter(step, next));
    if (generator.writing) emitTransform(generator, next);
    else emitSelectLoop(generator, 'forOwn', next);
  });

const visit: Visit<undefined> = (data, _, at, context) => {
  const test = predicateAt(at, context);
  return loopOverValues(data, context.writing)(
    data as Fields,
    test ? at + 1 : at,
    context,
    test,
    'MAP_VALS',
  );
};

const kind: KindWithEmitter<undefined> = {
  name: 'MAP_VALS',
  select: visit,
  transform: visit,
  emitter: __CODEGEN__ && emit,
  explain: { visits: 'items' },
};

/**
 * Goes to each value of an object or Map. Writing `NONE` removes the entry.
 *
 * @example
 * ```ts
 * transform(MAP_VALS, (n) => n + 1, { a: 1, b: 2 }); // => { a: 2, b: 3 }
 * ```
 * @see {@link ALL}, {@link MAP_KEYS}, {@link KEYED_VALS}
 * @group Collections
 */
export const MAP_VALS: Nav<'MAP_VALS'> = /* @__PURE__ */ createNav(kind, undefined);
