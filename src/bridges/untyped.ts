// The bridges' own signatures check their paths, so inside they use the operations without types.

import { select as typedSelect } from '../operations/select.js';
import { transform as typedTransform } from '../operations/transform.js';

export const select = typedSelect as (path: unknown, data: unknown) => unknown[];

export const transform = typedTransform as (
  path: unknown,
  fn: (...match: unknown[]) => unknown,
  data: unknown,
) => unknown;
