// The app's state and its actions. Each slice has field names of its own, as in a real app, so no
// two share a hidden class.

export const SLICES = 24;
const ROWS = 30;
const ENTITIES = 40;

const range = (length, make) => Array.from({ length }, (_, index) => make(index));

const WORDS = [
  'slice',
  'settings',
  'panel',
  'size',
  'rows',
  'done',
  'rank',
  'byId',
  'score',
  'list',
];

/** What slice number `index` calls each thing. */
export const namesOf = (index) => Object.fromEntries(WORDS.map((word) => [word, word + index]));

function sliceState(index) {
  const { settings, panel, size, rows, done, rank, byId, score, list } = namesOf(index);
  const entity = (at) => [
    `e${at}`,
    { id: `e${at}`, [`name${index}`]: `Entity ${at}`, [score]: at },
  ];
  return {
    [settings]: { [panel]: { [size]: 0, open: true, side: 'left' }, theme: 'dark', version: 1 },
    [rows]: range(ROWS, (id) => ({
      id,
      [`title${index}`]: `Row ${id}`,
      [done]: id % 3 === 0,
      [rank]: id,
    })),
    [byId]: Object.fromEntries(range(ENTITIES, entity)),
    [list]: range(10, (at) => at),
  };
}

/** Through `JSON.parse`, as state that was loaded. */
export const initialState = () =>
  JSON.parse(
    JSON.stringify(
      Object.fromEntries(range(SLICES, (index) => [namesOf(index).slice, sliceState(index)])),
    ),
  );

/** The eight call sites of each slice, and the argument that each takes, from a number below 1. */
export const SITES = {
  setSetting: (chance) => Math.floor(chance * 1000),
  toggleRow: (chance) => Math.floor(chance * ROWS),
  updateEntity: (chance) => IDS[Math.floor(chance * ENTITIES)],
  updateRows: (chance) => Math.floor(chance * 5),
  append: (chance) => Math.floor(chance * 10),
  removeWhere: (chance) => Math.floor(chance * 10),
  selectIds: (chance) => chance < 0.5,
  readEntity: (chance) => IDS[Math.floor(chance * ENTITIES)],
};

/** The sites from this one on only read. */
export const FIRST_READ = 6;

const IDS = range(ENTITIES, (at) => `e${at}`);

/** Seeded actions, as parallel arrays. Low-numbered slices come up most. */
export function actionsOf(count) {
  let seed = 20;
  const chance = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
  const makers = Object.values(SITES);
  const [sites, args] = [[], []];
  while (sites.length < count) {
    const slice = Math.floor(chance() ** 2 * SLICES);
    const site = Math.floor(chance() * makers.length);
    sites.push(slice * makers.length + site);
    args.push(makers[site](chance()));
  }
  return { sites, args };
}
