// Decides which shapes are hot, meaning that they do enough work to be worth compiling.
//
// In `['byId', id, 'score']`, the id looks like a field name. Each id therefore makes a different
// shape, and none of them would become hot alone. So we add up the work of shapes that differ in
// only a few keys, and compile one shape that reads those keys from the path at run time.

import { HOT_PATH_WINDOW, HOT_PATH_WORK, VARYING_SHARE } from './limits.js';
import { type ShapeNode, withAnyKeys } from './shapes.js';

interface Sample {
  readonly shape: ShapeNode;
  readonly work: number;
  /** The value of `totalWork` just after this sample was recorded. */
  readonly total: number;
}

/** The sampled work of all paths so far. It is the clock by which samples expire. */
export let totalWork = 0;
let samples: Sample[] = [];

/**
 * Returns the nodes of `shape` whose literal keys differ in `other`, or `undefined` if the two are
 * unrelated paths. They are unrelated if their other steps differ, if most keys differ, or if the
 * first key differs, since that usually names a slice of the app's state.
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

/** Records work done on a shape. If that makes the shape hot, returns the shape to compile. */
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
