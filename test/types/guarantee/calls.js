// Draws calls as source. Some are doubtful on purpose: the compiler is to tell which.

import {
  BOOLEAN,
  NUMBER,
  STRING,
  UNDEFINED,
  arrayOf,
  drawLiteral,
  drawType,
  fieldsOf,
  hasAllOptionalObject,
  hasAny,
  isNullish,
  membersOf,
  objectOf,
  present,
  print,
  tupleOf,
  unionOf,
} from './shapes.js';
import { drawPath } from './steps.js';

/** What draws the parts of a call. `types` gets each type that the running call refers to. */
export function toolsFor(random, types) {
  const { chance, pick } = random;
  const call = (name, type, ...args) =>
    `${name}<${print(type)}>(${[types.push(type) - 1, ...args].join(', ')})`;
  const oneMember = (type) => pick(membersOf(type)) ?? NUMBER;
  const isEmpty = (type) => JSON.stringify(type).includes('"members":[]');

  /** Compiles only if the expression has the type, or at times a narrower one; and checks that when it runs. */
  const claim = (type, code) =>
    call(
      'claim',
      hasAny(type) || chance(75) ? type : chance(60) ? present(type) : oneMember(type),
      code,
    );
  // A value of type `any` is accepted everywhere, so such a value is always written as a literal.
  const value = (type) =>
    isEmpty(type)
      ? '0'
      : hasAny(type) || chance(50)
        ? drawLiteral(type, random)
        : call('make', type);

  /** The type with a fault: a field that is gone or optional, or a value that may be missing. */
  function spoilt(type) {
    const member = oneMember(type);
    if (member.is === 'object' && member.fields.length > 1 && chance(70)) {
      // TypeScript itself lets an optional tag pass for a required one.
      const isUnion = membersOf(present(type)).length > 1;
      const gone = pick(member.fields);
      return objectOf(
        member.fields.flatMap((field) =>
          field !== gone
            ? [field]
            : isUnion || field.key === 'kind' || chance(50)
              ? []
              : [{ ...field, optional: true }],
        ),
      );
    }
    if (member.is === 'tuple' && chance(70)) return arrayOf(unionOf(...member.items));
    return chance(60) ? unionOf(type, UNDEFINED) : drawType(random, 1);
  }

  const isEntry = ({ is, items }) => is === 'tuple' && items.some((item) => item.is === 'union');

  /**
   * A known exception. To TypeScript, `2` is a valid `{ note?: string }`. It reports such a value if
   * that type stands alone, but not if one write must suit both that type and `number`. So where
   * an object without required keys may be written, no primitive is offered instead.
   */
  function withoutPrimitivesBesideOptional(type) {
    const objects = membersOf(type).filter(hasAllOptionalObject);
    if (objects.length === 0 || objects.length === membersOf(present(type)).length) return type;
    return unionOf(...objects, ...membersOf(type).filter(isNullish));
  }

  function written(expected, { mayRemove = true, isExact = true } = {}) {
    const type = withoutPrimitivesBesideOptional(expected);
    if (mayRemove && chance(20))
      return chance(70) ? 'NONE' : `(coin() ? NONE : ${value(present(type))})`;
    if (chance(12)) return value(spoilt(type));
    // `any` turns off the check of the value itself, so that must be right.
    if (
      isExact &&
      type === expected &&
      membersOf(present(type)).length === 1 &&
      !isEmpty(type) &&
      !hasAny(type) &&
      !isEntry(present(type)) &&
      chance(15)
    )
      return `(${call('make', present(type))} as any)`;
    return value(chance(20) ? type : chance(50) ? present(type) : oneMember(present(type)));
  }

  function patch(type, depth) {
    const member = oneMember(present(type));
    const fields = member.key
      ? [{ key: member.key.is === 'number' ? 0 : 'a', type: member.item }]
      : fieldsOf(member);
    const chosen = fields.filter(() => chance(55));
    const hasFields = (field) =>
      membersOf(field.type).some(({ is }) => ['object', 'record', 'class'].includes(is));
    const given = (field) =>
      depth > 0 && hasFields(field) && chance(70)
        ? patch(field.type, depth - 1)
        : written(field.type).replace(/ as any\)$/, ')');
    if (chosen.length > 0 && !member.key && chance(15))
      return value(objectOf(chosen.map((field) => ({ ...field, optional: chance(60) }))));
    return `{ ${chosen.map((field) => `${field.key}: ${given(field)}`).join(', ')} }`;
  }

  const parameters = ({ collected, type }) => {
    const all = [...collected, type];
    return [
      all.map((_, at) => `v${at}`).join(', '),
      all.map((each, at) => claim(each, `v${at}`)).join(', '),
    ];
  };

  const lambda = (path, result) => {
    const [names, claims] = parameters(path);
    return `(${names}) => (${claims}, ${result})`;
  };

  function helper({ type }) {
    const member = oneMember(present(type));
    const field = pick(fieldsOf(member));
    const shared = field?.type ?? member.item ?? NUMBER;
    const merging = (other) =>
      `mergeWith((old, other) => (${claim(shared, 'old')}, ${pick(['old', 'other'])}), ${other})`;
    return pick([
      () => `assign(${patch(type, 0)})`,
      () => `assign(${patch(type, 0)})`,
      () => `assign((old) => (${claim(type, 'old')}, ${patch(type, 0)}))`,
      () => `mergeDeep(${patch(type, 2)})`,
      () => `mergeDeep(${chance(70) ? patch(type, 2) : `coin() ? undefined : ${patch(type, 2)}`})`,
      () =>
        `${membersOf(present(type)).every(({ is }) => is === 'object') ? pick(['assign', 'mergeDeep']) : 'assign'}({} as any)`,
      // A known exception. If one of several keys is `any`, the function may swap their values.
      () => merging(hasAny(type) ? '{}' : patch(type, 0)),
      () => merging(`{ ${field?.key ?? 0}: ${value(present(shared))} }`),
      () => `reconcile(${written(type, { mayRemove: false })}, { key: () => 1 })`,
      () =>
        `fnil((old) => (${claim(present(type), 'old')}, old), ${written(type, { mayRemove: false })})`,
    ])();
  }

  const hasFields = ({ type }) =>
    membersOf(type).some(({ is }) => ['object', 'class', 'record', 'map'].includes(is));
  const editor = (path) =>
    path.endsAtArray
      ? lambda(path, `v${path.collected.length}`)
      : path.collected.length === 0 && chance(hasFields(path) ? 65 : 5)
        ? helper(path)
        : lambda(path, chance(15) ? `v${path.collected.length}` : written(path.type, path));

  return {
    random,
    claim,
    value,
    written,
    lambda,
    editor,
    test: (type) => `(item) => (${claim(type, 'item')}, coin())`,
    make: (type) => call('make', type),
    guard: (type) => call('guard', type),
    exactly: (type, code) => call('claim', type, code),
  };
}

const matchOf = ({ collected, type }) =>
  collected.length > 0 ? tupleOf(...collected, type) : type;
const KEYS_ONLY = { only: ['key'] };

/** The type with numbers in place of what a path of keys and `ALL` reaches. */
function converted(type, steps, keepsOld) {
  if (steps.length === 0) return keepsOld ? unionOf(type, NUMBER) : NUMBER;
  const below = (inner) => converted(inner, steps.slice(1), keepsOld);
  return unionOf(
    ...membersOf(type).map((member) => {
      if (member.item) return { ...member, item: below(member.item) };
      if (member.items)
        return tupleOf(
          ...member.items.map((item, at) =>
            /\d/.test(steps[0]) && !steps[0].includes(at) ? item : below(item),
          ),
        );
      if (!member.fields)
        return isNullish(member) || steps.length > 1 || !keepsOld
          ? member
          : unionOf(member, NUMBER);
      const isReached = ({ key }) => steps[0] === 'MAP_VALS' || steps[0].includes(`'${key}'`);
      return objectOf(
        member.fields.map((field) =>
          isReached(field) ? { ...field, type: below(field.type) } : field,
        ),
      );
    }),
  );
}

/** Each gives the source of a statement about `state`. */
function operationsFor(state, tools) {
  const { random, claim, exactly, written, editor, lambda } = tools;
  const path = (options) => {
    const drawn = drawPath(state, tools, options);
    const isNamed = !options?.only && random.chance(20);
    return isNamed ? { ...drawn, code: `pathOf<State>()(${drawn.steps.join(', ')})` } : drawn;
  };
  const kept = (code) => exactly(state, code);
  const reading = (name, resultOf) => () => {
    const drawn = path();
    return claim(resultOf(matchOf(drawn), drawn), `${name}(${drawn.code}, state)`);
  };
  const first = (match) => unionOf(match, UNDEFINED);
  const valueFor = (drawn) => (drawn.endsAtArray ? 'NONE' : written(drawn.type, drawn));
  const setting = (drawn = path()) => `${drawn.code}, ${valueFor(drawn)}`;
  const editing = (drawn = path()) => `${drawn.code}, ${editor(drawn)}`;
  const updater = () => (random.chance(50) ? `setval(${setting()})` : `transform(${editing()})`);
  const drafting = (code) => kept(`onDraft(state, (draft) => ${code})`);
  const ending = (drawn = path()) =>
    `[${drawn.code}, ${random.chance(50) ? `terminalVal(${valueFor(drawn)})` : `terminal(${editor(drawn)})`}]`;
  const keys = (make) => () => make(path(KEYS_ONLY));
  const often = (count, make) => Array(count).fill(make);
  return [
    ...often(4, reading('select', arrayOf)),
    reading('selectFirst', first),
    reading('selectOne', first),
    reading('selectExactlyOne', (match) => match),
    reading('selectedAny', () => BOOLEAN),
    reading('locate', (_, { type }) => arrayOf(objectOf([{ key: 'value', type }]))),
    (drawn = path()) =>
      claim(
        NUMBER,
        `fold(${drawn.code}, (sum, match) => (${claim(matchOf(drawn), 'match')}, coin() ? sum + 1 : reduced(sum)), 0, state)`,
      ),
    (drawn = path()) =>
      claim(
        arrayOf(matchOf(drawn)),
        `createPathSelector(pathOf<State>()(${drawn.steps.join(', ')}))(state)`,
      ),
    ...often(10, () => kept(`setval(${setting()}, state)`)),
    ...often(10, () => kept(`transform(${editing()}, state)`)),
    ...often(
      3,
      (drawn = path({ length: random.int(3), only: ['key', 'must', 'ALL', 'DEFINED'] })) =>
        kept(`transform(${editing(drawn)}, state)`),
    ),
    () => kept(`pipe(state, ${updater()})`),
    () => kept(`pipe(state, flow([${updater()}], coin() && ${updater()}))`),
    () =>
      kept(
        `multiTransform(${random.chance(50) ? ending() : `multiPath(${ending()}, ${ending()})`}, state)`,
      ),
    (drawn = path()) =>
      kept(`replaceIn(${drawn.code}, ${lambda(drawn, `[${valueFor(drawn)}, [1]]`)}, state)[0]`),
    ...often(3, () => {
      const from = path();
      const tries = random.times(6, () => path());
      const to =
        tries.find(({ type }) => print(present(type)) === print(present(from.type))) ?? from;
      return from.endsAtArray || to.endsAtArray || hasAny(from.type)
        ? kept('state')
        : kept(`move(${from.code}, ${to.code}, state)`);
    }),
    ...often(2, () => {
      const drawn = path({
        length: 1 + random.int(3),
        only: ['key', 'must', 'ALL', 'MAP_VALS', 'FIRST', 'find'],
      });
      return exactly(
        converted(state, drawn.steps, random.chance(50)),
        `convert(${drawn.code}, ${lambda(drawn, 'index()')}, state)`,
      );
    }),
    keys(({ code, type }) =>
      random.chance(50)
        ? claim(type, `getIn(state, ${code})`)
        : claim(unionOf(type, STRING), `getIn(state, ${code}, id())`),
    ),
    keys((drawn) => kept(`assocIn(state, ${setting(drawn)})`)),
    keys((drawn) => kept(`updateIn(state, ${editing(drawn)})`)),
    keys(({ code }) => kept(`dissocIn(state, ${code})`)),
    () => drafting(`setvalDraft(${setting()}, draft)`),
    () => drafting(`transformDraft(${editing()}, draft)`),
    () => drafting(`updateDraft(${updater()}, draft)`),
    (drawn = path()) =>
      kept(
        `produceAt(${drawn.code}, ${lambda(drawn, random.chance(30) ? 'undefined' : valueFor(drawn))}, state)`,
      ),
    () => kept(`withPatches(${updater()}, state)[0]`),
    () => kept(`reduce(state, caseReducer(() => ${updater()}))`),
    () => kept(`createPathReducer(state, { act: () => ${updater()} })(state, { type: 'act' })`),
    (drawn = path()) =>
      kept(
        `focusReducer(() => pathOf<State>()(${drawn.steps.join(', ')}), ${lambda({ ...drawn, collected: [] }, valueFor(drawn))})(state, { type: 'act' })`,
      ),
  ];
}

/** `count` calls, each with the type of its state, and the types that their source refers to by number. */
export function drawCalls(random, count) {
  const types = [];
  const tools = toolsFor(random, types);
  const calls = [];
  while (calls.length < count) {
    const state = drawType(random, 2 + random.int(2));
    const operations = operationsFor(state, tools);
    for (let index = 0; index < 5; index++)
      calls.push({ state, source: random.pick(operations)() });
  }
  return { calls, types };
}
