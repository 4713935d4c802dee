// Whether a path ends at an element, where `move` inserts, as far as its steps tell.

import type { Nav } from '../../core/types/nav.js';
import type { Lazy, OnceKnown } from '../../core/types/place.js';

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
type SequenceNavName = 'path' | 'must' | 'keypath' | 'eachKey' | 'compact' | 'withFreshCollected';
type BranchingNavName = 'multiPath' | 'condPath';

/** A `PathTo` hides its steps, so it may end anywhere. */
type ElementNavName = 'at' | 'find' | 'ALL' | 'KEYED_VALS' | 'nthpath' | 'setElem' | 'pathOf';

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

/** It is `boolean` if some branches do. */
export type EndsAtElement<Steps> = LazyIsElementPath<Steps>[OnceKnown<Steps, Steps>];
