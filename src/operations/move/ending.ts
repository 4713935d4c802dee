// Whether a path ends at an element, where `move` inserts, as far as its steps tell.

import type { Nav } from '../../core/types/nav.js';
import type { Lazy, OnceKnown } from '../../core/types/place.js';

type Staying =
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
type InRow = 'path' | 'must' | 'keypath' | 'eachKey' | 'compact' | 'withFreshCollected';
type Branching = 'multiPath' | 'condPath';

/** A `PathTo` hides its steps, so it may end anywhere. */
type ToElement = 'at' | 'find' | 'ALL' | 'KEYED_VALS' | 'nthpath' | 'setElem' | 'pathOf';

type Indexed = `${number}` | `${string}.${number}` | `${string}[${number}]`;

type AfterNav<Before extends unknown[], Name, Arg> = Name extends Staying
  ? Ending<Before>
  : [Name, Arg] extends ['pathOf', [unknown, infer Inner]] | [InRow, infer Inner]
    ? Ending<[...Before, Inner]>
    : [Name, Arg] extends [Branching, readonly (infer Branch)[]]
      ? Ending<[...Before, Branch]>
      : [Name, Arg] extends
            [ToElement, unknown] | ['fieldPath', Indexed] | ['paddedFieldPath', [Indexed, unknown]]
        ? true
        : false;

type Ending<Steps> = Steps extends readonly [...infer Before, infer Last]
  ? unknown extends Last
    ? false
    : Last extends Nav
      ? AfterNav<Before, Last['~name'], Last['~arg']>
      : Last extends readonly unknown[]
        ? Ending<[...Before, ...Last]>
        : Last extends PropertyKey
          ? Last extends number | `${number}`
            ? true
            : false
          : Ending<Before>
  : Steps extends readonly unknown[]
    ? false
    : Ending<[Steps]>;

interface LazyEnding<in out Steps> extends Lazy {
  result: Ending<Steps>;
}

/** It is `boolean` if some branches do. */
export type EndsAtElement<Steps> = LazyEnding<Steps>[OnceKnown<Steps, Steps>];
