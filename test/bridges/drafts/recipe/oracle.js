// What the plain recipe would do: a naive interpreter, which carries out an edit as mutations of a
// draft. It shares no code with the library. A step is data, which `pathFor` turns into the real one.

import * as s from 'specter-ts';

export const REMOVE = Symbol('remove');

/** Thrown for a recipe that the docs exclude from the rule, or that has no plain counterpart. */
export class Skip extends Error {}

const testOf =
  ({ id, odd }) =>
  (row) =>
    id === undefined ? row.id % 2 === odd : row.id === id;

const STEPS = {
  key: ({ key }) => key,
  must: ({ key }) => s.must(key),
  index: ({ key }) => key,
  keypath: ({ key }) => s.keypath(key),
  nthpath: ({ key }) => s.nthpath(key),
  at: ({ index }) => s.at(index),
  end: ({ index }) => (index === 0 ? s.FIRST : s.LAST),
  find: (step) => s.find(testOf(step)),
  findFields: ({ id }) => s.find({ id }),
  findLast: (step) => s.findLast(step.id === undefined ? testOf(step) : { id: step.id }),
  beside: ({ id, offset }) => (offset ? s.afterMatch : s.beforeMatch)({ id }),
  where: (step) => [s.ALL, testOf(step)],
  all: () => s.ALL,
  values: () => s.MAP_VALS,
  append: () => s.AFTER_ELEM,
  before: ({ index }) => s.beforeIndex(index),
  add: () => s.NONE_ELEM,
};

export const pathFor = (steps) => steps.map((step) => STEPS[step.is](step));

export const childOf = (holder, key) => (holder instanceof Map ? holder.get(key) : holder[key]);
const has = (holder, key) => (holder instanceof Map ? holder.has(key) : key in holder);
const keysOf = (holder) =>
  holder instanceof Map || Array.isArray(holder) ? [...holder.keys()] : Object.keys(holder);

const keysPassing = (step, holder) => keysOf(holder).filter((key) => testOf(step)(holder[key]));

/** The keys that a step goes to. */
function keysFor(step, holder) {
  switch (step.is) {
    case 'key':
      return [step.key];
    case 'must':
      return has(holder, step.key) ? [step.key] : [];
    case 'index':
    case 'keypath':
    case 'nthpath':
      if (step.key >= holder.length) throw new Skip();
      return [step.key];
    case 'at':
    case 'end':
      return keysOf(holder).filter(
        (key) => key === step.index || key - holder.length === step.index,
      );
    case 'where':
      return keysPassing(step, holder);
    case 'find':
    case 'findFields':
      return keysPassing(step, holder).slice(0, 1);
    case 'findLast':
      return keysPassing(step, holder).slice(-1);
    case 'beside':
      return keysPassing(step, holder)
        .slice(0, 1)
        .map((key) => key + step.offset);
    default:
      return keysOf(holder);
  }
}

/** The containers that the steps before the last lead to. */
export const holdersOf = (steps, draft) =>
  steps
    .slice(0, -1)
    .reduce(
      (holders, step) =>
        holders.flatMap((holder) =>
          holder instanceof Set
            ? [...holder]
            : keysFor(step, holder).map((key) => childOf(holder, key)),
        ),
      [draft],
    );

function put(holder, key, value) {
  if (value !== REMOVE)
    return holder instanceof Map ? holder.set(key, value) : (holder[key] = value);
  if (Array.isArray(holder)) return holder.splice(key, 1);
  return holder instanceof Map ? holder.delete(key) : delete holder[key];
}

/** Stores what `change` gives for each match. It may also mutate the match, and give that. */
export function mutate(steps, change, draft) {
  const last = steps.at(-1);
  for (const holder of holdersOf(steps, draft)) {
    if (last.is === 'append') holder.push(change());
    else if (last.is === 'before') holder.splice(last.index, 0, change());
    else if (last.is === 'beside')
      for (const place of keysFor(last, holder)) holder.splice(place, 0, change());
    else if (last.is === 'add') holder.add(change());
    else {
      const results = keysFor(last, holder).map((key) => [key, change(childOf(holder, key))]);
      for (const [key, result] of results.reverse())
        if (result !== childOf(holder, key)) put(holder, key, result);
    }
  }
}

/** Moves the one element that `from` reaches, to an element of a list, beside one, or to the end. */
export function moveItem(from, to, draft) {
  const [[source], [target]] = [holdersOf(from, draft), holdersOf(to, draft)];
  const [index] = source ? keysFor(from.at(-1), source) : [];
  if (index === undefined || !target) return;
  const [place] = to.at(-1).is === 'append' ? [target.length] : keysFor(to.at(-1), target);
  if (place === undefined) return;
  const item = source[index];
  const isShifted = to.at(-1).is === 'beside' && source === target && place > index;
  source.splice(index, 1);
  target.splice(isShifted ? place - 1 : place, 0, item);
}

/** The values that the steps lead to. */
export const matchesOf = (steps, draft) => holdersOf([...steps, undefined], draft);
