// Data may hold one object in several places. A recursive function then visits that object once for
// each route to it, and 23 levels of `{ left: node, right: node }` have 8 million routes.
//
// Remembering every result would slow down ordinary data, which has no repeats. So a result is only
// remembered if it took many visits to compute. A cheaper one is simply computed again.

const MIN_VISITS_TO_REMEMBER = 32;

/** The results of a recursive function of an object and its counterpart in other data. */
export class RepeatCache {
  /** Read this before computing a result, and pass it to `remember` afterwards. */
  visits = 0;
  #results: Map<unknown, Map<unknown, unknown>> | undefined;

  /** Counts a visit. Returns the remembered result, or `undefined` if there is none. */
  visit(value: unknown, counterpart: unknown): unknown {
    this.visits++;
    return this.#results?.get(value)?.get(counterpart);
  }

  remember(value: unknown, counterpart: unknown, result: unknown, visitsBefore: number): void {
    if (this.visits - visitsBefore < MIN_VISITS_TO_REMEMBER) return;
    this.#results ??= new Map();
    const byCounterpart = this.#results.get(value) ?? new Map<unknown, unknown>();
    this.#results.set(value, byCounterpart.set(counterpart, result));
  }
}
