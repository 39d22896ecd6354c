/** The values of the types that only MySQL and MariaDB have, or that mean something else there. */

import type { Filling } from '../../rules/facts.ts';
import { tokensOf } from '../../rules/tokens.ts';
import { fillingOfType, numbered, withoutBigints } from '../../rules/types.ts';

const SHAPES = ['point', 'linestring', 'polygon', 'multipoint', 'multilinestring', 'multipolygon', 'geom'];

const int = (n: number) => Buffer.from(Uint32Array.of(n).buffer);
const points = (...numbers: number[]) => Buffer.from(Float64Array.from(numbers).buffer);

/** A shape in well-known binary. Its code is its place among the `SHAPES`, from 1. */
function shapeOf(code: number, n: number): Buffer {
  const bodies = [[points(n, n)], [int(2), points(0, 0, n, n)], [int(1), int(4), points(0, 0, n, 0, 0, n, 0, 0)]];
  return Buffer.concat([Buffer.of(1), int(code), ...(bodies[code - 1] ?? [int(1), shapeOf(((code - 1) % 3) + 1, n)])]);
}

function plainFilling(type: string): Filling | undefined {
  if (/^(enum|set)\(/.test(type)) {
    const labels = tokensOf(type, { hasEscapes: true }).filter(({ kind }) => kind === 'string');
    return { kind: 'string', values: labels.map(({ text }) => text) };
  }
  if (/^(tinyint|bit)\(1\)$/.test(type)) return { kind: 'boolean' };
  if (type.startsWith('bit(')) return { kind: 'integer', min: 0, max: 2 ** Number(type.slice(4, -1)) - 1 };
  // Where a server has no type for a uuid, this is the custom.
  if (type === 'char(36)') return { kind: 'uuid' };
  const code = type === 'geometry' ? 1 : SHAPES.findIndex((name) => type.startsWith(name)) + 1;
  // The server stores a shape after the number of its coordinate system.
  if (code > 0) return numbered((n) => Buffer.concat([int(0), shapeOf(code, n)]), 90);
  const filling = withoutBigints(fillingOfType(type));
  if (filling?.kind !== 'date') return filling;
  const bounds = type.startsWith('timestamp') && { min: new Date('1970-01-03'), max: new Date('2038-01-17') };
  return { ...filling, scale: filling.scale ?? 0, ...bounds };
}

/** `prefix` is how much of a value a unique index looks at. */
export function fillingOf(type: string, prefix: number | undefined): Filling | undefined {
  const filling = plainFilling(type);
  return filling && prefix && !filling.minLength ? { ...filling, maxLength: prefix } : filling;
}
