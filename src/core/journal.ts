/**
 * Receives reports from the operations while a bridge runs an updater, so that the bridge can make the
 * same changes to a draft. At any other time there is no journal.
 */
export interface Journal {
  /** Called as a writing operation starts. Returns the path to run in place of this one. */
  watch(path: unknown): unknown;
  /** A stage of `flow` or `pipe` has turned `before` into `after`. */
  made(before: unknown, after: unknown): void;
  /**
   * `list` was made by inserting one element at `index`. It is optional because all copies of the library
   * in an app share one journal, and the journal of version 0.2 has no such method.
   */
  inserted?(list: unknown, index: number): void;
  /** Reports that the next write replaces the old value entirely with this one, and does not edit it. */
  storing(value: unknown, as: 'value' | 'member' | 'moved item'): void;
}
