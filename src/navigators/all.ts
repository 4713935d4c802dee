import { code } from '../compile/code.js';
import type { Emitter, InlinedKind } from '../compile/emitter.js';
import { VALUE, visitElement } from '../compile/snippets.js';
import { isArray } from '../core/forms.js';
import { editItems, itemsOf, visitItems } from '../core/items.js';
import { createNav } from '../core/navigator.js';
import { NONE } from '../core/none.js';
import type { Items } from '../core/types/items.js';
import type { Nav } from '../core/types/nav.js';

declare module '../core/types/walk.js' {
  interface Rules<From, Arg> {
    ALL: Items<From>;
  }
}

const emit: Emitter = ({ define, fallback }, step, next, writing) => {
  const loop = code`if(!${isArray}(v)||v.constructor!==${Array})return ${fallback(step, next, writing)(VALUE)};let w,n=0;for(let i=0;i<v.length;i++){const o=v[i];${visitElement(next, writing)}`;
  return define(
    writing
      ? code`${loop}if(t||n){w??=[...v];if(x===${NONE})n++;else w[i-n]=x}}if(n)w.length-=n;return w??v`
      : code`${loop}if(t)return x}return ${NONE}`,
  );
};

const kind: InlinedKind<undefined> = {
  name: 'ALL',
  select: (next) => (data) => visitItems(itemsOf(data, 'ALL'), next),
  transform: (next) => (data) => editItems(data, next, 'ALL'),
  emit: __CODEGEN__ && emit,
};

/**
 * Goes to each element of an array, member of a Set, code point of a string, or `[key, value]`
 * entry of an object or Map. Writing `NONE` removes it.
 *
 * @example
 * ```ts
 * transform(ALL, (n) => n * 2, [1, 2]); // => [2, 4]
 * select(ALL, { a: 1 }); // => [['a', 1]]
 * ```
 * @group Collections
 */
export const ALL: Nav<'ALL'> = /* @__PURE__ */ createNav(kind, undefined);
