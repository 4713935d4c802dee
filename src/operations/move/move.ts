import { checkSteps } from '../../compile/check.js';
import { dataLast } from '../../compile/run.js';
import { stepsOf } from '../../compile/interpreter/interpret.js';
import { requireValue } from '../../core/errors.js';
import type { GenericOnly, GenericMove, GenericPath } from '../../core/types/generic.js';
import type { IsUndecided } from '../../core/types/guess.js';
import type { TupleShapeMessage } from '../../core/types/keys.js';
import type { Uninferred, MessageOf, Reads, Deferred } from '../../core/types/place.js';
import type {
  ErrorOnLastStep,
  Destination,
  IsRemovable,
  NoState,
  ProblemAt,
  StorableAt,
  Updater,
} from '../../core/types/results.js';
import { withStages } from '../../core/updater-path.js';
import type { EndsAtElement } from './ends-at-element.js';
import { Placement } from './placement.js';
import { removeItem, writeWatched } from './removal.js';
import { isBackInPlace } from './back-in-place.js';
import type * as check from '../../core/types/check.js';

/**
 * The type of the item that is moved. An element that is `undefined` can be moved. An absent key
 * also reads as `undefined`, but there is nothing to move, so that case is excluded.
 */
type MovedItem<From, Steps> =
  | Exclude<Reads<From>, undefined>
  | (true extends EndsAtElement<Steps>
      ? Extract<StorableAt<From> & Reads<From>, undefined>
      : never);

/** `unknown` if the match at `From` can be removed, and otherwise an error message. */
type CheckMoveSource<From, Steps> =
  IsUndecided<From> extends true
    ? unknown
    : IsRemovable<From> extends true
      ? unknown
      : ErrorOnLastStep<
          Steps,
          'move cannot remove a required key or an element of a tuple: make the key optional, or move an entry or element'
        >;

/** `unknown` if the match at `From` can be stored at `To`, and otherwise an error message. */
type CheckMoveDestination<From, FromSteps, To, Steps> =
  IsUndecided<From | To> extends true
    ? unknown
    : [ProblemAt<To>] extends [never]
      ? [MovedItem<From, FromSteps>] extends [StorableAt<To>]
        ? [true, IsRemovable<To>] extends [EndsAtElement<Steps>, false]
          ? ErrorOnLastStep<Steps, TupleShapeMessage>
          : unknown
        : ErrorOnLastStep<
            Steps,
            'The item does not have the type declared where it goes: end this path at a place for one such item, as with AFTER_ELEM'
          >
      : ErrorOnLastStep<Steps, MessageOf<ProblemAt<To>>>;

function moveItem(from: unknown, to: unknown, data: unknown): unknown {
  checkSteps(stepsOf(to));
  const removal = removeItem(from, data);
  if (!removal) return data;
  const placement = new Placement(removal);
  const moved = writeWatched(to, placement, removal.dataWithoutItem);
  return placement.isPlaced && !isBackInPlace(removal.item, data, moved) ? moved : data;
}

/**
 * Moves the only match of `from` to the only match of `to`.
 *
 * - If `to` ends at an element, the item is inserted at that element's original index. The other
 *   elements shift to make room.
 * - To put the item next to another one, end `to` with {@link beforeMatch} or {@link afterMatch}.
 * - If `to` ends at a key that has a value, or at a match of {@link upsert}, the item replaces it.
 * - If either path has no match, or the item would end up where it was, the data is unchanged.
 * - If either path has more than one match, `move` throws.
 *
 * @param from - The path to the item.
 * @param to - The path to the item's new place. It runs on the data after the item has been
 *   removed. Within one list, however, it names an element of the list as it was before the move.
 * @returns The new data, or the same reference if nothing moved.
 * @example
 * ```ts
 * move(0, 2, ['a', 'b', 'c', 'd']); // => ['b', 'c', 'a', 'd']
 *
 * const board = { todo: ['a', 'b'], done: ['c'] };
 * move(['todo', FIRST], ['done', AFTER_ELEM], board); // => { todo: ['b'], done: ['c', 'a'] }
 * move(['todo', FIRST], ['done', 0], board); // => { todo: ['b'], done: ['a', 'c'] }
 * ```
 * @see {@link indexNav}
 * @group Operations
 */
export function move<State = NoState, const SourceSteps = unknown, const TargetSteps = unknown>(
  from: check.DatalessPath<State, SourceSteps> &
    CheckMoveSource<Destination<State, SourceSteps>, SourceSteps>,
  to: check.DatalessPath<State, TargetSteps> &
    CheckMoveDestination<
      Destination<State, SourceSteps>,
      SourceSteps,
      Destination<State, TargetSteps>,
      TargetSteps
    >,
): Updater<State>;
/**
 * Removes the match of one path, and inserts it where another path ends.
 *
 * @param from - The path to the item.
 * @param to - The path to the item's new place.
 * @returns The new data, or the same reference if nothing moved.
 */
export function move<State, const SourceSteps, const TargetSteps>(
  from: check.Path<State, SourceSteps> &
    CheckMoveSource<Destination<State, SourceSteps>, SourceSteps>,
  to: check.Path<State, TargetSteps> &
    CheckMoveDestination<
      Destination<State, SourceSteps>,
      SourceSteps,
      Destination<State, TargetSteps>,
      TargetSteps
    >,
  data: State,
): Deferred<State>;
/** For generic code, where the path goes through a type parameter. @hidden */
export function move<
  State = NoState,
  const SourceSteps = unknown,
  const TargetSteps = unknown,
  CallTime = 0,
>(
  from: GenericPath<State, SourceSteps, CallTime>,
  to: GenericPath<State, TargetSteps, CallTime> &
    GenericMove<State, SourceSteps, TargetSteps, CallTime>,
  ...overloadGuard: GenericOnly<State, SourceSteps, CallTime>
): Updater<State>;
/** For generic code, where the path goes through a type parameter. @hidden */
export function move<State, const SourceSteps, const TargetSteps, CallTime = 0>(
  from: GenericPath<State, SourceSteps, CallTime>,
  to: GenericPath<State, TargetSteps, CallTime> &
    GenericMove<State, SourceSteps, TargetSteps, CallTime>,
  data: State,
  ...overloadGuard: GenericOnly<State, SourceSteps, CallTime>
): Uninferred<State>;
export function move(from: unknown, to: unknown, data?: unknown): unknown {
  requireValue('move', arguments.length > 1);
  if (arguments.length > 2) return moveItem(from, to, data);
  return withStages(dataLast(moveItem, from, to), [
    { path: from, role: 'move source' },
    { path: to, role: 'move destination' },
  ]);
}
