// Ordinary mistakes. Each has the call, the text that is underlined, what the message says, and the
// call as the message advises it, which must compile.

export const PRELUDE = `import * as s from 'specter-ts';
import { AFTER_ELEM, ALL, DEFINED, FIRST, MAP_VALS, NIL_TO_ARRAY, NIL_TO_SET, NONE, assign, assocIn, contains, convert, dissocIn, fieldPath, find, flow, fnil, fold, getIn, locate, mergeDeep, mergeWith, move, multiPath, multiTransform, must, nilToVal, parser, pathOf, pipe, replaceIn, select, selectExactlyOne, selectFirst, selectOne, selectedAny, setval, terminal, terminalVal, transform, unchecked, updateIn, upsert, view } from 'specter-ts';
import { produceAt, setvalDraft, transformDraft, updateDraft, withPatches } from 'specter-ts/immer';
import { caseReducer, createPathReducer, createPathSelector, focusReducer } from 'specter-ts/redux';
import { createSlice } from '@reduxjs/toolkit';
import { create } from 'zustand';
import { type Order, type Shop, type User, folder, id, shop } from '../../test/types/cases/fixtures.js';
declare const [user, order, keys]: [User, Order, string[]];
declare const post: { tags?: string[]; rows?: { n: number }[]; stats: Record<string, { hp: number }>; url: URL; error: TypeError };
declare const jobs: Record<string, { busy: true } | { seen: true; at: number } | { seen: false }>;
declare const loose: any;
declare const files: { kind: 'url'; size: string } | { kind: 'file'; size?: number };
declare const boxes: { xs: { n: number; a?: 1 }[] } | { xs: { n: number; a?: 2 }[] };
declare const spot: { pos?: [number, number]; pair: [number, number]; size?: { w: number; h: number } };
declare const selectedId: string | null;
const FOLDERS = s.recursivePath((self) => s.stayThenContinue('children', ALL, self));
declare const isLate: (order: Order) => Promise<boolean>;
`;

/** What no message may show. */
export const INTERNALS = /\b(Place|Problem|Failed|After|InvalidWrite)\b|~problem|No overload/;

/** A mistake that is mended by replacing one piece of text. */
const mended = (call, underlined, message, from, to) => [
  call,
  underlined,
  message,
  call.replace(from, to),
];

/** A misspelt key: the message lists the valid ones. */
const misspelt = (call, wrong, right) =>
  mended(call, `'${wrong}'`, new RegExp(`"${right}"`), wrong, right);

/** Matches an error that has this advice in its first 200 characters, which is all a tooltip shows. */
const early = (advice) => new RegExp(`^.{0,${200 - advice.length}}${advice}`);

const NO_NONE = /NONE cannot remove a required key.*make the key optional, or write a value/;
const MISSING_PARENT = /parent may be missing.*must\(.*nilToVal/;
const OTHER_MEMBER =
  /do not suit every member of this union: narrow it with a type guard, or give a whole member with setval/;
const NO_STATE = /state is not known here: start the path with pathOf<State>\(\), or pass the data/;

const DATA_LAST = early('pass the path first and the data last');
const NULL_KEY = early('key may be null or undefined: check for that before');
const ONE_ITEM = early('to append one item, use AFTER_ELEM');
const ROOT = early('cannot remove the root, which this path may match: start the path below');

const WRITTEN = [
  misspelt("select(['ordres', ALL, (o) => o.open, 'id'], shop)", 'ordres', 'orders'),
  misspelt(
    "select(['orders', ALL, (o) => o.open, 'pya', (p) => p.via === 'bank', 'fee'], shop)",
    'pya',
    'pay',
  ),
  misspelt(
    "transform(['orders', find((o) => o.open), 'lnies', find((l) => l.qty), 'qty'], (n) => n + 1, shop)",
    'lnies',
    'lines',
  ),
  misspelt("selectFirst(['orders', [ALL, ['tgas', ALL]]], shop)", 'tgas', 'tags'),
  misspelt("selectOne(['orders', ALL, multiPath('id', ['pay', 'vai'])], shop)", 'vai', 'via'),
  misspelt("selectExactlyOne('stauts', shop)", 'stauts', 'status'),
  misspelt("selectedAny(['orders', find('opne')], shop)", 'opne', 'open'),
  misspelt("fold(['orders', ALL, 'di'], (sum, n) => sum + n, 0, shop)", 'di', 'id'),
  misspelt("replaceIn(['orders', ALL, 'di'], (n) => [n, [n]], shop)", 'di', 'id'),
  misspelt("locate(['orders', ALL, 'di'], shop)", 'di', 'id'),
  misspelt("convert(['orders', ALL, 'di'], (n) => [n], shop)", 'di', 'id'),
  misspelt("move(['orders', FIRST], ['ordres', AFTER_ELEM], shop)", 'ordres', 'orders'),
  misspelt("pathOf<Shop>()('orders', ALL, 'opne', (open) => !open)", 'opne', 'open'),
  misspelt("getIn(shop, ['orders', 0, 'lnies', 0])", 'lnies', 'lines'),
  misspelt("assocIn(shop, ['orders', 0, 'opne'], true)", 'opne', 'open'),
  misspelt("pipe(shop, flow(setval('stauts', 'idle')))", 'stauts', 'status'),
  misspelt("setvalDraft('stauts', 'idle', shop)", 'stauts', 'status'),
  misspelt("updateDraft(setval('stauts', 'idle'), shop)", 'stauts', 'status'),
  misspelt("withPatches(setval('stauts', 'idle'), shop)", 'stauts', 'status'),
  misspelt("produceAt(['ordres', ALL], (o) => void o.id++, shop)", 'ordres', 'orders'),
  misspelt(
    "createSlice({ name: 'a', initialState: shop, reducers: { rest: caseReducer(() => setval('stauts', 'idle')) } })",
    'stauts',
    'status',
  ),
  misspelt("createPathReducer(shop, { rest: () => setval('stauts', 'idle') })", 'stauts', 'status'),
  misspelt("createPathSelector(pathOf<Shop>()('orders', ALL, 'di'))", 'di', 'id'),
  misspelt("focusReducer(() => pathOf<Shop>()('ordres', ALL), (o) => o)", 'ordres', 'orders'),
  mended(
    "select(must('stauts'), shop)",
    "must('stauts')",
    /^(?=.*"status").*no key 'stauts' here: use one of those listed/,
    'stauts',
    'status',
  ),
  mended(
    "select(fieldPath('orders[0].opne'), shop)",
    "fieldPath('orders[0].opne')",
    /^(?=.*"open").*no key 'opne' here: use one of those listed/,
    'opne',
    'open',
  ),

  // A step on the wrong container.
  mended(
    "select(['orders', MAP_VALS, 'id'], shop)",
    'MAP_VALS',
    /needs an object or Map: for elements, use ALL/,
    'MAP_VALS',
    'ALL',
  ),
  mended(
    "select(['orders', 'id'], shop)",
    "'id'",
    /is an array: put ALL, find\(\.\.\.\) or an index before the key/,
    "'id'",
    "ALL, 'id'",
  ),
  mended(
    "select(['orders', ALL, 'id', 'n'], shop)",
    "'n'",
    /has no keys: end the path before this step/,
    ", 'n'",
    '',
  ),
  mended(
    "select(['grid', ALL, ALL, FIRST], shop)",
    'FIRST',
    /needs an array, object, Map, Set or string: /,
    ', FIRST',
    '',
  ),
  mended(
    "setval(['labels', AFTER_ELEM], id, shop)",
    'AFTER_ELEM',
    /needs an array: .*NONE_ELEM/,
    'AFTER_ELEM',
    's.NONE_ELEM',
  ),
  mended(
    "setval(['tags', s.NONE_ELEM], id, order)",
    's.NONE_ELEM',
    /needs a Set: .*AFTER_ELEM/,
    's.NONE_ELEM',
    'AFTER_ELEM',
  ),
  mended(
    "select(['id', find((n) => n)], order)",
    '(n) => n',
    /needs an array, object, Map, Set or string: /,
    "'id'",
    "'tags'",
  ),
  mended("select(['id', /a/], order)", '/a/', /needs a string: /, "'id'", "'note'"),
  mended(
    'select(keys, shop)',
    'keys',
    /number of steps is not known.*unchecked/,
    'keys',
    'unchecked(keys)',
  ),

  // NONE where it cannot remove.
  mended("setval('status', NONE, shop)", 'NONE', NO_NONE, 'NONE', "'idle'"),
  mended("setvalDraft(['point', 0], NONE, shop)", 'NONE', NO_NONE, 'NONE', '0'),
  mended("assocIn(shop, ['status'], NONE)", 'NONE', NO_NONE, 'NONE', "'idle'"),
  mended(
    "transform(['orders', ALL, 'id'], (n) => (n ? n : NONE), shop)",
    '(n) => (n ? n : NONE)',
    NO_NONE,
    'NONE',
    '0',
  ),
  mended("transformDraft('status', () => NONE, shop)", '() => NONE', NO_NONE, 'NONE', "'idle'"),
  mended("updateIn(shop, ['status'], () => NONE)", '() => NONE', NO_NONE, 'NONE', "'idle'"),
  mended(
    "dissocIn(shop, ['status'])",
    "['status']",
    /required key cannot be removed: make the key optional/,
    'status',
    'settings',
  ),
  mended(
    "multiTransform(['status', terminalVal(NONE)], shop)",
    'terminalVal(NONE)',
    NO_NONE,
    'NONE',
    "'idle'",
  ),
  mended(
    "convert(['orders', ALL], () => NONE, shop)",
    'NONE',
    /convert cannot remove.*use transform/,
    'convert',
    'transform',
  ),
  mended(
    "move(['orders', FIRST, 'id'], ['stock', id], shop)",
    "'id'",
    /move cannot remove a required key/,
    "'orders', FIRST, 'id'",
    "'stock', 'a'",
  ),

  // What may be missing.
  mended("setval(['byId', id, 'done'], true, shop)", 'true', MISSING_PARENT, 'id,', 'must(id),'),
  mended(
    "transform(['byId', id, 'done'], () => true, shop)",
    'true',
    MISSING_PARENT,
    'id,',
    'id, nilToVal(user),',
  ),
  mended(
    "setval(['rows', 0, 'n'], 1, post)",
    '1',
    /array may be missing.*DEFINED/,
    "'rows',",
    "'rows', DEFINED,",
  ),
  mended(
    "setval(['tags', 0], id, post)",
    'id',
    /array may be missing.*NIL_TO_ARRAY/,
    "'tags',",
    "'tags', NIL_TO_ARRAY,",
  ),
  mended(
    "setval(['lines', upsert((l) => l.sku), 'qty'], 1, order)",
    '1',
    /parent may be missing.*nilToVal/,
    "'qty'",
    "nilToVal({ sku: id, qty: 0 }), 'qty'",
  ),
  mended(
    "transform(['byId', id], assign({ done: true }), shop)",
    '{ done: true }',
    /may be missing: .*must\(.*DEFINED/,
    'id]',
    'must(id)]',
  ),
  mended(
    "transform(['stats', id], mergeWith((a, b) => a + b, { hp: 1 }), post)",
    '{ hp: 1 }',
    /may be missing: .*must\(.*DEFINED/,
    'id]',
    'id, DEFINED]',
  ),
  mended(
    "transform(['byId', id], mergeDeep({ done: true }), shop)",
    '{ done: true }',
    /may be missing: .*must\(.*nilToVal/,
    'id]',
    'id, nilToVal(user)]',
  ),
  mended(
    "setval(['tags', contains(id)], true, post)",
    'true',
    /put NIL_TO_SET or NIL_TO_ARRAY before contains/,
    "'tags',",
    "'tags', NIL_TO_ARRAY,",
  ),

  // Unions.
  mended(
    "setval(['pay', 'fee'], 1, order)",
    '1',
    /Not every member of this union has the key.*must\(key\)/,
    "'fee'",
    "must('fee')",
  ),
  [
    "setval([must('a'), (j) => !('busy' in j), 'seen'], true, jobs)",
    'true',
    /transform the object that holds it/,
    "transform([must('a'), (j) => !('busy' in j)], () => ({ seen: true, at: 0 }), jobs)",
  ],
  [
    "setval([must('a'), must('seen')], true, jobs)",
    'true',
    /different types: transform the object that holds it/,
    "transform(must('a'), () => ({ seen: true, at: 0 }), jobs)",
  ],

  // No state in sight.
  mended("setval('status', 'idle')", "'status'", NO_STATE, "'status'", "pathOf<Shop>()('status')"),
  mended(
    "transform(['orders', ALL, 'id'], (n) => n + 1)",
    "'orders'",
    NO_STATE,
    '+ 1',
    '+ 1, shop',
  ),
  mended("select(['orders', ALL])", "'orders'", NO_STATE, ']', '], shop'),
  mended(
    "createPathSelector(['orders', ALL])",
    "'orders'",
    NO_STATE,
    "['orders', ALL]",
    "pathOf<Shop>()('orders', ALL)",
  ),

  // Habits from other libraries.
  mended("select(['byId', ALL, 'name'], shop)", "'name'", early('use MAP_VALS'), 'ALL', 'MAP_VALS'),
  ["void setval(shop, ['status'], 'idle')", 'shop', DATA_LAST, "setval(['status'], 'idle', shop)"],
  [
    "void setval(shop.orders, [0, 'open'], true)",
    'shop.orders',
    DATA_LAST,
    "setval([0, 'open'], true, shop.orders)",
  ],
  [
    "getIn(['orders', 0], shop)",
    'shop',
    early('The data comes first'),
    "getIn(shop, ['orders', 0])",
  ],
  mended(
    "select('settings.theme', shop)",
    "'settings.theme'",
    early('write the path as an array of keys, or use fieldPath'),
    "'settings.theme'",
    "fieldPath('settings.theme')",
  ),
  mended(
    "select(['byId', must(selectedId)], shop)",
    'must(selectedId)',
    NULL_KEY,
    'selectedId',
    "selectedId ?? ''",
  ),
  mended(
    "select(['byId', selectedId], shop)",
    'selectedId',
    NULL_KEY,
    'selectedId',
    "selectedId ?? ''",
  ),
  mended("setval(['tags', s.END], 'gift', order)", "'gift'", ONE_ITEM, 's.END', 'AFTER_ELEM'),
  mended(
    "setval(['lines', s.END], { sku: id, qty: 1 }, order)",
    '{ sku: id, qty: 1 }',
    ONE_ITEM,
    's.END',
    'AFTER_ELEM',
  ),
  mended(
    "transform(['orders', ALL], (o) => { o.open = false; }, shop)",
    '(o) => { o.open = false; }',
    early('Return the new value'),
    '{ o.open = false; }',
    '({ ...o, open: false })',
  ),
  mended(
    "select(['orders', find, 'id'], shop)",
    'find',
    early('creates a step: call it'),
    'find',
    'find((o) => o.open)',
  ),
  mended(
    "select(['byId', must], shop)",
    'must',
    early('creates a step: call it'),
    'must',
    'must(id)',
  ),
  mended(
    'setval([FOLDERS, (f) => f.name === id], NONE, folder)',
    'NONE',
    ROOT,
    '[',
    "['children', ALL, ",
  ),
  mended(
    'transform(FOLDERS, () => NONE, folder)',
    '() => NONE',
    ROOT,
    'FOLDERS',
    "['children', ALL, FOLDERS]",
  ),
  mended(
    "pipe(shop, setval('status', 'idle', shop))",
    "setval('status', 'idle', shop)",
    early('leave out the data'),
    ', shop)',
    ')',
  ),

  // The rest.
  mended(
    "create<{ n: number; go: () => void }>()((set) => ({ n: 0, go: () => set(setval('n', 'x')) }))",
    "'x'",
    /parameter of type 'number'/,
    "'x'",
    '1',
  ),
  mended(
    "setval(['orders', ALL, isLate], NONE, shop)",
    'isLate',
    /predicate cannot be async.*await the answers first/,
    'isLate',
    '(o) => keys.includes(String(o.id))',
  ),
  mended(
    'select([ALL, async (n) => n > 1], [1, 2])',
    'async (n) => n > 1',
    /predicate cannot be async/,
    'async ',
    '',
  ),
  mended(
    'select(find(isLate), shop.orders)',
    'isLate',
    /predicate cannot be async/,
    'isLate',
    '(o) => o.open',
  ),
  [
    "setval(['url', 'hash'], '', post)",
    "''",
    /built-in.*write a new one, or use defineNav/,
    "setval('url', new URL(id), post)",
  ],
  [
    "setval(['error', 'message'], '', post)",
    "''",
    /built-in.*write a new one, or use defineNav/,
    "setval('error', new TypeError(id), post)",
  ],
  [
    "setval(['tags', 'length'], 0, order)",
    '0',
    /length.*srange/,
    "setval(['tags', s.srange(0)], NONE, order)",
  ],
  mended(
    "select(['orders', ALL, view((o) => o.tags), 0, (tag) => tag], shop)",
    '(tag) => tag',
    /annotate them, or use pathOf/,
    '(tag)',
    '(tag: string)',
  ),
  mended(
    "setval(['id', view((n) => [n])], [1], order)",
    '[1]',
    /use parser to convert it back/,
    'view((n) => [n])',
    'parser((n) => [n], (list) => list.length)',
  ),
  mended(
    "multiTransform(multiPath(['id', terminal((n) => n + 1)], 'open'), order)",
    "multiTransform(multiPath(['id', terminal((n) => n + 1)], 'open'), order)",
    /Every branch must end in terminal/,
    "'open'",
    "['open', terminalVal(true)]",
  ),
  mended(
    "move(['orders', FIRST], ['grid', AFTER_ELEM], shop)",
    'AFTER_ELEM',
    /does not have the type declared where it goes/,
    'grid',
    'orders',
  ),
  mended(
    "select(fieldPath('orders..id'), shop)",
    "fieldPath('orders..id')",
    /malformed: write a\.b\[0\]\.c/,
    '..',
    '.0.',
  ),
  mended(
    "setval(['byId', id, 'done'], loose, shop)",
    "'done'",
    MISSING_PARENT,
    ', id,',
    ', must(id),',
  ),
  mended(
    "transform(['owner', 'name'], () => loose, shop)",
    '() => loose',
    /put DEFINED before 'name'/,
    "'name'",
    "DEFINED, 'name'",
  ),
  mended(
    "setval(['owner', 'name'], 'a', shop)",
    "'a'",
    /missing or null.*put DEFINED before 'name'/,
    "'name'",
    "DEFINED, 'name'",
  ),
  mended(
    "setval(['point', AFTER_ELEM], loose, shop)",
    'AFTER_ELEM',
    /tuple cannot change: write its elements by index/,
    'AFTER_ELEM',
    '0',
  ),
  mended(
    "transform('pay', assign({ via: 'bank' }), order)",
    "{ via: 'bank' }",
    OTHER_MEMBER,
    "'pay', assign({ via: 'bank' })",
    "['pay', (p) => p.via === 'bank'], assign({ via: 'bank' })",
  ),
  mended(
    "pipe(files, mergeDeep({ kind: 'file' }))",
    "{ kind: 'file' }",
    OTHER_MEMBER,
    "mergeDeep({ kind: 'file' })",
    "setval([], { kind: 'file' })",
  ),
  mended(
    "transform('stock', assign({ tea: shop.prices.get(id) }), shop)",
    '{ tea: shop.prices.get(id) }',
    /may be undefined.*write NONE/,
    'get(id)',
    'get(id) ?? NONE',
  ),
  mended(
    "setval(fieldPath('pos[0]'), 7, spot)",
    '7',
    /tuple.*nilToVal/,
    "fieldPath('pos[0]')",
    "['pos', nilToVal([0, 0]), 0]",
  ),
  mended(
    "setval(['size', s.submap(['w']), 'w'], 1, spot)",
    '1',
    /may be missing: use must/,
    "'size'",
    "must('size')",
  ),
  mended(
    "setval(['pair', s.srange(0, 2), AFTER_ELEM], 3, spot)",
    '3',
    /tuple cannot change: write its elements by index/,
    'AFTER_ELEM',
    '1',
  ),
  mended(
    'transform([s.filterer(s.STAY)], () => [], spot)',
    '[]',
    /shorter array would remove.*add ALL/,
    ')], () => []',
    '), ALL, 1], () => loose',
  ),
  mended("setval(['id', view((n) => (n ? NONE : n))], 1, order)", '1', NO_NONE, 'NONE', '2'),
  mended(
    "transform(['xs', 0], (x) => x, boxes)",
    '(x) => x',
    /different types: transform the object that holds it/,
    "['xs', 0]",
    '[]',
  ),
  mended(
    'mergeDeep({ id: 1 })(order)',
    '{ id: 1 }',
    /data is not known here: write pipe\(data, updater\)/,
    'mergeDeep({ id: 1 })(order)',
    'pipe(order, mergeDeep({ id: 1 }))',
  ),
  mended(
    'void assign({ done: true })',
    '{ done: true }',
    /annotate this as an Updater<State>/,
    'void',
    'const marked: s.Updater<User> =',
  ),
  mended("transform('id', fnil((n: number) => n + 1, 'x'), order)", "'x'", /'number'/, "'x'", '0'),
];

const LAST_ARGUMENT_IS_DATA =
  /^((?:select\w*|fold|locate|transform|setval|convert|move|multiTransform|replaceIn|produceAt)\(.*), ([\w.]+)\)$/;

/** The call without its data, in a context that gives the data's type. */
const withoutData = (call) =>
  call.replace(LAST_ARGUMENT_IS_DATA, '{ const run: (data: typeof $2) => unknown = $1) }');

/** Every mistake, and again without data if the call has that form. */
export const MISTAKES = [
  ...WRITTEN,
  ...WRITTEN.filter(([call]) => LAST_ARGUMENT_IS_DATA.test(call)).map(
    ([call, underlined, message, fixed]) => [
      withoutData(call),
      underlined.replace(LAST_ARGUMENT_IS_DATA, '$1)'),
      message,
      withoutData(fixed),
    ],
  ),
];
