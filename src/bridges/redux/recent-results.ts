// Remembers every array that a selector has returned for the latest few states.
//
// React calls a selector several times for one state, and renders again until it gets the same array
// twice. The memos in `selector-cache.ts` cannot promise that: they are limited in number, and they
// miss an argument such as `{ lane }`, which is a new object on every call.
//
// The arrays are stored under a text that describes the call. The selector still runs its path, and
// reuses an array only if it has the same matches. So two calls with the same text never get each
// other's results, even if the path compares its arguments by identity.

import { Form, formOf, isArray, isObject, tagOf } from '../../core/forms.js';

type Matches = unknown[];

const MAX_STATES = 4;

/** The text only has to tell most calls apart. The limit also stops the loop on a cyclic argument. */
const MAX_DESCRIBED_VALUES = 50;

/** The values inside a container or Date. An object's keys are sorted, because their order does not matter. */
function partsOf(value: object): unknown[] {
  if (isArray(value)) return [value.length, ...value.slice(0, MAX_DESCRIBED_VALUES)];
  if (value instanceof Date) return [value.getTime()];
  if (formOf(value) !== Form.Object) return [];
  const keys = Object.keys(value).sort().slice(0, MAX_DESCRIBED_VALUES);
  return keys.map((key) => (value as Record<string, unknown>)[key]);
}

/** Returns the same text for two values whose objects and arrays have the same contents. */
function describe(root: unknown): string {
  const queue = [root];
  let text = '';
  for (let at = 0; at < queue.length && at < MAX_DESCRIBED_VALUES; at++) {
    const value = queue[at];
    if (isObject(value)) queue.push(...partsOf(value));
    text += `${Object(value) === value ? tagOf(value) : String(value)},`;
  }
  return text;
}

/**
 * Some arguments, such as callbacks, all have the same description. So the text also includes the
 * number of matches and the first matched value. Otherwise those calls would share one entry, and each
 * call would search all of that entry's arrays.
 */
export const describeCall = (args: readonly unknown[], matches: Matches): string =>
  describe(args) + describe([matches.length, matches[0]]);

export class RecentResults {
  /** For each state (see `tokenOf`), the arrays by the text of their call. The latest state is last. */
  readonly #byState = new Map<unknown, Map<string, Matches[]>>();

  /** The arrays that were returned for such a call, starting with those for the latest state. */
  candidates(stateToken: unknown, callText: string): Matches[] {
    const results = this.#byState.get(stateToken) ?? new Map<string, Matches[]>();
    this.#byState.delete(stateToken);
    this.#byState.set(stateToken, results);
    if (this.#byState.size > MAX_STATES) this.#byState.delete(this.#byState.keys().next().value);
    return [...this.#byState.values()].reverse().flatMap((each) => each.get(callText) ?? []);
  }

  add(stateToken: unknown, callText: string, matches: Matches): void {
    const results = this.#byState.get(stateToken);
    const known = results?.get(callText);
    if (!known) results?.set(callText, [matches]);
    else if (!known.includes(matches)) known.push(matches);
  }
}
