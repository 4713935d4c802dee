import type { Next } from '../core/navigator.js';
import { compose } from './compose.js';
import { SHALLOW, checkLevel, nesting, runOutermost } from './nesting.js';

/** A path that may lead back to itself, in an array that stands for it; or a function for one. */
export type Definition = readonly unknown[] | (() => unknown);

/**
 * For each running operation, known by its `collected`: the levels by continuation and definition.
 */
const levels = /* @__PURE__ */ new WeakMap<unknown[], Map<Next, Map<Definition, Next>>>();

function ensure<Key, Value>(
  map: { get(key: Key): Value | undefined; set(key: Key, value: Value): unknown },
  key: Key,
  create: () => Value,
): Value {
  let value = map.get(key);
  if (!value) map.set(key, (value = create()));
  return value;
}

/**
 * Composes a definition when it is first reached, since it may contain itself. Where it does so as
 * its last step, the same closure serves every level.
 */
export function composeLevel(
  next: Next,
  definition: Definition,
  collected: unknown[],
  writing: boolean,
): Next {
  const byNext = ensure(levels, collected, () => new Map<Next, Map<Definition, Next>>());
  const byDefinition = ensure(byNext, next, () => new Map<Definition, Next>());
  return ensure(byDefinition, definition, () => {
    let body: Next | undefined;
    const composeBody = (): Next =>
      compose(
        next,
        typeof definition === 'function' ? definition() : definition,
        collected,
        writing,
      );
    const level: Next = (value) => {
      const { depth } = nesting;
      if (!depth) return runOutermost(level, value);
      if (depth > SHALLOW) checkLevel(depth, value);
      body ??= composeBody();
      nesting.depth = depth + 1;
      const result = body(value);
      nesting.depth = depth;
      return result;
    };
    return level;
  });
}
