/**
 * What a bridge wants to know while it runs an updater, so that it can do the same to a draft. At any
 * other time there is none.
 */
export interface Journal {
  /** The path to transform with in place of this one. */
  watch(path: unknown): unknown;
  /** A function has made one value of another. */
  made(before: unknown, after: unknown): void;
  /** The next write puts this value in place of the old one, and is no new version of that. */
  storing(value: unknown, as: 'value' | 'member' | 'moved item'): void;
}
