// Works out from a path's type whether it ends at a list element, where `move` inserts and does not
// overwrite. It reads the steps from last to first, and skips those that stay at the same location.
// For example, `['rows', 0, DEFINED]` ends at an element, and `['rows', 0, 'title']` does not.

import type { Nav } from '../../core/types/nav.js';
import type { Lazy, OnceKnown } from '../../core/types/place.js';

/** Navigators that do not move to another place, so the step before them decides. */
type StationaryNavName =
  | 'pred'
  | 'predEq'
  | 'comparison'
  | 'matching'
  | 'DEFINED'
  | 'selected'
  | 'notSelected'
  | 'nilToVal'
  | 'view'
  | 'transformed'
  | 'collected'
  | 'collect'
  | 'collectOne'
  | 'collector'
  | 'VAL'
  | 'putval'
  | 'DISPENSE';
/** Navigators whose argument is a list of steps, so the last of those steps decides. */
type SequenceNavName = 'path' | 'must' | 'keypath' | 'eachKey' | 'compact' | 'withFreshCollected';
type BranchingNavName = 'multiPath' | 'condPath';

/** Navigators that can end at an element. `pathOf` is here because a `PathTo` hides its steps. */
type ElementNavName =
  'at' | 'find' | 'findLast' | 'ALL' | 'KEYED_VALS' | 'nthpath' | 'setElem' | 'pathOf';

type IndexedFieldName = `${number}` | `${string}.${number}` | `${string}[${number}]`;

type IsElementNav<Before extends unknown[], Name, Arg> = Name extends StationaryNavName
  ? IsElementPath<Before>
  : [Name, Arg] extends ['pathOf', [unknown, infer Inner]] | [SequenceNavName, infer Inner]
    ? IsElementPath<[...Before, Inner]>
    : [Name, Arg] extends [BranchingNavName, readonly (infer Branch)[]]
      ? IsElementPath<[...Before, Branch]>
      : [Name, Arg] extends
            | [ElementNavName, unknown]
            | ['fieldPath', IndexedFieldName]
            | ['paddedFieldPath', [IndexedFieldName, unknown]]
        ? true
        : false;

type IsElementPath<Steps> = Steps extends readonly [...infer Before, infer Last]
  ? unknown extends Last
    ? false
    : Last extends Nav
      ? IsElementNav<Before, Last['~name'], Last['~arg']>
      : Last extends readonly unknown[]
        ? IsElementPath<[...Before, ...Last]>
        : Last extends PropertyKey
          ? Last extends number | `${number}`
            ? true
            : false
          : IsElementPath<Before>
  : Steps extends readonly unknown[]
    ? false
    : IsElementPath<[Steps]>;

interface LazyIsElementPath<in out Steps> extends Lazy {
  result: IsElementPath<Steps>;
}

/** `true` or `false`, or `boolean` if only some branches of the path end at an element. */
export type EndsAtElement<Steps> = LazyIsElementPath<Steps>[OnceKnown<Steps, Steps>];
