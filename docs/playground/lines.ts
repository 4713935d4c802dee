// Prints a value as marked lines of text.

import type { Line, Mark } from './protocol.js';

const MAX_LINES = 2000;

/** Laying out a longer string would hold up the page. */
const MAX_TEXT = 10_000;

export const isContainer = (value: unknown): value is object =>
  typeof value === 'object' &&
  value !== null &&
  !(value instanceof Date || value instanceof RegExp);

/** The children in order, each with its key if it has one. */
export function childrenOf(value: object): [key: unknown, child: unknown][] {
  if (value instanceof Map) return [...(value as Map<unknown, unknown>)];
  if (Array.isArray(value) || value instanceof Set)
    return Array.from(value, (child: unknown) => [undefined, child]);
  return Object.entries(value);
}

export function containersIn(value: unknown, found = new Set<unknown>()): Set<unknown> {
  if (isContainer(value) && !found.has(value)) {
    found.add(value);
    for (const [, child] of childrenOf(value)) containersIn(child, found);
  }
  return found;
}

function leafText(value: unknown): string {
  if (value instanceof Date) return `Date ${JSON.stringify(value)}`;
  if (typeof value !== 'string') return String(value);
  return JSON.stringify(value.slice(0, MAX_TEXT)) + (value.length > MAX_TEXT ? ' … and more' : '');
}

function bracketsOf(value: object): [open: string, close: string] {
  if (Array.isArray(value)) return ['[', ']'];
  if (value instanceof Set) return ['Set [', ']'];
  return [value instanceof Map ? 'Map {' : '{', '}'];
}

/** `marksOf` gets each value and its place: the positions that lead to it, joined by slashes. */
export function linesOf(root: unknown, marksOf: (value: unknown, place: string) => Mark[]): Line[] {
  const lines: Line[] = [];
  const print = (
    value: unknown,
    place: string,
    indent: string,
    label: string,
    isInShared: boolean,
  ): void => {
    if (lines.length > MAX_LINES) return;
    const marks = marksOf(value, place).filter((mark) => mark !== 'shared' || !isInShared);
    if (!isContainer(value)) {
      lines.push({ text: indent + label + leafText(value), marks });
      return;
    }
    const [open, close] = bracketsOf(value);
    const children = childrenOf(value);
    lines.push({ text: indent + label + open + (children.length ? '' : close), marks });
    children.forEach(([key, child], position) => {
      const childLabel = key === undefined ? '' : `${leafText(key)}: `;
      print(
        child,
        `${place}/${position}`,
        `${indent}  `,
        childLabel,
        isInShared || marks.includes('shared'),
      );
    });
    if (children.length) lines.push({ text: indent + close, marks: [] });
  };
  print(root, '', '', '', false);
  return lines.length > MAX_LINES
    ? [...lines.slice(0, MAX_LINES), { text: '… and more', marks: [] }]
    : lines;
}
