import type { Draw } from '@fixturesmith/values';
import { defaultOf, instanceOf } from '../shape/declared.ts';
import type { Path } from '../shape/path.ts';

/** How deeply the coordinates of each GeoJSON type are nested. */
const DEPTHS: Readonly<Record<string, number>> = {
  Point: 1,
  LineString: 2,
  MultiPoint: 2,
  Polygon: 3,
  MultiLineString: 3,
  MultiPolygon: 4,
};

function depthOf(path: Path): number {
  return path.form === 'list' ? 1 + depthOf(path.item) : 0;
}

/** Whether it is an array that can hold coordinates. */
export function holdsNumbers(path: Path): boolean {
  return path.form === 'list' && ['Number', 'Double', 'Mixed'].includes(instanceOf(path.leaf)) && !path.leaf.isObject;
}

export function isGeoJson({ fields }: Path): boolean {
  const coordinates = fields.get('coordinates');
  return (
    fields.has('type') &&
    coordinates !== undefined &&
    (holdsNumbers(coordinates) || instanceOf(coordinates) === 'Mixed')
  );
}

/** The GeoJSON type for an object: its default, or else one that its enum and the depth of its coordinates allow. */
export function geometryTypeOf({ fields }: Path, given: unknown): string {
  const [type, coordinates] = [fields.get('type'), fields.get('coordinates')] as [Path, Path];
  const listed = type.type?.validators.find(({ enumValues }) => enumValues)?.enumValues;
  const choices = [defaultOf(type), ...(listed ?? Object.keys(DEPTHS))].filter(
    (name) => String(name) in DEPTHS,
  ) as string[];
  let depth = 0;
  for (let inner = given; Array.isArray(inner); inner = inner[0]) depth++;
  return choices.find((name) => DEPTHS[name] === (depth || depthOf(coordinates))) ?? choices[0] ?? 'Point';
}

/** A point, or a small closed triangle. Both numbers are valid latitudes, whichever order the application uses. */
export function coordinatesFor(shape: Path | string, draw: Draw): unknown[] {
  const depth = typeof shape === 'string' ? (DEPTHS[shape] ?? 1) : depthOf(shape);
  const [x, y] = [draw.random(), draw.random()].map((n) => Math.round((n * 140 - 70) * 1e4)) as [number, number];
  const at = (east: number, north: number) => [(x + east) / 1e4, (y + north) / 1e4];
  let coordinates: unknown[] = depth <= 1 ? at(0, 0) : [at(0, 0), at(100, 0), at(0, 100), at(0, 0)];
  for (let level = 2; level < depth; level++) coordinates = [coordinates];
  return coordinates;
}
