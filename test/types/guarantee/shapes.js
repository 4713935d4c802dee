// Types as data, which can be drawn, printed as TypeScript, instantiated and validated.

export const [NUMBER, STRING, BOOLEAN, NULL, UNDEFINED, POINT] = [
  'number',
  'string',
  'boolean',
  'null',
  'undefined',
  'class',
].map((is) => ({ is }));

export class Point {
  x = 1;
  tags = [];
  double() {
    return this.x * 2;
  }
}

export const POINT_SOURCE = 'declare class Point { x: number; tags: string[]; double(): number }';

export const literal = (value) => ({ is: 'literal', value });
export const arrayOf = (item) => ({ is: 'array', item });
export const setOf = (item) => ({ is: 'set', item });
export const tupleOf = (...items) => ({ is: 'tuple', items });
export const objectOf = (fields) => ({ is: 'object', fields });

export const membersOf = (type) => (type.is === 'union' ? type.members : [type]);

export function unionOf(...types) {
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

export const KEYS = ['a', 'b', 'c'];

export function drawType(random, depth) {
  const { int, chance, pick, times } = random;
  if (depth === 0 || chance(10))
    return pick([NUMBER, NUMBER, STRING, STRING, BOOLEAN, unionOf(literal('on'), literal('off'))]);
  const inner = () => drawType(random, depth - 1);
  const fields = () =>
    KEYS.filter(() => chance(65)).map((key) => ({
      key,
      type: chance(20) ? unionOf(inner(), pick([NULL, NULL, UNDEFINED])) : inner(),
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
  const key = () => pick([STRING, STRING, NUMBER]);
  return pick([
    object,
    object,
    object,
    tagged,
    () => arrayOf(inner()),
    () => arrayOf(inner()),
    () => arrayOf(unionOf(inner(), pick([NULL, UNDEFINED]))),
    () => ({ is: 'record', key: key(), item: inner() }),
    () => ({ is: 'map', key: key(), item: inner() }),
    () => setOf(inner()),
    () => (chance(50) ? tupleOf(...Array(2).fill(inner())) : tupleOf(...times(1 + int(3), inner))),
    () => unionOf(inner(), inner()),
    () => unionOf(inner(), pick([NULL, UNDEFINED])),
    () => POINT,
  ])();
}

export function print(type) {
  switch (type.is) {
    case 'literal':
      return JSON.stringify(type.value);
    case 'class':
      return 'Point';
    case 'object':
      return `{ ${type.fields.map((field) => `${field.key}${field.optional ? '?' : ''}: ${print(field.type)}`).join('; ')} }`;
    case 'array':
      return `(${print(type.item)})[]`;
    case 'tuple':
      return `[${type.items.map(print).join(', ')}]`;
    case 'set':
      return `Set<${print(type.item)}>`;
    case 'record':
    case 'map':
      return `${type.is === 'map' ? 'Map' : 'Record'}<${print(type.key)}, ${print(type.item)}>`;
    case 'union':
      return type.members.map(print).join(' | ') || 'never';
    default:
      return type.is;
  }
}

export function instantiate(type, random) {
  const { int, chance, pick, times } = random;
  const make = (inner) => instantiate(inner, random);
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
    object: () =>
      Object.fromEntries(
        type.fields
          .filter(({ optional }) => !optional || chance(50))
          .map((field) => [field.key, make(field.type)]),
      ),
    array: () => times(int(4), () => make(type.item)),
    tuple: () => type.items.map(make),
    set: () => new Set(times(int(3), () => make(type.item))),
    record: () => Object.fromEntries(entries()),
    map: () => new Map(entries()),
    union: () => make(pick(type.members)),
  };
  return makers[type.is]();
}

const isFields = (value) =>
  typeof value === 'object' &&
  value !== null &&
  ![Array, Map, Set].some((sort) => value instanceof sort);

/** As TypeScript has it, an object may have more keys. A key whose type has `undefined` may be absent. */
export function isValid(type, value) {
  const all = (values, inner) => Array.from(values).every((each) => isValid(inner, each));
  switch (type.is) {
    case 'unknown':
      return true;
    case 'null':
      return value === null;
    case 'literal':
      return value === type.value;
    case 'class':
    case 'object':
      return (
        isFields(value) &&
        (type.is === 'object' || typeof value.double === 'function') &&
        fieldsOf(type).every(
          (field) =>
            (field.optional && !(field.key in value)) || isValid(field.type, value[field.key]),
        )
      );
    case 'array':
      return Array.isArray(value) && all(value, type.item);
    case 'tuple':
      return (
        Array.isArray(value) &&
        value.length === type.items.length &&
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
  if (value instanceof Point) return 'new Point()';
  if (Array.isArray(value)) return `[${value.map(sourceOf).join(', ')}]`;
  if (value instanceof Set) return `new Set(${value.size ? sourceOf([...value]) : ''})`;
  if (value instanceof Map) return `new Map(${value.size ? sourceOf([...value]) : ''})`;
  if (!isFields(value)) return typeof value === 'string' ? JSON.stringify(value) : String(value);
  return `{ ${Object.entries(value)
    .map(([key, child]) => `${key}: ${sourceOf(child)}`)
    .join(', ')} }`;
}
