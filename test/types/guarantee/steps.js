// Draws paths that follow a type. What it expects at each step is only a guess, which the call then
// claims: if the claim compiles, it must hold.

import {
  BOOLEAN,
  KEYS,
  NUMBER,
  STRING,
  UNDEFINED,
  arrayOf,
  drawLiteral,
  fieldsOf,
  hasAny,
  hasSignature,
  isNullish,
  keyOf,
  literal,
  membersOf,
  objectOf,
  present,
  print,
  setOf,
  tupleOf,
  unionOf,
} from './shapes.js';

const NEVER = unionOf();

const among =
  (...sorts) =>
  (member) =>
    sorts.includes(member.is);
const isList = among('array', 'tuple');
const isText = ({ is, value }) => is === 'string' || typeof value === 'string';
const isKeyed = among('object', 'class', 'record', 'map');
const isSet = among('set');
const hasKeys = (member) => isList(member) || isKeyed(member);
const isSequence = (member) => isList(member) || isText(member);
const hasItems = (member) => hasKeys(member) || isSet(member) || isText(member);
const always = () => true;
/** A guard for `any` would declare nothing about the value. */
const isTyped = ({ is }) => is !== 'any';

/** The union of what a function gives for each member. */
const each = (type, to) => unionOf(...membersOf(type).map((member) => to(member) ?? NEVER));

const keysIn = (member) =>
  member.key || member.rest
    ? member.is === 'map'
      ? member.key
      : STRING
    : unionOf(...fieldsOf(member).map(({ key }) => literal(String(key))));
const valuesIn = (member) =>
  member.item ??
  unionOf(...(member.items ?? fieldsOf(member).map(({ type }) => type)), member.rest ?? NEVER);
const itemsIn = (member) =>
  isKeyed(member)
    ? tupleOf(keysIn(member), valuesIn(member))
    : isText(member)
      ? STRING
      : valuesIn(member);

function childAt(member, key, absent) {
  if (member.item) return unionOf(member.item, absent);
  if (member.items) return member.items[key] ?? unionOf(valuesIn(member), absent);
  const field = fieldsOf(member).find((each) => each.key === key);
  if (field) return unionOf(field.type, field.optional ? absent : NEVER);
  return unionOf(key === undefined ? valuesIn(member) : (member.rest ?? NEVER), absent);
}

/** A key whose type is a union of some of the object's keys, or `keyof` the object. */
function drawUnionKey(member, { random, make }) {
  const isKeyof = !member.rest && member.is === 'object' && random.chance(50);
  const fields = isKeyof ? member.fields : random.times(2, () => random.pick(fieldsOf(member)));
  const type = unionOf(...fields.map(keyOf));
  return {
    code: make(isKeyof ? { ...type, name: `keyof ${print(member)}` } : type),
    keys: fields.map(({ key }) => key),
  };
}

/**
 * A key of the member. If it is a literal, `key` is its value. If it is a union, `keys` lists the
 * values. Otherwise it is any `number` or `string`.
 */
function drawKey(here) {
  const { member } = here;
  const { int, chance, pick } = here.random;
  if (isList(member) || member.key?.is === 'number') {
    const key = int(member.items ? member.items.length + (member.rest ? 2 : 0) : 2);
    return chance(35) ? { code: 'index()' } : { code: String(key), key };
  }
  const field = pick(fieldsOf(member));
  if (member.key || !field || (member.rest && chance(30))) {
    const key = pick(KEYS);
    return chance(35) ? { code: 'id()' } : { code: `'${key}'`, key };
  }
  if (chance(10)) return drawUnionKey(member, here);
  const { key, enumMember } = field;
  if (typeof key === 'number' && chance(15)) return { code: 'index()' };
  return { code: enumMember && chance(50) ? enumMember.name : `'${key}'`, key };
}

const keyed = (spell, absent) => (here) => {
  const { code, key, keys = [key] } = drawKey(here);
  const children = (member) => unionOf(...keys.map((one) => childAt(member, one, absent)));
  return [spell(code, key, here), each(here.type, children)];
};

const toItems = (code) => (here) => [
  typeof code === 'string' ? code : code(here),
  each(here.type, itemsIn),
];
const toPart = (code) => (here) => [
  typeof code === 'string' ? code : code(here),
  each(here.type, (member) =>
    isText(member) ? STRING : isList(member) ? arrayOf(valuesIn(member)) : undefined,
  ),
];
const toGap = (code) => (here) => [code, unionOf(each(here.type, itemsIn), UNDEFINED)];
const staying = (code) => (here) => [typeof code === 'string' ? code : code(here), here.type];
const inner =
  (name, to = ({ type }) => type) =>
  (here) => {
    const path = here.path(here.type);
    return [`${name}(${path.steps.join(', ')})`, to(path, here)];
  };
const collecting = (draw) => (here) => {
  const [code, type] = draw(here);
  here.collected.push(type);
  return [code, here.type];
};
const comparing = (name) => [
  among('number'),
  ({ type }) => [
    `${name}(1)`,
    each(type, (member) => (member.is === 'number' ? member : undefined)),
  ],
];

function fieldName({ code, key }, { random }) {
  if (key === undefined) return code === 'index()' ? '`[${index()}]`' : `'${random.pick(KEYS)}'`;
  return typeof key === 'number' || random.chance(50) ? `'[${key}]'` : `'${key}'`;
}

const itemTest = (here) => here.test(each(here.type, itemsIn));

/** The fields that can be compared with `===`, or with a literal in a pattern. */
export const comparableFields = (member) =>
  fieldsOf(member).filter(({ type }) =>
    membersOf(type).every(among('number', 'string', 'boolean', 'literal', 'null', 'undefined')),
  );

/** The argument of a search such as `find`, and the type of the elements that it can find. */
function drawCondition(here) {
  const { random } = here;
  const items = each(here.type, itemsIn);
  const member = random.pick(membersOf(items)) ?? NUMBER;
  const field = random.pick(comparableFields(member));
  if (!field || random.chance(35)) return [itemTest(here), items];
  return [`{ ${field.key}: ${here.value(field.type)} }`, field.key === 'kind' ? member : items];
}

const searching = (name, to) => (here) => {
  const [condition, found] = drawCondition(here);
  return [`${name}(${condition})`, to(found, here)];
};
const toFound = (found) => found;
const toGapBeside = (_, here) => unionOf(each(here.type, itemsIn), UNDEFINED);

/** Matches a field against a literal, and usually goes on to that field so that it is written. */
function matchingField({ member, random, type }) {
  const field = random.pick(comparableFields(member));
  const filter = `matching({ ${field.key}: ${drawLiteral(field.type, random)} })`;
  if (random.chance(30)) return [filter, type];
  return [`${filter}, '${field.key}'`, each(type, (one) => childAt(one, field.key, NEVER))];
}

/** For each step: the members that it suits, and a function that gives its source and the type after it. */
export const STEPS = {
  key: [hasKeys, keyed((code) => code, UNDEFINED)],
  keypath: [hasKeys, keyed((code) => `keypath(${code})`, UNDEFINED)],
  must: [hasKeys, keyed((code) => `must(${code})`, NEVER)],
  eachKey: [hasKeys, keyed((code) => `eachKey(${code})`, NEVER)],
  nthpath: [isList, keyed((code) => `nthpath(${code})`, NEVER)],
  at: [isList, keyed((code) => `at(${code})`, NEVER)],
  fieldPath: [
    hasKeys,
    keyed(
      (code, key, here) =>
        `fieldPath(${fieldName({ code, key }, here)}${here.random.chance(25) ? ', { pad: true }' : ''})`,
      UNDEFINED,
    ),
  ],
  'a field to add to': [isList, toGap("fieldPath('[]')")],
  mapKey: [isKeyed, (here) => [`mapKey(${drawKey(here).code})`, each(here.type, keysIn)]],
  submap: [
    isKeyed,
    (here) => {
      const { member, random } = here;
      const { code, key, keys = [key] } = drawKey(here);
      const mayLackKeys = keys.length > 1 && random.chance(70);
      const part = (whole) =>
        whole.key
          ? whole
          : objectOf(
              fieldsOf(whole)
                .filter((field) => keys.includes(field.key))
                .map((field) => (mayLackKeys ? { ...field, optional: true } : field)),
            );
      return [`submap([${code}])`, hasAny(here.type) ? each(here.type, part) : part(member)];
    },
  ],
  ALL: [hasItems, toItems('ALL')],
  FIRST: [hasItems, toItems('FIRST')],
  LAST: [hasItems, toItems('LAST')],
  find: [hasItems, searching('find', toFound)],
  findLast: [hasItems, searching('findLast', toFound)],
  upsert: [isList, searching('upsert', (found) => unionOf(found, UNDEFINED))],
  beforeMatch: [isList, searching('beforeMatch', toGapBeside)],
  afterMatch: [isList, searching('afterMatch', toGapBeside)],
  MAP_VALS: [isKeyed, ({ type }) => ['MAP_VALS', each(type, valuesIn)]],
  MAP_KEYS: [isKeyed, ({ type }) => ['MAP_KEYS', each(type, keysIn)]],
  KEYED_VALS: [
    hasKeys,
    ({ type, collected }) => {
      collected.push(each(type, (member) => (isList(member) ? NUMBER : keysIn(member))));
      return ['KEYED_VALS', each(type, valuesIn)];
    },
  ],
  INDEXED_VALS: [
    isList,
    ({ type, random }) => [
      random.pick(['INDEXED_VALS', 'indexedVals(1)']),
      tupleOf(NUMBER, each(type, itemsIn)),
    ],
  ],
  indexNav: [isList, () => ['indexNav(0)', NUMBER]],
  AFTER_ELEM: [isSequence, toGap('AFTER_ELEM')],
  BEFORE_ELEM: [isSequence, toGap('BEFORE_ELEM')],
  beforeIndex: [isSequence, toGap('beforeIndex(1)')],
  BEGINNING: [isSequence, toPart('BEGINNING')],
  END: [isSequence, toPart('END')],
  srange: [isSequence, toPart('srange(0, 2)')],
  srangeDynamic: [
    isSequence,
    toPart(
      ({ claim, type }) => `srangeDynamic((all) => (${claim(present(type), 'all')}, 0), () => 1)`,
    ),
  ],
  continuousSubseqs: [isList, toPart((here) => `continuousSubseqs(${itemTest(here)})`)],
  filterer: [
    hasItems,
    (here) => [`filterer(${itemTest(here)})`, arrayOf(each(here.type, itemsIn))],
  ],
  subselect: [always, inner('subselect', ({ type }) => arrayOf(type))],
  contains: [
    (member) => isList(member) || isSet(member),
    ({ member, value }) => [`contains(${value(valuesIn(member))})`, BOOLEAN],
  ],
  NONE_ELEM: [isSet, toGap('NONE_ELEM')],
  setElem: [isSet, toItems(({ member, value }) => `setElem(${value(member.item)})`)],
  subset: [isSet, ({ member, value }) => [`subset([${value(member.item)}])`, setOf(member.item)]],
  regexNav: [isText, ({ random }) => [random.pick(['/a/', 'regexNav(/\\w/)']), STRING]],
  'a test': [
    always,
    staying(({ test, type, random }) => (random.chance(70) ? test(type) : `pred(${test(type)})`)),
  ],
  'a guard': [isTyped, ({ member, guard }) => [guard(member), member]],
  'a Set': [
    among('number', 'string'),
    ({ member }) => [member.is === 'number' ? 'new Set([0, 1])' : "new Set(['a'])", member],
  ],
  DEFINED: [always, ({ type }) => ['DEFINED', present(type)]],
  predEq: [
    among('number', 'string', 'literal', 'boolean'),
    ({ member, value }) => [`predEq(${value(member)})`, member],
  ],
  predLt: comparing('predLt'),
  predGt: comparing('predGt'),
  predLte: comparing('predLte'),
  predGte: comparing('predGte'),
  matching: [
    (member) => fieldsOf(member)[0]?.key === 'kind',
    ({ member }) => [`matching({ kind: ${print(member.fields[0].type)} })`, member],
  ],
  'matching a field': [(member) => comparableFields(member).length > 0, matchingField],
  STAY: [always, staying('STAY')],
  selected: [always, inner('selected', (_, { type }) => type)],
  notSelected: [always, inner('notSelected', (_, { type }) => type)],
  path: [always, inner('path')],
  compact: [hasItems, inner('compact')],
  withFreshCollected: [always, inner('withFreshCollected')],
  stayThenContinue: [
    always,
    inner('stayThenContinue', (path, { type }) => unionOf(type, path.type)),
  ],
  continueThenStay: [
    always,
    inner('continueThenStay', (path, { type }) => unionOf(type, path.type)),
  ],
  multiPath: [
    always,
    ({ path, type }) => {
      const paths = [path(type), path(type)];
      return [
        `multiPath(${paths.map(({ code }) => code).join(', ')})`,
        unionOf(...paths.map((each) => each.type)),
      ];
    },
  ],
  ifPath: [
    isTyped,
    ({ path, member, type, guard, random }) => {
      const others = membersOf(type).filter((other) => other !== member);
      const [then, otherwise] = [
        path(member),
        others.length ? path(unionOf(...others)) : { code: 'STOP', type: NEVER },
      ];
      const code = random.chance(60)
        ? `ifPath(${guard(member)}, ${then.code}, ${otherwise.code})`
        : `condPath(${guard(member)}, ${then.code}, STAY, ${otherwise.code})`;
      return [code, unionOf(then.type, otherwise.type)];
    },
  ],
  recursivePath: [
    among('array'),
    ({ type }) => {
      const leaves = (inside) =>
        each(inside, (member) => (isList(member) ? leaves(valuesIn(member)) : member));
      return ['recursivePath((self) => ifPath(Array.isArray, [ALL, self], STAY))', leaves(type)];
    },
  ],
  nilToVal: [
    (_, type) => membersOf(type).some(isNullish),
    ({ type, written, random }) => {
      const fallback = written(present(type), { mayRemove: false });
      const codes = [`nilToVal(${fallback})`, `nilToLazy(() => (${fallback}))`];
      if (membersOf(type).some(isList)) codes.push('NIL_TO_ARRAY', 'NIL_TO_ARRAY', 'NIL_TO_SET');
      if (membersOf(type).some(isSet)) codes.push('NIL_TO_SET', 'NIL_TO_SET', 'NIL_TO_ARRAY');
      return [random.pick(codes), present(type)];
    },
  ],
  view: [
    always,
    staying(
      ({ type, claim, written }) => `view((old) => (${claim(type, 'old')}, ${written(type)}))`,
    ),
  ],
  parser: [
    always,
    ({ type, claim, written }) => [
      `parser((old) => (${claim(type, 'old')}, 'text'.trim()), (text) => (${claim(STRING, 'text')}, ${written(type, { mayRemove: false })}))`,
      STRING,
    ],
  ],
  transformed: [
    always,
    staying((here) => {
      const path = here.path(here.type);
      return `transformed(${path.code}, ${here.editor(path)})`;
    }),
  ],
  traversed: [
    hasItems,
    ({ type, claim }) => [
      `traversed(ALL, (count, item) => (${claim(each(type, itemsIn), 'item')}, count + 1), 0)`,
      NUMBER,
    ],
  ],
  VAL: [always, collecting(({ type }) => ['VAL', type])],
  putval: [always, collecting(() => ['putval(1)', NUMBER])],
  defineCollector: [
    always,
    collecting(({ type, claim }) => [
      `defineCollector((old) => (${claim(type, 'old')}, index()))`,
      NUMBER,
    ]),
  ],
  collect: [always, collecting(inner('collect', ({ type }) => arrayOf(type)))],
  collectOne: [
    always,
    collecting(
      inner('collectOne', ({ type }, { random }) =>
        random.chance(60) ? unionOf(type, UNDEFINED) : type,
      ),
    ),
  ],
  collected: [always, staying('collected(() => coin())')],
  DISPENSE: [always, ({ type, collected }) => ((collected.length = 0), ['DISPENSE', type])],
};

/** These go somewhere, and so come up more often. */
const COMMON = Array(6).fill(['key', 'key', 'key', 'must', 'ALL', 'nilToVal', 'DEFINED']).flat();
const ONCE_IN_TWO = Object.keys(STEPS).filter((name) => [always, isTyped].includes(STEPS[name][0]));
const COLLECTORS = [
  'VAL',
  'putval',
  'defineCollector',
  'collect',
  'collectOne',
  'KEYED_VALS',
  'DISPENSE',
];

/** Gives the source of a path and its steps, and what it is expected to reach and to collect. */
export function drawPath(
  start,
  tools,
  { length = 1 + tools.random.int(4), nesting = 2, only } = {},
) {
  const { random } = tools;
  const here = { ...tools, type: start, collected: [] };
  const steps = [];
  here.path = (type) =>
    drawPath(type, tools, { length: nesting > 0 ? 1 + random.int(2) : 0, nesting: nesting - 1 });
  while (steps.length < length && membersOf(here.type).length > 0) {
    const members = membersOf(here.type);
    here.member = random.pick(
      members.some((member) => !isNullish(member))
        ? members.filter((member) => !isNullish(member))
        : members,
    );
    const isLeaf = !hasItems(here.member);
    // A part of a literal or branded string can never be written, so few paths go on into one.
    const isFixedText = isText(here.member) && here.member !== STRING;
    if ((isLeaf || isFixedText) && steps.length > 0 && random.chance(70)) break;
    const isRare = random.chance(65);
    const names = (only ?? [...Object.keys(STEPS), ...COMMON]).filter(
      (name) =>
        STEPS[name][0](here.member, here.type) &&
        !(nesting < 2 && COLLECTORS.includes(name)) &&
        !(
          isRare &&
          !isLeaf &&
          name !== 'DEFINED' &&
          name !== 'a guard' &&
          ONCE_IN_TWO.includes(name)
        ),
    );
    if (names.length === 0) break;
    const [code, type] = STEPS[random.pick(names)][1](here);
    steps.push(code);
    here.type = type;
  }
  const { type, collected } = here;
  // What is written for a whole array goes back to the matches by position, which no type can say.
  const endsAtArray = /subselect/.test(steps.join()) && membersOf(type).some(isList);
  // After these the expected type is too wide to make a value that goes unchecked.
  const isExact = !/recursivePath|filterer|submap|guard/.test(steps.join()) && !hasSignature(start);
  return { code: `[${steps.join(', ')}]`, steps, type, collected, endsAtArray, isExact };
}
