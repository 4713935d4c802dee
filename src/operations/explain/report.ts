// Says in words what a path has counted.

import { PathError, show } from '../../core/errors.js';
import { type Entry, Form, formOf, isKeyed } from '../../core/forms.js';
import { listItems } from '../../core/items.js';
import { isKey, readPresent } from '../../core/keys.js';
import { KIND } from '../../core/navigator.js';
import { NONE } from '../../core/none.js';
import { stepsOf, interpret } from '../../compile/interpreter/interpret.js';
import { checkSteps } from '../../compile/check.js';
import { Counter, type Row, type Tally, navigatorIn } from './tally.js';

const MAX_LABEL = 48;
const MAX_MESSAGE = 300;
const MAX_KEYS = 8;

function clipped(text: string, length: number): string {
  const line = text.slice(0, length * 4).replace(/\s+/g, ' ');
  return line.length > length ? `${line.slice(0, length - 1)}…` : line;
}

const counted = (count: number, noun: string, plural = `${noun}s`): string =>
  `${count} ${count === 1 ? noun : plural}`;

const shown = (value: unknown): string =>
  clipped(typeof value === 'function' ? value.name || String(value) : show(value), MAX_LABEL);

function labelOf({ step }: Tally): string {
  const navigator = navigatorIn(step);
  if (!navigator) return shown(step);
  const { name, explain } = navigator[KIND];
  const arg: unknown = navigator.arg;
  return isKey(arg) && !explain?.hideArg ? `${name}(${shown(arg)})` : name;
}

function contentsOf(value: unknown): string {
  const form = formOf(value);
  if (form === Form.Array) return `the array has ${counted(stepsOf(value).length, 'element')}`;
  if (!isKeyed(value, form)) return `the value is ${shown(value)}`;
  const entries = listItems(value, 'explain') as readonly Entry[];
  if (entries.length === 0) return 'there are no keys';
  const keys = entries.slice(0, MAX_KEYS).map(([key]) => shown(key));
  const more = entries.length > MAX_KEYS ? ` and ${entries.length - MAX_KEYS} more` : '';
  return `the keys are ${keys.join(', ')}${more}`;
}

function remarkOn({ step, cameIn, wentOn, fruitless }: Tally): string {
  const navigator = navigatorIn(step);
  const kind = navigator?.[KIND];
  if (kind ? kind.explain?.visits === 'key' : typeof step !== 'function') {
    const key: unknown = navigator ? navigator.arg : step;
    const lacking = fruitless.filter((value) => readPresent(value, key) === NONE);
    return lacking.length > 0 ? `absent in ${lacking.length}; ${contentsOf(lacking[0])}` : '';
  }
  if (wentOn > 0) return '';
  if (kind?.explain?.visits !== 'items') return `tried ${counted(cameIn, 'value')}`;
  const items = fruitless.reduce(
    (sum: number, value) => sum + listItems(value, kind.name).length,
    0,
  );
  return `tried ${counted(items, 'item')}`;
}

function countsOf(tally: Tally): string {
  if (tally.cameIn === 0) return 'not reached';
  const counts = `${tally.cameIn} in, ${tally.wentOn} on`;
  try {
    const remark = remarkOn(tally);
    return remark ? `${counts}: ${remark}` : counts;
  } catch {
    // A remark looks at the data again, and what stopped the path may stop that too.
    return counts;
  }
}

type Line = [label: string, counts: string];

function linesOf({ role, tallies }: Row, indent: string): Line[] {
  const inside = role ? `${indent}  ` : indent;
  const lines = tallies.flatMap((tally): Line[] => [
    [inside + labelOf(tally), countsOf(tally)],
    ...tally.inner.flatMap((row) => linesOf(row, `${inside}  `)),
  ]);
  return role ? [[`${indent}${role}:${lines.length > 0 ? '' : ' STAY'}`, ''], ...lines] : lines;
}

function messageOf(error: unknown): string {
  if (error instanceof PathError) return `PathError ${error.code}: ${error.message}`;
  return error instanceof Error ? `${error.name}: ${error.message}` : show(error);
}

/** Runs the path as `select` does, and gives a headline and a line for each step. */
export function report(path: unknown, data: unknown): string {
  const counter = new Counter();
  const row: Row = { tallies: [] };
  let matches = 0;
  const onMatch = (): unknown => {
    matches++;
    return NONE;
  };
  let headline: string;
  try {
    interpret(counter.counting(checkSteps(stepsOf(path)), row), data, onMatch, false);
    const end = matches === 0 && row.tallies.find(({ wentOn }) => wentOn === 0);
    headline = `${counted(matches, 'match', 'matches')}.`;
    if (end)
      headline += ` The path ended at step ${row.tallies.indexOf(end) + 1}, ${labelOf(end)}.`;
  } catch (error) {
    const place = counter.latest ? ` at ${labelOf(counter.latest)}` : '';
    headline = `It threw${place}. ${clipped(messageOf(error), MAX_MESSAGE)}`;
  }
  const lines = linesOf(row, '');
  const width = lines.reduce((widest, [label]) => Math.max(widest, label.length), 0);
  const table = lines.map(([label, counts]) => `${label.padEnd(width)}  ${counts}`.trimEnd());
  return [headline, ...table].join('\n');
}
