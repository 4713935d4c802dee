// The object form of a search, as in `find({ id })`. Each field becomes one filter step, so the rest
// of the library sees an ordinary path.

import type { Builder } from '../../compile/codegen/builder.js';
import { type Code, code } from '../../compile/codegen/code.js';
import type {
  Emitter,
  KindWithEmitter,
  ParsedPath,
  ParsedStep,
} from '../../compile/codegen/emitter.js';
import { keysOf } from '../../core/copies.js';
import { PathError, fail, show } from '../../core/errors.js';
import { type Fields, isArray, isObject, isPlainObject } from '../../core/forms.js';
import { KIND, type Navigator, type Visit, createNav } from '../../core/navigator.js';
import { unmatched } from '../../core/steps.js';

interface Field {
  readonly key: PropertyKey;
  readonly expected: unknown;
}

const hasField = (element: unknown, { key, expected }: Field): boolean =>
  isObject(element) && (element as Fields)[key] === expected;

const visit: Visit<Field> = (value, field, at, context) =>
  hasField(value, field) ? context.next(value, at) : unmatched(value, context);

/** A search does not call this, but tests the field inside its own loop. See `emitFieldsTest`. */
const emit: Emitter = (generator, step, next) => generator.emitInterpreted(step, next);

const FIELD: KindWithEmitter<Field> = {
  name: 'field',
  select: visit,
  transform: visit,
  emitter: __CODEGEN__ && emit,
  explain: { label: ({ key, expected }: Field) => `${String(key)} === ${show(expected)}` },
};

function fieldStep(name: string, key: PropertyKey, expected: unknown): unknown {
  if (isObject(expected) && (isArray(expected) || isPlainObject(expected))) {
    const needed = `a value that === can compare for the field ${show(key)}`;
    const fix = 'To compare the contents of an object or array, use matching(...) or a predicate';
    fail('INVALID_ARGUMENT', name, needed, expected, fix);
  }
  return createNav(FIELD, { key, expected });
}

/**
 * Returns the path that a search tests each element with. That is the arguments themselves, unless
 * they are one object of fields.
 */
export function conditionOf(name: string, args: readonly unknown[]): readonly unknown[] {
  const fields = args[0];
  if (args.length !== 1 || !isPlainObject(fields) || KIND in fields) return args;
  const keys = keysOf(fields);
  if (keys.length === 0) {
    const message = `${name} needs at least one field to compare, but found {}. Pass an object such as { id }.`;
    throw new PathError('INVALID_ARGUMENT', message);
  }
  return keys.map((key) => fieldStep(name, key, fields[key]));
}

const isFieldStep = (step: unknown): step is Navigator =>
  (step as Partial<Navigator>)[KIND] === FIELD;

/**
 * If the condition only compares fields, returns a predicate that does the same. Calling it is much
 * faster than starting the interpreter for each element.
 */
export function fieldsPredicate(
  condition: readonly unknown[],
): ((element: unknown) => boolean) | undefined {
  if (condition.length === 0 || !condition.every(isFieldStep)) return undefined;
  return (element) => {
    for (let at = 0; at < condition.length; at++)
      if (!hasField(element, (condition[at] as Navigator).arg)) return false;
    return true;
  };
}

/**
 * The same shortcut for generated code. `hasField` reads the elements of every search in an app, so
 * V8 cannot specialise it. The generated test only sees the elements of one path.
 */
export function emitFieldsTest(
  js: Builder,
  condition: ParsedPath,
): ((element: Code) => Code) | undefined {
  const steps = condition as ParsedStep[];
  if (steps.length === 0 || !steps.every((step) => step.emitter === emit)) return undefined;
  const fields = steps.map(({ arg }) => ({
    key: js.const('key', code`${arg}.key`),
    expected: js.const('expected', code`${arg}.expected`),
  }));
  return (element) =>
    fields.reduce(
      (test, { key, expected }) => code`${test} && ${element}[${key}] === ${expected}`,
      code`typeof ${element} === 'object' && ${element} !== null`,
    );
}
