// Draws calls that are correct by construction, and so should all compile.
//
// calls.js only guesses what a path reaches. This file keeps an exact record, a place, and offers
// only the steps and writes that are valid there. A place has these fields:
//
// - `read`: the type of a match.
// - `write`: a type that may be stored. It is missing if the place can only be read.
// - `isRemovable`: whether `NONE` may be written.
// - `isLast`: whether the path has to end here, as it does at an insertion point.

import { toolsFor } from './calls.js';
import {
  BOOLEAN,
  NUMBER,
  STRING,
  UNDEFINED,
  arrayOf,
  drawLiteral,
  drawType,
  fieldsOf,
  isNullish,
  keyOf,
  membersOf,
  present,
  print,
  unionOf,
} from './shapes.js';
import { comparableFields } from './steps.js';

const fixed = (type) => ({ read: type, write: type });
const removable = (type) => ({ ...fixed(type), isRemovable: true });
const mayBeMissing = (type) => ({ ...removable(type), read: unionOf(type, UNDEFINED) });
const insertion = (type) => ({ ...mayBeMissing(type), isLast: true });
const fieldPlace = ({ type, optional }) => (optional ? mayBeMissing(type) : fixed(type));

const tagOf = (member) => fieldsOf(member).find(({ key }) => key === 'kind')?.type;

/** The members of a union that their tag tells apart from all the others. */
function taggedMembers(type) {
  const members = membersOf(type);
  if (!members.every(tagOf)) return [];
  const tags = members.map((member) => print(tagOf(member)));
  return members.filter((_, at) => tags.indexOf(tags[at]) === tags.lastIndexOf(tags[at]));
}

// Each of the following functions lists the valid moves from one kind of value. A move is the source
// of one or more steps, and the place that they lead to.

function objectMoves(object, { random, make }, place) {
  const fields = fieldsOf(object);
  const field = random.pick(fields);
  const key = field.enumMember && random.chance(50) ? field.enumMember.name : `'${field.key}'`;
  const alike = fields.filter(({ type }) => print(type) === print(field.type));
  const isAnyOptional = alike.some(({ optional }) => optional);
  const moves = [
    [key, fieldPlace(field)],
    [key, fieldPlace(field)],
    [`must(${key})`, { ...fieldPlace(field), read: field.type }],
    [
      make(unionOf(...alike.map(keyOf))),
      { ...fixed(field.type), read: fieldPlace({ ...field, optional: isAnyOptional }).read },
    ],
  ];
  if (object.rest) moves.push(["'z'", mayBeMissing(object.rest)]);
  else if (object.is === 'object') {
    const values = unionOf(...fields.map((each) => fieldPlace(each).read));
    const anyKey = { ...unionOf(...fields.map(keyOf)), name: `keyof ${print(object)}` };
    const write = alike.length === fields.length ? field.type : undefined;
    moves.push([random.pick(['MAP_VALS', make(anyKey)]), { read: values, write, isLast: true }]);
  }
  const matched = random.pick(comparableFields(object));
  if (matched) {
    const pattern = `{ ${matched.key}: ${drawLiteral(present(matched.type), random)} }`;
    moves.push(
      [`matching(${pattern}), '${matched.key}'`, { ...fieldPlace(matched), isLast: true }],
      [`matching(${pattern})`, { ...place, isLast: true }],
    );
  }
  return moves;
}

function arrayMoves({ item }, { random, exactly, value }) {
  const test = `(item) => (${exactly(item, 'item')}, coin())`;
  const field = random.pick(comparableFields(item));
  const condition = field ? `{ ${field.key}: ${value(field.type)} }` : test;
  const moves = [
    ['ALL', removable(item)],
    [`ALL, ${test}`, removable(item)],
    [random.pick(['FIRST', 'LAST', 'at(index())', 'must(0)']), removable(item)],
    [random.pick(['0', 'index()']), mayBeMissing(item)],
    [`${random.pick(['find', 'findLast'])}(${random.pick([condition, test])})`, removable(item)],
    [`upsert(${condition})`, mayBeMissing(item)],
    [random.pick(['AFTER_ELEM', 'BEFORE_ELEM', 'beforeIndex(0)']), insertion(item)],
    [`${random.pick(['beforeMatch', 'afterMatch'])}(${condition})`, insertion(item)],
    [random.pick(['END', 'srange(0, 0)']), { ...fixed(arrayOf(item)), isLast: true }],
  ];
  const member = random.pick(taggedMembers(item));
  if (member && member !== item)
    moves.push([`find({ kind: ${print(tagOf(member))} })`, { ...removable(item), read: member }]);
  return moves;
}

function tupleMoves({ items, rest }, { random }) {
  const index = random.int(items.length);
  const moves = [[String(index), fixed(items[index])]];
  if (rest) moves.push([`at(${items.length})`, fixed(rest)], ['AFTER_ELEM', insertion(rest)]);
  return moves;
}

function keyedMoves({ is, key, item }, { random }) {
  const code = random.pick(key === NUMBER ? ['0', 'index()'] : ["'a'", 'id()']);
  const moves = [
    [code, mayBeMissing(item)],
    [`must(${code})`, removable(item)],
    ['MAP_VALS', removable(item)],
  ];
  if (is === 'map' || key === STRING) moves.push(['MAP_KEYS', removable(key)]);
  return moves;
}

const setMoves = ({ item }, { make }) => [
  ['ALL', removable(item)],
  ['NONE_ELEM', insertion(item)],
  [`contains(${make(item)})`, fixed(BOOLEAN)],
];

function unionMoves(union, { random, value }, place) {
  const type = present(union);
  if (union.members.some(isNullish))
    return [
      ['DEFINED', { ...place, read: type }],
      [`nilToVal(${value(type)})`, { ...place, read: type, write: type }],
    ];
  const member = random.pick(taggedMembers(union));
  if (!member) return [];
  return [[`matching({ kind: ${print(tagOf(member))} })`, { ...place, read: member }]];
}

const MOVES = {
  object: objectMoves,
  class: objectMoves,
  array: arrayMoves,
  tuple: tupleMoves,
  record: keyedMoves,
  map: keyedMoves,
  set: setMoves,
  union: unionMoves,
};

function drawPath(state, tools) {
  const steps = [];
  let place = fixed(state);
  for (let left = 1 + tools.random.int(4); left > 0 && !place.isLast; left--) {
    const move = tools.random.pick(MOVES[place.read.is]?.(place.read, tools, place) ?? []);
    if (!move) break;
    steps.push(move[0]);
    place = move[1];
  }
  return { steps: steps.join(', '), place };
}

/** The source of an updater of the value at a place. */
function drawEditor({ read, write, isRemovable }, { random, exactly, value }) {
  const result =
    isRemovable && random.chance(25) ? `coin() ? NONE : ${value(write)}` : value(write);
  const editors = [`(old) => (${exactly(read, 'old')}, ${result})`];
  if (read.is === 'object') {
    const field = random.pick(read.fields);
    const given = field.optional && random.chance(30) ? 'NONE' : value(field.type);
    editors.push(`${random.pick(['assign', 'mergeDeep'])}({ ${field.key}: ${given} })`);
  }
  if (read.is === 'record')
    editors.push(`${random.pick(['assign', 'mergeDeep'])}({ 1: ${value(read.item)} })`);
  return random.chance(10) ? `reconcile(${value(write)})` : editors.at(random.chance(60) ? -1 : 0);
}

function drawCall(state, tools) {
  const { random, exactly, value } = tools;
  const { steps, place } = drawPath(state, tools);
  const path = random.chance(15) ? `pathOf<State>()(${steps})` : `[${steps}]`;
  if (!place.write || random.chance(25))
    return random.chance(70)
      ? exactly(arrayOf(place.read), `select(${path}, state)`)
      : exactly(unionOf(place.read, UNDEFINED), `selectFirst(${path}, state)`);
  const [name, argument] = random.chance(50)
    ? ['setval', place.isRemovable && random.chance(25) ? 'NONE' : value(place.write)]
    : ['transform', drawEditor(place, tools)];
  const withData = `${name}(${path}, ${argument}, state)`;
  const updater = `${name}(${path}, ${argument})`;
  return exactly(
    state,
    random.pick([
      withData,
      withData,
      withData,
      `pipe(state, ${updater})`,
      `reduce(state, caseReducer(() => ${updater}))`,
    ]),
  );
}

/** Like `drawCalls`, but every call is correct. */
export function drawCorrectCalls(random, count) {
  const types = [];
  const tools = toolsFor(random, types);
  const calls = [];
  while (calls.length < count) {
    const state = drawType(random, 2 + random.int(2));
    if (!MOVES[state.is]) continue;
    calls.push(...random.times(5, () => ({ state, source: drawCall(state, tools) })));
  }
  return { calls, types };
}
