// React Flow's nodes and edges, which are generic intersections, and the 800 optional keys of CSS.

import {
  type Edge,
  type Node,
  type Viewport,
  type XYPosition,
  MarkerType,
  Position,
  useEdgesState,
  useNodesState,
} from '@xyflow/react';
import type { CSSProperties } from 'react';
import {
  AFTER_ELEM,
  ALL,
  DEFINED,
  MAP_VALS,
  NONE,
  assign,
  beforeMatch,
  find,
  flow,
  mapKey,
  matching,
  mergeDeep,
  move,
  pipe,
  select,
  selectFirst,
  setval,
  submap,
  transform,
} from 'specter-ts';
import { expectType, id } from '../cases/fixtures.js';

type AppNode =
  Node<{ text: string }, 'note'> | Node<{ count: number; history: number[] }, 'counter'>;

interface Diagram {
  nodes: AppNode[];
  edges: Edge[];
  viewport: Viewport;
}

declare const diagram: Diagram;
declare const nodes: Node[];

expectType(select([ALL, (node) => node.selected, 'id'], nodes)).is<string[]>();
expectType(selectFirst([find({ id }), 'position'], nodes)).is<XYPosition | undefined>();
expectType(select([ALL, 'data', 'label'], nodes)).is<unknown[]>();
expectType(select([ALL, 'measured', 'width', DEFINED], nodes)).is<number[]>();
expectType(select(['nodes', ALL, (node) => node.type === 'counter', 'data', 'count'], diagram)).is<
  number[]
>();

expectType(transform([ALL, 'position', 'x'], (x) => x + 20, nodes)).is<Node[]>();
expectType(setval([find({ id }), 'data', 'label'], 'Start', nodes)).is<Node[]>();
expectType(setval([find({ id }), 'style', 'opacity'], 0.5, nodes)).is<Node[]>();
expectType(setval([ALL, matching({ selected: true }), 'selected'], false, nodes)).is<Node[]>();
expectType(transform(ALL, assign({ sourcePosition: Position.Right, parentId: NONE }), nodes)).is<
  Node[]
>();
expectType(move(find({ id }), beforeMatch({ id: 'group' }), nodes)).is<Node[]>();
expectType(
  setval(['nodes', find({ id, type: 'counter' }), 'data', 'history', AFTER_ELEM], 1, diagram),
).is<Diagram>();
expectType(
  transform(['nodes', ALL, matching({ type: 'note' })], mergeDeep({ data: { text: '' } }), diagram),
).is<Diagram>();
expectType(
  setval(['edges', ALL, 'markerEnd'], { type: MarkerType.ArrowClosed }, diagram),
).is<Diagram>();
expectType(
  pipe(
    diagram,
    setval(['nodes', find({ id })], NONE),
    setval(['edges', ALL, (edge) => edge.source === id || edge.target === id], NONE),
    setval(['viewport', 'zoom'], 1),
  ),
).is<Diagram>();

const [, setNodes] = useNodesState(diagram.nodes);
const [, setEdges] = useEdgesState(diagram.edges);
setNodes(setval([find({ id }), 'position'], { x: 0, y: 0 }));
setEdges(flow(setval([ALL, 'animated'], false), setval([find({ source: id }), 'animated'], true)));

// @ts-expect-error a note has no count
setval(['nodes', find({ id }), 'data', 'count'], 1, diagram);

declare const style: CSSProperties;
declare const side: 'top' | 'right' | 'bottom' | 'left';
declare const property: keyof CSSProperties;
declare const theme: { button: { style?: CSSProperties } };

expectType(selectFirst('position', style)).is<CSSProperties['position']>();
expectType(setval('display', 'flex', style)).is<CSSProperties>();
expectType(setval(side, NONE, style)).is<CSSProperties>();
// On TypeScript 5.5, `setval(property, NONE, style)` is too complex to check. This form works there.
expectType(setval(mapKey(property), NONE, style)).is<CSSProperties>();
expectType(setval([MAP_VALS, (value) => value === undefined], NONE, style)).is<CSSProperties>();
expectType(setval(submap(['top', 'left']), { top: 0 }, style)).is<CSSProperties>();
expectType(
  transform(['width', (width) => typeof width === 'number'], (width) => width * 2, style),
).is<CSSProperties>();
expectType(transform(['button', 'style'], assign({ position: 'absolute', top: 0 }), theme)).is<
  typeof theme
>();
expectType(pipe(theme, mergeDeep({ button: { style: { color: 'red', margin: NONE } } }))).is<
  typeof theme
>();

// @ts-expect-error not a position
setval('position', 'middle', style);
