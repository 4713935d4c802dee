import { WALK, HAND, OURS, bestPeerRatios, ratiosOf } from './tables.js';

const [WIDTH, LEFT, TOP, BAR, ROW, DECADE] = [720, 110, 62, 10, 52, 230];

/** A bar chart of the core results, as SVG, on a logarithmic scale that starts at hand-written. */
export function chartOf(times) {
  const series = [
    [OURS, '#0b7a55', ratiosOf(times, OURS)],
    [WALK, '#86c9b0', ratiosOf(times, WALK)],
    ['fastest peer', '#c9822b', bestPeerRatios(times)],
    ['Immer', '#8a8f98', ratiosOf(times, 'Immer')],
  ];
  const names = Object.keys(times[HAND]);
  const bottom = TOP + names.length * ROW;
  const x = (ratio) => Math.round(LEFT + Math.max(2, Math.log10(ratio) * DECADE));
  const text = (left, top, content, more = '') =>
    `<text x="${left}" y="${top}" ${more}>${content}</text>`;

  const legend = series.map(
    ([label, colour], at) =>
      `<rect x="${LEFT + at * 130}" y="28" width="12" height="12" fill="${colour}"/>${text(LEFT + at * 130 + 17, 39, label)}`,
  );
  const grid = [1, 3, 10, 30, 100, 300].map(
    (tick) =>
      `<path d="M${x(tick)} ${TOP - 8}V${bottom}" stroke="#ddd"/>${text(x(tick), bottom + 15, `${tick}×`, 'text-anchor="middle"')}`,
  );
  const rows = names.flatMap((name, row) => [
    text(LEFT - 8, TOP + row * ROW + 24, name, 'text-anchor="end"'),
    ...series.flatMap(([, colour, ratios], at) => {
      const top = TOP + row * ROW + at * (BAR + 1);
      return ratios[row]
        ? `<rect x="${LEFT}" y="${top}" width="${x(ratios[row]) - LEFT}" height="${BAR}" fill="${colour}"/>${text(x(ratios[row]) + 4, top + 9, ratios[row].toFixed(1), 'font-size="10"')}`
        : [];
    }),
  ]);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${bottom + 26}" width="${WIDTH}" font-family="sans-serif" font-size="12" fill="#222">`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    text(
      LEFT,
      18,
      'Time as a multiple of hand-written loops (shorter is better)',
      'font-weight="bold"',
    ),
    ...legend,
    ...grid,
    ...rows,
    '</svg>\n',
  ].join('\n');
}
