// Types as data, which can be drawn, printed as TypeScript, instantiated and validated.

export const [NUMBER, STRING, BOOLEAN, NULL, UNDEFINED, POINT, ANY, UNKNOWN] = [
  'number',
  'string',
  'boolean',
  'null',
  'undefined',
  'class',
  'any',
  'unknown',
].map((is) => ({ is }));

export class Point {
  x = 1;
  tags = [];
  double() {
    return this.x * 2;
  }
}

/** The enums as they are at run time. */
export const ENUMS = { Method: { Get: 'get', Put: 'put' }, Level: { Low: 0, High: 1 } };

/** Declares the types that are printed by name. */
export const DECLARATIONS = [
  'declare class Point { x: number; tags: string[]; double(): number }',
  "enum Method { Get = 'get', Put = 'put' }",
  'enum Level { Low, High }',
  "type Email = string & { readonly brand: 'email' };",
  "type Cents = number & { readonly brand: 'cents' };",
].join(' ');

const EMAIL = { ...STRING, name: 'Email' };
const CENTS = { ...NUMBER, name: 'Cents' };

export const literal = (value) => ({ is: 'literal', value });
export const arrayOf = (item) => ({ is: 'array', item });
export const setOf = (item) => ({ is: 'set', item });
export const tupleOf = (...items) => ({ is: 'tuple', items });
export const objectOf = (fields) => ({ is: 'object', fields });

/** Adds a rest element to a tuple, or a `string` index signature to an object. */
const withRest = (type, rest) => ({ ...type, rest });

const enumMembers = (name) =>
  Object.entries(ENUMS[name]).map(([member, value]) => ({
    ...literal(value),
    name: `${name}.${member}`,
  }));

export const membersOf = (type) => (type.is === 'union' ? type.members : [type]);

export function unionOf(...types) {
  const widest = [ANY, UNKNOWN].find((top) => types.includes(top));
  if (widest) return widest;
  const members = new Map(types.flatMap(membersOf).map((member) => [print(member), member]));
  return members.size === 1
    ? [...members.values()][0]
    : { is: 'union', members: [...members.values()] };
}

export const isNullish = ({ is }) => is === 'null' || is === 'undefined';
export const present = (type) => unionOf(...membersOf(type).filter((member) => !isNullish(member)));

export const fieldsOf = (type) =>
  type.is === 'class'
    ? [
        { key: 'x', type: NUMBER },
        { key: 'tags', type: arrayOf(STRING) },
      ]
    : (type.fields ?? []);

/** The type of a field's key: a literal, or the member of an enum. */
export const keyOf = (field) => field.enumMember ?? literal(field.key);

/** Whether the type is, or has a field that is, an object without required keys. */
export const hasAllOptionalObject = (type) =>
  membersOf(type).some(
    ({ fields }) =>
      fields &&
      (fields.every(({ optional }) => optional) ||
        fields.some((field) => hasAllOptionalObject(field.type))),
  );

export const hasAny = (type) => /\bany\b/.test(print(type));

/** Whether some object in the type has both declared keys and an index signature. */
export const hasSignature = (type) => print(type).includes('; [key: string]');

/**
 * A known exception. On `{ n: number; [key: string]: unknown }`, TypeScript lets a key of type
 * `string` write any value, although that key may be `'n'`. Paths follow TypeScript, because such a
 * write is common and nearly always correct. So these objects only declare keys that no drawn
 * `string` is equal to.
 */
const isNeverDrawnAsString = ({ key }) => key === 'c' || key === 'n';

export const KEYS = ['a', 'b', 'c'];

export function drawType(random, depth) {
  const { int, chance, pick, times } = random;
  const someEnum = () => enumMembers(pick(Object.keys(ENUMS)));
  if (depth === 0 || chance(10))
    return chance(20)
      ? pick([EMAIL, CENTS, unionOf(...someEnum())])
      : pick([NUMBER, NUMBER, STRING, STRING, BOOLEAN, unionOf(literal('on'), literal('off'))]);
  const inner = () => drawType(random, depth - 1);
  const fields = () =>
    KEYS.filter(() => chance(65)).map((key) => ({
      key,
      type: chance(20)
        ? unionOf(inner(), pick([NULL, NULL, UNDEFINED]))
        : chance(4)
          ? ANY
          : inner(),
      optional: chance(30),
    }));
  // Without a field it would be the type of every value.
  const object = () => objectOf([...fields(), { key: 'n', type: NUMBER, optional: chance(30) }]);
  const tagged = () => {
    const shared = fields();
    const member = (tag) =>
      objectOf([{ key: 'kind', type: literal(tag) }, ...(chance(35) ? shared : fields())]);
    return unionOf(member('x'), member('y'));
  };
  const keyedByEnum = () => {
    const [type, optional] = [inner(), chance(50)];
    return objectOf(
      someEnum().map((enumMember) => ({ key: enumMember.value, enumMember, type, optional })),
    );
  };
  // TypeScript requires every declared key to fit the index signature.
  const withSignature = (declared = object().fields.filter(isNeverDrawnAsString)) =>
    withRest(
      objectOf(declared),
      chance(50) ? UNKNOWN : unionOf(...declared.map(({ type }) => type)),
    );
  const variadic = (rest = inner()) => withRest(tupleOf(chance(50) ? rest : inner()), rest);
  const key = () => pick([STRING, STRING, NUMBER]);
  return pick([
    object,
    object,
    object,
    tagged,
    () => arrayOf(inner()),
    () => arrayOf(inner()),
    () => arrayOf(unionOf(inner(), pick([NULL, UNDEFINED]))),
    () => ({ is: 'record', key: key(), item: inner(), isSignature: chance(40) }),
    () => pick([keyedByEnum, withSignature, variadic])(),
    () => pick([keyedByEnum, withSignature, variadic])(),
    () => ({ is: 'map', key: key(), item: inner() }),
    () => setOf(inner()),
    () => (chance(50) ? tupleOf(...Array(2).fill(inner())) : tupleOf(...times(1 + int(3), inner))),
    () => unionOf(inner(), inner()),
    () => unionOf(inner(), pick([NULL, UNDEFINED])),
    () => POINT,
  ])();
}

const nameOf = ({ key, enumMember }) => (enumMember ? `[${enumMember.name}]` : key);
const printField = (field) => `${nameOf(field)}${field.optional ? '?' : ''}: ${print(field.type)}`;

export function print(type) {
  if (type.name) return type.name;
  switch (type.is) {
    case 'literal':
      return JSON.stringify(type.value);
    case 'class':
      return 'Point';
    case 'object':
      return `{ ${type.fields.map(printField).join('; ')}${type.rest ? `; [key: string]: ${print(type.rest)}` : ''} }`;
    case 'array':
      return `(${print(type.item)})[]`;
    case 'tuple':
      return `[${type.items.map(print).join(', ')}${type.rest ? `, ...(${print(type.rest)})[]` : ''}]`;
    case 'set':
      return `Set<${print(type.item)}>`;
    case 'record':
      return type.isSignature
        ? `{ [key: ${print(type.key)}]: ${print(type.item)} }`
        : `Record<${print(type.key)}, ${print(type.item)}>`;
    case 'map':
      return `Map<${print(type.key)}, ${print(type.item)}>`;
    case 'union':
      return type.members.map(print).join(' | ') || 'never';
    default:
      return type.is;
  }
}

/** A value that must be written in source in a way of its own, as an enum member must. */
class Spelled {
  constructor(source) {
    this.source = source;
  }
}

/** A random value of the type. `finish` receives each value inside it, and may replace the value. */
export function instantiate(type, random, finish = (value) => value) {
  const { int, chance, pick, times } = random;
  const make = (inner) => instantiate(inner, random, finish);
  const anything = () => pick([0, 'a', true]);
  const entries = () =>
    (type.key.is === 'number' ? [0, 1] : KEYS)
      .filter(() => chance(55))
      .map((key) => [key, make(type.item)]);
  const makers = {
    number: () => int(3),
    string: () => pick(['', 'a', 'ab']),
    boolean: () => chance(50),
    null: () => null,
    undefined: () => undefined,
    literal: () => type.value,
    class: () => new Point(),
    any: anything,
    unknown: anything,
    object: () => ({
      ...Object.fromEntries(
        type.fields
          .filter(({ optional }) => !optional || chance(50))
          .map((field) => [field.key, make(field.type)]),
      ),
      ...(type.rest && chance(50) && { z: make(type.rest) }),
    }),
    array: () => times(int(4), () => make(type.item)),
    tuple: () => [...type.items.map(make), ...times(type.rest ? int(3) : 0, () => make(type.rest))],
    set: () => new Set(times(int(3), () => make(type.item))),
    record: () => Object.fromEntries(entries()),
    map: () => new Map(entries()),
    union: () => make(pick(type.members)),
  };
  return finish(makers[type.is](), type);
}

/** The source of a random value of the type. */
export const drawLiteral = (type, random) =>
  sourceOf(
    instantiate(type, random, (value, { is, name }) =>
      name ? new Spelled(is === 'literal' ? name : `(${sourceOf(value)} as ${name})`) : value,
    ),
  );

const isFields = (value) =>
  typeof value === 'object' &&
  value !== null &&
  ![Array, Map, Set].some((sort) => value instanceof sort);

/** As TypeScript has it, an object may have more keys. A key whose type has `undefined` may be absent. */
export function isValid(type, value) {
  const all = (values, inner) => Array.from(values).every((each) => isValid(inner, each));
  switch (type.is) {
    case 'any':
    case 'unknown':
      return true;
    case 'null':
      return value === null;
    case 'literal':
      // A known exception. TypeScript accepts any `number` as a member of a numeric enum.
      return type.name?.startsWith('Level.') ? typeof value === 'number' : value === type.value;
    case 'class':
    case 'object':
      return (
        isFields(value) &&
        (type.is === 'object' || typeof value.double === 'function') &&
        fieldsOf(type).every(
          (field) =>
            (field.optional && !(field.key in value)) || isValid(field.type, value[field.key]),
        ) &&
        (!type.rest || all(Object.values(value), type.rest))
      );
    case 'array':
      return Array.isArray(value) && all(value, type.item);
    case 'tuple':
      return (
        Array.isArray(value) &&
        value.length >= type.items.length &&
        all(value.slice(type.items.length), type.rest ?? unionOf()) &&
        type.items.every((item, at) => isValid(item, value[at]))
      );
    case 'set':
      return value instanceof Set && all(value, type.item);
    case 'map':
      return value instanceof Map && all(value.keys(), type.key) && all(value.values(), type.item);
    case 'record':
      // To TypeScript a string or an array has numeric keys too.
      if (type.key.is === 'number' && (typeof value === 'string' || Array.isArray(value)))
        return all(value, type.item);
      return (
        isFields(value) &&
        Object.entries(value).every(
          ([key, item]) =>
            (type.key.is === 'number' && Number.isNaN(Number(key))) || isValid(type.item, item),
        )
      );
    case 'union':
      return type.members.some((member) => isValid(member, value));
    default:
      return typeof value === type.is;
  }
}

/** A value as a literal in source. */
export function sourceOf(value) {
  if (value instanceof Spelled) return value.source;
  if (value instanceof Point) return 'new Point()';
  if (Array.isArray(value)) return `[${value.map(sourceOf).join(', ')}]`;
  if (value instanceof Set) return `new Set(${value.size ? sourceOf([...value]) : ''})`;
  if (value instanceof Map) return `new Map(${value.size ? sourceOf([...value]) : ''})`;
  if (!isFields(value)) return typeof value === 'string' ? JSON.stringify(value) : String(value);
  return `{ ${Object.entries(value)
    .map(([key, child]) => `${key}: ${sourceOf(child)}`)
    .join(', ')} }`;
}
