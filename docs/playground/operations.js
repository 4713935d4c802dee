// The operations that take a path first and the data last, each with its number of arguments.
// It is JavaScript so that the TypeDoc plugin, which Node runs as it stands, can import it too.

export const READING = {
  select: 2,
  selectFirst: 2,
  selectedAny: 2,
  selectOne: 2,
  selectExactlyOne: 2,
  locate: 2,
  fold: 4,
};

export const WRITING = {
  transform: 3,
  setval: 3,
  multiTransform: 2,
  replaceIn: 3,
  convert: 3,
  move: 3,
};

export const ARITY = new Map(Object.entries({ ...READING, ...WRITING }));
