// Formats the counts from `tally.ts` as the text that `explain(path, data)` returns.

import { PathError, show } from '../../core/errors.js';
import { type Entry, Form, formOf, isKeyed } from '../../core/forms.js';
import { listItems } from '../../core/items.js';
import { isKey, readPresent } from '../../core/keys.js';
import { KIND } from '../../core/navigator.js';
import { NONE } from '../../core/none.js';
import { NOTHING_COLLECTED, stepsOf, interpret } from '../../compile/interpreter/interpret.js';
import { checkSteps } from '../../compile/check.js';
import { READING } from '../../compile/operation.js';
import { keysTo, rootPosition } from '../position.js';
import { StepCounter, type PathTally, type StepTally, asNavigator } from './tally.js';

const MAX_LABEL = 48;
const MAX_MESSAGE = 300;
const MAX_KEYS = 8;
const MAX_PLACE_KEYS = 20;

function truncate(text: string, length: number): string {
  const line = text.slice(0, length * 4).replace(/\s+/g, ' ');
  return line.length > length ? `${line.slice(0, length - 1)}…` : line;
}

const pluralize = (count: number, noun: string, plural = `${noun}s`): string =>
  `${count} ${count === 1 ? noun : plural}`;

const preview = (value: unknown): string =>
  truncate(typeof value === 'function' ? value.name || String(value) : show(value), MAX_LABEL);

function labelOf({ step }: StepTally): string {
  const navigator = asNavigator(step);
  if (!navigator) return preview(step);
  const { name, explain } = navigator[KIND];
  if (explain?.label) return truncate(explain.label(navigator.arg), MAX_LABEL);
  const arg: unknown = navigator.arg;
  return isKey(arg) && !explain?.hideArg ? `${name}(${preview(arg)})` : name;
}

function describeContents(value: unknown): string {
  const form = formOf(value);
  if (form === Form.Array) return `the array has ${pluralize(stepsOf(value).length, 'element')}`;
  if (!isKeyed(value, form)) return `the value is ${preview(value)}`;
  const entries = listItems(value, 'explain') as readonly Entry[];
  if (entries.length === 0) return 'there are no keys';
  const keys = entries.slice(0, MAX_KEYS).map(([key]) => preview(key));
  const more = entries.length > MAX_KEYS ? ` and ${entries.length - MAX_KEYS} more` : '';
  return `the keys are ${keys.join(', ')}${more}`;
}

/** Says why values got no further than this step. Returns `''` if there is nothing to add. */
function describeMisses({ step, inputs, outputs, misses }: StepTally): string {
  const navigator = asNavigator(step);
  const kind = navigator?.[KIND];
  if (kind ? kind.explain?.visits === 'key' : typeof step !== 'function') {
    const key: unknown = navigator ? navigator.arg : step;
    const missingKey = misses.filter((value) => readPresent(value, key) === NONE);
    return missingKey.length > 0
      ? `absent in ${missingKey.length}; ${describeContents(missingKey[0])}`
      : '';
  }
  if (outputs > 0) return '';
  if (kind?.explain?.visits !== 'items') return `tried ${pluralize(inputs, 'value')}`;
  const items = misses.reduce((sum: number, value) => sum + listItems(value, kind.name).length, 0);
  return `tried ${pluralize(items, 'item')}`;
}

function countsOf(tally: StepTally): string {
  if (tally.inputs === 0) return 'not reached';
  const counts = `${tally.inputs} in, ${tally.outputs} on`;
  try {
    const remark = describeMisses(tally);
    return remark ? `${counts}: ${remark}` : counts;
  } catch {
    // `describeMisses` reads the data again, so whatever made the path throw may throw here too.
    return counts;
  }
}

type Line = [label: string, counts: string];

function linesOf({ heading, tallies }: PathTally, indent: string): Line[] {
  const inside = heading ? `${indent}  ` : indent;
  const lines = tallies.flatMap((tally): Line[] => [
    [inside + labelOf(tally), countsOf(tally)],
    ...tally.inner.flatMap((pathTally) => linesOf(pathTally, `${inside}  `)),
  ]);
  return heading
    ? [[`${indent}${heading}:${lines.length > 0 ? '' : ' STAY'}`, ''], ...lines]
    : lines;
}

function messageOf(error: unknown): string {
  if (error instanceof PathError) return `PathError ${error.code}: ${error.message}`;
  return error instanceof Error ? `${error.name}: ${error.message}` : show(error);
}

/** Formats a key as it would be written after a variable in JavaScript. */
const accessorFor = (key: unknown): string =>
  typeof key === 'string' && /^[a-z_$][\w$]{0,39}$/i.test(key) ? `.${key}` : `[${show(key)}]`;

/** Says where in the data the latest step was, as in `The value is at rows[412].tags.` */
function placeOf({ position, isInCondition }: StepCounter): string {
  if (!position) return '';
  const keys = keysTo(position);
  const shown = keys.slice(-MAX_PLACE_KEYS).map(accessorFor).join('').replace(/^\./, '');
  const place = keys.length > MAX_PLACE_KEYS ? `…${shown}` : shown || 'the root';
  return ` The value is ${position.isExact && !isInCondition ? 'at' : 'inside'} ${place}.`;
}

/** Runs the path like `select`, and returns a headline followed by one line for each step. */
export function report(path: unknown, data: unknown): string {
  const counter = new StepCounter();
  const pathTally: PathTally = { tallies: [] };
  let matches = 0;
  const onMatch = (): unknown => {
    matches++;
    return NONE;
  };
  let headline: string;
  try {
    const steps = counter.instrument(checkSteps(stepsOf(path)), pathTally);
    interpret(steps, data, onMatch, READING, NOTHING_COLLECTED, 0, rootPosition(data));
    const deadEnd = matches === 0 && pathTally.tallies.find(({ outputs }) => outputs === 0);
    headline = `${pluralize(matches, 'match', 'matches')}.`;
    if (deadEnd)
      headline += ` The path ended at step ${pathTally.tallies.indexOf(deadEnd) + 1}, ${labelOf(deadEnd)}.`;
  } catch (error) {
    const location = counter.latest ? ` at ${labelOf(counter.latest)}` : '';
    headline = `It threw${location}. ${truncate(messageOf(error), MAX_MESSAGE)}${placeOf(counter)}`;
  }
  const lines = linesOf(pathTally, '');
  const width = lines.reduce((widest, [label]) => Math.max(widest, label.length), 0);
  const table = lines.map(([label, counts]) => `${label.padEnd(width)}  ${counts}`.trimEnd());
  return [headline, ...table].join('\n');
}
