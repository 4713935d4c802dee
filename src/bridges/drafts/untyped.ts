// The bridges check paths in their own signatures. Inside, they call the operations without types.

import type { ValueFn } from '../../core/navigator.js';
import { select as typedSelect } from '../../operations/select.js';
import { setval as typedSetval } from '../../operations/setval.js';
import { transform as typedTransform } from '../../operations/transform.js';

type Edit = (...match: unknown[]) => unknown;

export const select = typedSelect as (path: unknown, data: unknown) => unknown[];

export const setval: (path: unknown, value: unknown) => ValueFn = typedSetval;

export const transform: {
  (path: unknown, fn: Edit, data: unknown): unknown;
  (path: unknown, fn: Edit): ValueFn;
} = typedTransform;
