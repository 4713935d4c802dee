// Cases for those tricks of docs/internals/types.md that no other file depends on.

import { ALL, type Updater, assign, mergeDeep, select, transform } from 'specter-ts';
import type { Simplify } from '../../../dist/esm/core/types/place.js';
import { expectType, id, shop } from './fixtures.js';

// `Array.isArray` keeps a readonly array, and does not turn `unknown` into `any`.
declare const cells: (string | readonly number[])[];
expectType(select([ALL, Array.isArray], cells)).is<(readonly number[])[]>();
expectType(select([ALL, Array.isArray, ALL], [] as unknown[])).is<unknown[]>();

// An argument of type `any` does not hide that the object to merge into may be missing.
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the type under test
declare const untyped: any;
transform(['orders', ALL], assign(untyped), shop);
// @ts-expect-error the user may be missing
transform(['byId', id], assign(untyped), shop);
// @ts-expect-error the user may be missing
transform(['byId', id], mergeDeep(untyped), shop);

// The state's type is inferred from an updater's parameter, and not from its result.
declare function stateOf<State>(updater: Updater<State>): State;
expectType(stateOf((state: { n: number }) => ({ ...state, extra: 1 }))).is<{ n: number }>();

// A simplified intersection is not assignable just because one of its parts is.
type Both = { size: { width: number } } & { size: { height: string } };
type Sized = { size: { width: number; height?: number } };
declare const intersection: Both;
declare const simplified: Simplify<Both>;
intersection satisfies Sized;
// @ts-expect-error the height is not a number
simplified satisfies Sized;
