// GeoJSON: a tagged union of geometries, nested arrays, and properties that may be `any` or null.

import type {
  Feature,
  FeatureCollection,
  Geometry,
  LineString,
  Point,
  Polygon,
  Position,
} from 'geojson';
import {
  AFTER_ELEM,
  ALL,
  DEFINED,
  FIRST,
  LAST,
  NONE,
  assign,
  find,
  matching,
  move,
  nilToVal,
  select,
  selectFirst,
  setval,
  transform,
} from 'specter-ts';
import { expectType, id } from '../cases/fixtures.js';

interface Stop {
  name: string;
  visits: number;
  closed?: boolean;
}
type Stops = FeatureCollection<Point, Stop>;

declare const map: FeatureCollection;
declare const stops: Stops;
declare const route: Feature<LineString>;
declare const area: Polygon;

expectType(select(['features', ALL, 'geometry', 'type'], map)).is<Geometry['type'][]>();
expectType(
  select(['features', ALL, 'geometry', matching({ type: 'Point' }), 'coordinates'], map),
).is<Position[]>();
expectType(
  select(
    ['features', ALL, 'geometry', (shape) => shape.type === 'Polygon', 'coordinates', FIRST, ALL],
    map,
  ),
).is<Position[]>();
expectType(selectFirst(['features', find({ id }), 'properties', 'name'], stops)).is<
  string | undefined
>();
expectType(select(['features', ALL, 'id', DEFINED], map)).is<(string | number)[]>();
expectType(selectFirst(['bbox', 0], map)).is<number | undefined>();
expectType(selectFirst(['geometry', 'coordinates', LAST], route)).is<Position | undefined>();

expectType(
  transform(['coordinates', ALL, ALL, ALL], (degrees) => Number(degrees.toFixed(5)), area),
).is<Polygon>();
expectType(setval(['geometry', 'coordinates', AFTER_ELEM], [13.4, 52.5], route)).is<typeof route>();
expectType(setval(['features', find({ id }), 'properties', 'selected'], true, map)).is<
  typeof map
>();
expectType(
  transform(['features', ALL, 'properties', nilToVal({})], assign({ fill: 'red' }), map),
).is<typeof map>();
expectType(transform(['features', ALL, 'properties'], assign({ fill: 'red' }), map)).is<
  typeof map
>();
expectType(
  transform(['features', find({ id }), 'properties', 'visits'], (count) => count + 1, stops),
).is<Stops>();
expectType(setval(['features', ALL, (stop) => stop.properties.closed], NONE, stops)).is<Stops>();
expectType(setval('bbox', [0, 0, 1, 1], map)).is<typeof map>();
expectType(setval(['features', ALL, 'bbox'], NONE, map)).is<typeof map>();
expectType(move(['features', find({ id })], ['features', AFTER_ELEM], stops)).is<Stops>();

// @ts-expect-error a GeometryCollection has no coordinates, and the others differ in depth
setval(['features', ALL, 'geometry', 'coordinates'], [0, 0], map);
// @ts-expect-error a point would become a line with the coordinates of a point
setval(['features', ALL, 'geometry', matching({ type: 'Point' }), 'type'], 'LineString', map);
