// Bugs of Immer that a bridge call can hit although its plain counterpart happens not to. The
// recipe property avoids them. `immer-bugs.test.js` shows each one with no bridge involved.

import { everythingIn } from '../../../support/fingerprint.js';

const isImmer = (...versions) => versions.includes(process.env.IMMER);

/** The patches of an edited draft are applied to its old value, if that value comes back to its key. */
export const MISTAKES_OLD_ROWS = isImmer('11.0', '11.1');

/** An edited draft that is in two places gets patches only for the place that is finished first. */
export const PATCHES_ONE_PLACE_ONLY = isImmer('9', '10');

/** The result of a recipe on a draft holds objects of the old state, where it should hold their drafts. */
export const LEAKS_FROM_NESTED_RECIPES = isImmer('9');

/** With `enableArrayMethods`, an old row that is reordered onto an assigned index is not drafted. */
export const MISSES_REORDERED_ROWS = isImmer('11.1');

/** Whether the row that is there twice is edited at another index, and unedited at an old one. */
function isTwinBack({ deep: { b: before } }, { deep: { b: after } }, actions) {
  const [twice] = before;
  // Reversing the list swaps the two, so then an edited one has moved even if it is at an old index.
  const mayHaveSwapped = /reverse/i.test(JSON.stringify(actions));
  // A draft function stores a similar row by editing the old one, so a row with a new id may be an edit.
  const mayBeStoredAndMoved = /setval.*(move|reverse|sort)/i.test(JSON.stringify(actions));
  const mayBeEdit = (row) =>
    row.id === twice.id ? row !== twice : mayBeStoredAndMoved && !before.includes(row);
  const isMovedAndEdited = (row, at) => mayBeEdit(row) && (mayHaveSwapped || before[at] !== twice);
  return (
    after.some(isMovedAndEdited) && after.some((row, at) => row === twice && before[at] === twice)
  );
}

function holdsNewObjectTwice(state, next) {
  const old = new Set(everythingIn(state));
  const objects = everythingIn(next).filter((value) => Object(value) === value && !old.has(value));
  return new Set(objects).size < objects.length;
}

export function mayHitPatchBug(state, next, actions) {
  if (MISTAKES_OLD_ROWS) {
    const storesOldObject = ({ edit, base }) => edit?.storesOldObject || base === 'the old state';
    return actions.some(storesOldObject) || isTwinBack(state, next, actions);
  }
  // If an edited row is also in an assigned list, Immer makes no patch for the row's own fields at its
  // original place. A plain write deeper in the row escapes that, but a reducer assigns the row's child.
  const assignsList = ({ plain }) => plain === 'assign a new list' || plain === 'filter';
  const isReducer = ({ bridge }) => /Reducer/.test(bridge);
  if (actions.some(assignsList) && actions.some(isReducer) && holdsNewObjectTwice(state, next))
    return true;
  // An assignment hides the bug. A bridge makes none for a similar value, or for a row that a `flow`
  // moves and moves back.
  const mayNotAssign = ({ edit }) => edit?.stages || edit?.value;
  return PATCHES_ONE_PLACE_ONLY && actions.some(mayNotAssign) && holdsNewObjectTwice(state, next);
}
