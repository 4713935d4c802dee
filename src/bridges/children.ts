// The values that a container holds, under symbol keys too, which collection steps leave out.

import { allEntries, withAllEntries } from '../core/entries.js';
import { type Entry, Form, formOf, is } from '../core/forms.js';
import { editArray, withItems } from '../core/items.js';

const isList = (container: unknown): container is Iterable<unknown> =>
  formOf(container) === Form.Array || formOf(container) === Form.Set;

/** The children by key; those of an array or Set by position. */
export const childrenOf = (container: unknown): Entry[] =>
  isList(container)
    ? Array.from(container, (child, index) => [index, child])
    : allEntries(container, 'Immer');

export const withChildren = (container: unknown, children: Entry[]): unknown =>
  isList(container)
    ? withItems(
        container,
        children.map(([, child]) => child),
        'Immer',
      )
    : withAllEntries(container, children, 'Immer');

/** Edits every child. Gives the container itself if none changed. */
export function editChildren(container: unknown, edit: (child: unknown) => unknown): unknown {
  const edited = editArray(childrenOf(container), (entry) => {
    const [key, child] = entry as Entry;
    const result = edit(child);
    return is(child, result) ? entry : [key, result];
  });
  return edited ? withChildren(container, edited as Entry[]) : container;
}
