// Which shape has earned code. An id that is written as a bare key looks like a field's name, and would
// split a path's credit. So shapes that differ in a few keys earn together, and those become arguments.

import { HOT_PATH_WINDOW, HOT_PATH_WORK, VARYING_SHARE } from './limits.js';
import { type ShapeNode, withAnyKeys } from './shapes.js';

interface Sample {
  readonly shape: ShapeNode;
  readonly work: number;
  /** The work of all paths, up to and with this. */
  readonly total: number;
}

export let totalWork = 0;
let samples: Sample[] = [];

/**
 * The nodes of `shape` whose keys the other does not share, unless it is another path altogether. So
 * it is if most keys differ, or the first, which as a rule names a slice of the app.
 */
function differingKeys(shape: ShapeNode, other: ShapeNode): ShapeNode[] | undefined {
  if (shape.length !== other.length) return undefined;
  const differing: ShapeNode[] = [];
  let sharedKeys = 0;
  let hasSameFirstKey = true;
  for (; shape.parent; shape = shape.parent, other = other.parent as ShapeNode) {
    const isShared = shape.token === other.token;
    if (typeof shape.token === 'string' && typeof other.token === 'string') {
      hasSameFirstKey = isShared;
      if (isShared) sharedKeys++;
      else differing.push(shape);
    } else if (!isShared) return undefined;
  }
  return hasSameFirstKey && differing.length <= sharedKeys + 1 ? differing : undefined;
}

/** Notes work done on a shape, and gives the shape to generate once that is enough. */
export function recordSample(shape: ShapeNode, work: number): ShapeNode | undefined {
  samples = samples.filter(({ total }) => totalWork - total < HOT_PATH_WINDOW);
  totalWork += work;
  samples.push({ shape, work, total: totalWork });
  let groupWork = 0;
  const varying = new Map<ShapeNode, number>();
  const others: Sample[] = [];
  for (const sample of samples) {
    const differing = differingKeys(shape, sample.shape);
    if (differing) {
      groupWork += sample.work;
      for (const node of differing) varying.set(node, (varying.get(node) ?? 0) + sample.work);
    } else others.push(sample);
  }
  if (groupWork < HOT_PATH_WORK) return undefined;
  samples = others;
  return withAnyKeys(shape, (node) => (varying.get(node) ?? 0) > groupWork * VARYING_SHARE);
}
