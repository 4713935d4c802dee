// Each contender's eight call sites, as the source that its users would write for one slice.

const ours = {
  imports:
    "import { AFTER_ELEM, ALL, NONE, find, select, selectFirst, setval, transform } from 'specter-ts';",
  sites: ({ slice, settings, panel, size, rows, done, rank, byId, score, list }) => `
    (state, value) => setval(['${slice}', '${settings}', '${panel}', '${size}'], value, state),
    (state, id) => transform(['${slice}', '${rows}', find((row) => row.id === id), '${done}'], (done) => !done, state),
    (state, id) => transform(['${slice}', '${byId}', id, '${score}'], (n) => n + 1, state),
    (state, group) => transform(['${slice}', '${rows}', ALL, (row) => row.id % 5 === group, '${rank}'], (n) => n + 1, state),
    (state, value) => setval(['${slice}', '${list}', AFTER_ELEM], value, state),
    (state, value) => setval(['${slice}', '${list}', ALL, (n) => n === value], NONE, state),
    (state, flag) => select(['${slice}', '${rows}', ALL, (row) => row.${done} === flag, 'id'], state),
    (state, id) => selectFirst(['${slice}', '${byId}', id, '${score}'], state),`,
};

/** Immer and Mutative have nothing to say about reading, so their users read by hand too. */
const plainReads = ({ slice, rows, done, byId, score }) => `
    (state, flag) => state.${slice}.${rows}.filter((row) => row.${done} === flag).map((row) => row.id),
    (state, id) => state.${slice}.${byId}[id].${score},`;

const spreads = {
  imports: '',
  sites(names) {
    const { slice, settings, panel, size, rows, done, rank, byId, score, list } = names;
    const old = `state.${slice}`;
    const withField = (field, value) =>
      `({ ...state, ${slice}: { ...${old}, ${field}: ${value} } })`;
    return `
    (state, value) => ${withField(settings, `{ ...${old}.${settings}, ${panel}: { ...${old}.${settings}.${panel}, ${size}: value } }`)},
    (state, id) => ${withField(rows, `${old}.${rows}.map((row) => (row.id === id ? { ...row, ${done}: !row.${done} } : row))`)},
    (state, id) => ${withField(byId, `{ ...${old}.${byId}, [id]: { ...${old}.${byId}[id], ${score}: ${old}.${byId}[id].${score} + 1 } }`)},
    (state, group) => ${withField(rows, `${old}.${rows}.map((row) => (row.id % 5 === group ? { ...row, ${rank}: row.${rank} + 1 } : row))`)},
    (state, value) => ${withField(list, `[...${old}.${list}, value]`)},
    (state, value) => ${withField(list, `${old}.${list}.filter((n) => n !== value)`)},${plainReads(names)}`;
  },
};

const recipes = (imports) => ({
  imports,
  sites(names) {
    const { slice, settings, panel, size, rows, done, rank, byId, score, list } = names;
    const recipe = (body) => `produce(state, (draft) => { const slice = draft.${slice}; ${body} })`;
    // Searching the plain state spares a draft for each row, which is these libraries at their best.
    const old = `state.${slice}`;
    return `
    (state, value) => ${recipe(`slice.${settings}.${panel}.${size} = value;`)},
    (state, id) => ${recipe(`const row = slice.${rows}[${old}.${rows}.findIndex((row) => row.id === id)]; row.${done} = !row.${done};`)},
    (state, id) => ${recipe(`slice.${byId}[id].${score}++;`)},
    (state, group) => ${recipe(`${old}.${rows}.forEach((row, at) => { if (row.id % 5 === group) slice.${rows}[at].${rank}++; });`)},
    (state, value) => ${recipe(`slice.${list}.push(value);`)},
    (state, value) => ${recipe(`slice.${list} = ${old}.${list}.filter((n) => n !== value);`)},${plainReads(names)}`;
  },
});

const ramda = {
  imports: "import * as R from './test/peers/exports/ramda.js';",
  sites: ({ slice, settings, panel, size, rows, done, rank, byId, score, list }) => `
    (state, value) => R.assocPath(['${slice}', '${settings}', '${panel}', '${size}'], value, state),
    (state, id) => R.modifyPath(['${slice}', '${rows}'], (rows) => R.map((row) => (row.id === id ? R.assoc('${done}', !row.${done}, row) : row), rows), state),
    (state, id) => R.modifyPath(['${slice}', '${byId}', id, '${score}'], (n) => n + 1, state),
    (state, group) => R.modifyPath(['${slice}', '${rows}'], (rows) => R.map((row) => (row.id % 5 === group ? R.assoc('${rank}', row.${rank} + 1, row) : row), rows), state),
    (state, value) => R.modifyPath(['${slice}', '${list}'], (list) => R.append(value, list), state),
    (state, value) => R.modifyPath(['${slice}', '${list}'], (list) => R.filter((n) => n !== value, list), state),
    (state, flag) => R.map((row) => row.id, R.filter((row) => row.${done} === flag, R.path(['${slice}', '${rows}'], state))),
    (state, id) => R.path(['${slice}', '${byId}', id, '${score}'], state),`,
};

const partialLenses = {
  imports: "import * as L from './test/peers/exports/partial.lenses.js';",
  sites: ({ slice, settings, panel, size, rows, done, rank, byId, score, list }) => `
    (state, value) => L.set(['${slice}', '${settings}', '${panel}', '${size}'], value, state),
    (state, id) => L.modify(['${slice}', '${rows}', L.find((row) => row.id === id), '${done}'], (done) => !done, state),
    (state, id) => L.modify(['${slice}', '${byId}', id, '${score}'], (n) => n + 1, state),
    (state, group) => L.modify(['${slice}', '${rows}', L.elems, L.when((row) => row.id % 5 === group), '${rank}'], (n) => n + 1, state),
    (state, value) => L.set(['${slice}', '${list}', L.appendTo], value, state),
    (state, value) => L.remove(['${slice}', '${list}', L.elems, L.when((n) => n === value)], state),
    (state, flag) => L.collect(['${slice}', '${rows}', L.elems, L.when((row) => row.${done} === flag), 'id'], state),
    (state, id) => L.get(['${slice}', '${byId}', id, '${score}'], state),`,
};

export const APP_PEERS = {
  Ramda: ramda,
  'partial.lenses': partialLenses,
  Immer: recipes(
    "import { Immer } from 'immer'; const { produce } = new Immer({ autoFreeze: false });",
  ),
  Mutative: recipes("import { create as produce } from './test/peers/exports/mutative.js';"),
};

export const APP_CONTENDERS = {
  'hand-written': spreads,
  'specter-ts': ours,
  'no codegen': { ...ours, conditions: ['no-codegen'] },
  ...APP_PEERS,
};
