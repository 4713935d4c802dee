// The results of each part of the benchmark as Markdown.

import { format } from 'prettier';
import { APP_PEERS } from './app/contenders.js';
import { PHASES } from './app/phases.js';

export const HAND = 'hand-written';
export const OURS = 'specter-ts';
export const WALK = 'no codegen';
export const PEERS = {
  Immer: 'immer',
  Mutative: 'mutative',
  'partial.lenses': 'partial.lenses',
  'optics-ts': 'optics-ts',
  Ramda: 'ramda',
  Effect: 'effect-optic',
};

export const SLICE_WAYS = {
  Recipe: 'slice-recipes',
  'At its best': 'slice-best',
  '`caseReducer`': 'slice-paths',
  'Draft functions': 'slice-drafts',
};

export const ROW_COUNTS = [1000, 4000];
export const BATCH_SIZES = [1000, 10_000];

const figure = (value) =>
  Number.isNaN(value) ? '–' : value.toFixed(value < 10 ? 2 : value < 100 ? 1 : 0);
function duration(nanoseconds) {
  if (nanoseconds < 1e3) return `${figure(nanoseconds)} ns`;
  return nanoseconds < 1e6 ? `${figure(nanoseconds / 1e3)} µs` : `${figure(nanoseconds / 1e6)} ms`;
}
const geometricMean = (values) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

const table = (head, rows) =>
  format(
    [head, head.map((_, column) => (column ? '--:' : '---')), ...rows]
      .map((cells) => `| ${cells.join(' | ')} |`)
      .join('\n'),
    { parser: 'markdown' },
  );

/** A contender's time on each workload as a multiple of hand-written; `NaN` where it has none. */
export const ratiosOf = (times, label) =>
  Object.keys(times[HAND]).map((name) => times[label][name] / times[HAND][name]);

export const bestPeerRatios = (times) =>
  Object.keys(times[HAND]).map((_, row) =>
    Math.min(...Object.keys(PEERS).map((peer) => ratiosOf(times, peer)[row] || Infinity)),
  );

function ratioTable(times, columns) {
  const ratios = Object.values(columns);
  const rows = Object.entries(times[HAND]).map(([name, time], row) => [
    name,
    duration(time),
    ...ratios.map((column) => figure(column[row])),
  ]);
  const means = ratios.map((column) => `**${figure(geometricMean(column.filter(Boolean)))}**`);
  return table(
    ['Workload', HAND, ...Object.keys(columns)],
    [...rows, ['**Geometric mean**', '', ...means]],
  );
}

const columnsOf = (times, labels) =>
  Object.fromEntries(labels.map((label) => [label, ratiosOf(times, label)]));
const everyColumn = (times) => ratioTable(times, columnsOf(times, Object.keys(times).slice(1)));

function appTable(byEngine) {
  const labels = [OURS, WALK, ...Object.keys(APP_PEERS)];
  const cells = Object.entries(byEngine).flatMap(([engine, times]) =>
    PHASES.map((phase) => {
      const time = (label) => times[label][phase];
      const ratios = [
        time(OURS) / Math.min(...Object.keys(APP_PEERS).map(time)),
        time(OURS) / time(WALK),
      ];
      const multiples = labels.map((label) => figure(time(label) / time(HAND)));
      return {
        engine,
        ratios,
        row: [`${engine}, ${phase}`, duration(time(HAND)), ...multiples, ...ratios.map(figure)],
      };
    }),
  );
  const onNode = cells.filter(({ engine }) => engine.startsWith('Node'));
  const summary = (title, of) => [
    `**${title}**`,
    ...[HAND, ...labels].map(() => ''),
    ...[0, 1].map((column) => `**${figure(of(onNode.map(({ ratios }) => ratios[column])))}**`),
  ];
  return table(
    ['Engine and phase', HAND, ...labels, 'Ours ÷ fastest peer', `Ours ÷ ${WALK}`],
    [
      ...cells.map(({ row }) => row),
      summary('Geometric mean on Node', geometricMean),
      summary('Worst on Node', (all) => Math.max(...all)),
    ],
  );
}

export const TABLES = {
  app: appTable,
  named: (times) =>
    table(
      ['Workload', 'Inline', 'Named ÷ inline'],
      Object.entries(times[WALK]).map(([name, time]) => [
        name,
        duration(time),
        figure(times.named[name] / time),
      ]),
    ),
  core: everyColumn,
  frozen: everyColumn,
  features: everyColumn,
  chromium: ({ times }) =>
    ratioTable(times, {
      ...columnsOf(times, [OURS, WALK]),
      'fastest peer': bestPeerRatios(times),
    }),
  ids: (byCount) =>
    table(
      ['Ids', HAND, OURS],
      Object.entries(byCount).map(([count, times]) => [
        count,
        duration(Object.values(times[HAND])[0]),
        figure(ratiosOf(times, OURS)[0]),
      ]),
    ),
  scale(times) {
    const growth = (label, read) => figure(read(times[`${label} 10`]) / read(times[`${label} 1`]));
    const rows = Object.keys(times[`${HAND} 1`].bytes).map((name) => [
      name,
      ...[(each) => each[name], (each) => each.bytes[name]].flatMap((read) => [
        growth(OURS, read),
        growth(HAND, read),
      ]),
    ]);
    return table(
      ['Workload', `Time, ${OURS}`, `Time, ${HAND}`, `Memory, ${OURS}`, `Memory, ${HAND}`],
      rows,
    );
  },
  slice(times) {
    const [recipe, best, reducer, drafts] = Object.keys(SLICE_WAYS).map((way) => times[way]);
    const names = Object.keys(recipe);
    const ratios = [
      names.map((name) => reducer[name] / Math.min(best[name], recipe[name])),
      names.map((name) => drafts[name] / recipe[name]),
    ];
    const summary = (title, of) => [
      `**${title}**`,
      '',
      '',
      ...ratios.map((all) => `**${figure(of(all))}**`),
    ];
    return table(
      ['Action', 'Recipe', 'At its best', '`caseReducer` ÷ best', 'Draft functions ÷ recipe'],
      [
        ...names.map((name, row) => [
          name,
          duration(recipe[name]),
          duration(best[name]),
          ...ratios.map((all) => figure(all[row])),
        ]),
        summary('Geometric mean', geometricMean),
        summary('Worst', (all) => Math.max(...all)),
      ],
    );
  },
  storing(times) {
    const names = Object.keys(times['recipes 1']);
    const worst = (action, bridge, way) =>
      [1, 10]
        .map((scale) => {
          const ratios = names
            .filter((name) => name.startsWith(`${action}, ${bridge}`))
            .map(
              (name) =>
                times[`bridges ${scale}`][name] / Math.max(times[`${way} ${scale}`][name], 5000),
            );
          return figure(Math.max(...ratios));
        })
        .join(' → ');
    return table(
      ['Action', 'Draft functions ÷ recipe', '`caseReducer` ÷ recipe', '`caseReducer` ÷ best'],
      [...new Set(names.map((name) => name.split(', ')[0]))].map((action) => [
        action,
        worst(action, 'draft', 'recipes'),
        worst(action, 'caseReducer', 'recipes'),
        worst(action, 'caseReducer', 'best'),
      ]),
    );
  },
  'large-drafts'(times) {
    const atEachSize = (cell) => ROW_COUNTS.map(cell).join(' → ');
    const rows = Object.keys(times[`recipes ${ROW_COUNTS[0]}`]).map((name) => {
      const time = (way, count) => times[`${way} ${count}`][name];
      const ratios = (way) =>
        atEachSize((count) => figure(time(way, count) / Math.max(time('recipes', count), 10_000)));
      const recipe = atEachSize((count) => duration(time('recipes', count)));
      return [name, recipe, ratios('drafts'), ratios('reducers')];
    });
    return table(['Action', 'Recipe', 'Draft functions ÷ recipe', '`caseReducer` ÷ recipe'], rows);
  },
  batches(times) {
    const atEachSize = (cell) => BATCH_SIZES.map(cell).join(' → ');
    const rows = Object.keys(times[`recipes ${BATCH_SIZES[0]}`]).map((name) => {
      const time = (way, count) => times[`${way} ${count}`][name];
      const ratios = ['pipe', 'drafts', 'reducers'].map((way) =>
        atEachSize((count) => figure(time(way, count) / time('recipes', count))),
      );
      const label = name.replace(/batch-(\w+)-/, '$1, ').replace('map', 'Map');
      return [label, atEachSize((count) => duration(time('recipes', count))), ...ratios];
    });
    return table(['Stage and table', 'Recipe', '`pipe`', '`updateDraft`', '`caseReducer`'], rows);
  },
  reconcile: (times) =>
    table(
      ['Response', 'Rows', '`replaceEqualDeep`', 'By position', 'By key'],
      Object.keys(times['tanstack 1']).flatMap((name) =>
        [1, 10].map((scale) => {
          const time = (file) => times[`${file} ${scale}`][name];
          const ratios = ['reconcile', 'reconcile-by-key'].map(
            (file) => time(file) / time('tanstack'),
          );
          return [
            name,
            (1000 * scale).toLocaleString('en'),
            duration(time('tanstack')),
            ...ratios.map(figure),
          ];
        }),
      ),
    ),
  'first-call': ({ first, later, generating }) =>
    table(
      ['Call', 'Time', 'Multiple of the tenth'],
      [
        ['First', first],
        ['Tenth', later],
        ['The one that generates code', generating],
      ].map(([name, time]) => [name, duration(time * 1000), figure(time / later)]),
    ),
  editor: (results) =>
    table(
      ['Library', 'Instantiations', 'Check', '÷ Immer', 'Completion', '÷ Immer'],
      Object.entries(results).map(([name, result]) => [
        name,
        result.instantiations.toLocaleString('en'),
        ...['check', 'completion'].flatMap((work) => [
          duration(result[work]),
          figure(result[work] / results.Immer[work]),
        ]),
      ]),
    ),
  size: (sizes) =>
    table(
      ['Bundle', 'Bytes'],
      Object.entries(sizes).map(([name, size]) => [name, size.toLocaleString('en')]),
    ),
};
