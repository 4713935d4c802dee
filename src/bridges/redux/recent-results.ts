// Remembers every array that a selector has returned for the latest few states.
//
// React calls a selector several times for one state, and renders again until it gets the same array
// twice. The memos in `selector-cache.ts` cannot promise that: they are limited in number, and they
// miss an argument such as `{ lane }`, which is a new object on every call.
//
// The arrays are filed under a text that describes the arguments. The selector still runs its path,
// and reuses an array only if it has the same matches. So two arguments with the same text never get
// each other's results, even if the path compares them by identity.

import { isArray, isPlainObject, tagOf } from '../../core/forms.js';

const MAX_STATES = 4;

/** The text only has to tell most arguments apart. The limit also ends an argument that has a cycle. */
const MAX_DESCRIBED_VALUES = 100;

/** Returns the same text for arguments whose plain objects and arrays have the same contents. */
export function describeArguments(args: readonly unknown[]): string {
  const values = args.slice();
  let text = '';
  for (let at = 0; at < values.length && at < MAX_DESCRIBED_VALUES; at++) {
    const value = values[at];
    if (isArray(value)) {
      text += `[${value.length}],`;
      values.push(...value.slice(0, MAX_DESCRIBED_VALUES));
    } else if (isPlainObject(value)) {
      const keys = Object.keys(value).sort().slice(0, MAX_DESCRIBED_VALUES);
      text += `{${keys.join()}},`;
      values.push(...keys.map((key) => value[key]));
    } else {
      text += `${Object(value) === value ? tagOf(value) : String(value)},`;
    }
  }
  return text;
}

type Matches = unknown[];

export class RecentResults {
  /** For each state's token, the arrays by the text of their arguments. The latest state is last. */
  readonly #byState = new Map<unknown, Map<string, Matches[]>>();

  /** The arrays that were returned for these arguments, starting with those for the latest state. */
  candidates(stateToken: unknown, argumentsText: string): Matches[] {
    const results = this.#byState.get(stateToken) ?? new Map<string, Matches[]>();
    this.#byState.delete(stateToken);
    this.#byState.set(stateToken, results);
    if (this.#byState.size > MAX_STATES) this.#byState.delete(this.#byState.keys().next().value);
    return [...this.#byState.values()].reverse().flatMap((each) => each.get(argumentsText) ?? []);
  }

  add(stateToken: unknown, argumentsText: string, matches: Matches): void {
    const results = this.#byState.get(stateToken);
    const known = results?.get(argumentsText);
    if (!known) results?.set(argumentsText, [matches]);
    else if (!known.includes(matches)) known.push(matches);
  }
}
