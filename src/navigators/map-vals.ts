import { code } from '../compile/code.js';
import type { Emitter, InlinedKind } from '../compile/emitter.js';
import { VALUE, isObject, isPlain, visitElement } from '../compile/snippets.js';
import { objectLike } from '../core/copies.js';
import { createNav } from '../core/navigator.js';
import { NONE } from '../core/none.js';
import type { PairsAt, ValueOf } from '../core/types/items.js';
import type { Nav } from '../core/types/nav.js';
import { editValues, visitValues } from '../core/values.js';

declare module '../core/types/walk.js' {
  interface Rules<From, Arg> {
    MAP_VALS: ValueOf<PairsAt<From>>;
  }
}

const emit: Emitter = ({ define, fallback }, step, next, writing) => {
  const loop = code`if(!(${isObject(VALUE)}))return ${fallback(step, next, writing)(VALUE)};let w;for(const k in v)if(${Object.prototype}.hasOwnProperty.call(v,k)){const o=v[k];${visitElement(next, writing)}`;
  return define(
    writing
      ? code`${loop}if(t){w??={...v};if(x===${NONE})delete w[k];else w[k]=x}}return w?${isPlain(VALUE)}?w:${objectLike}(v,w):v`
      : code`${loop}if(t)return x}return ${NONE}`,
  );
};

const kind: InlinedKind<undefined> = {
  name: 'MAP_VALS',
  select: (next) => (data) => visitValues(data, next, 'MAP_VALS'),
  transform: (next) => (data) => editValues(data, next, 'MAP_VALS'),
  emit: __CODEGEN__ && emit,
};

/**
 * Goes to each value of an object or Map. Writing `NONE` removes its key.
 *
 * @example
 * ```ts
 * transform(MAP_VALS, (n) => n + 1, { a: 1, b: 2 }); // => { a: 2, b: 3 }
 * ```
 * @group Collections
 */
export const MAP_VALS: Nav<'MAP_VALS'> = /* @__PURE__ */ createNav(kind, undefined);
