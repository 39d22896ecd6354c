/** Values within limits, in the ORM's own type. */

import { cached, DAY } from '@fixturesmith/core';
import { type Draw, type Generate, generatorFor } from '@fixturesmith/values';
import { textIn } from './datum.ts';
import type { Limits } from './limits.ts';

const QUARTERS = Array.from({ length: 96 }, (_, at) => at * 900_000);

function compile(limits: Limits): Generate {
  const { kind, values, name = '' } = limits;
  const [min, max] = [Number(limits.min ?? -Infinity), Number(limits.max ?? Infinity)];
  if (values || (min === -Infinity && max === Infinity)) return generatorFor({ ...limits, name });
  if (kind === 'time') {
    const times = [...QUARTERS, min, max].filter((ms) => ms >= Math.max(min, 0) && ms <= Math.min(max, DAY - 1));
    return generatorFor({ ...limits, name, values: times.map((ms) => textIn({ unit: 'span', ms })) });
  }
  // A driver, or the session, may move a moment by its time zone.
  const margin = kind === 'date' && max - min > 3 * DAY ? DAY : 0;
  return generatorFor({
    ...limits,
    name,
    ...(margin > 0 && { min: Math.max(min + margin, -6e13), max: Math.min(max - margin, 2.5e14) }),
  });
}

const generators = new WeakMap<Limits, Generate>();
/** A pattern is slow to compile, and the same few come back for every record. */
const ofPatterns = new Map<string, Generate>();

/** One value before it is converted. It throws a `NoValueError` if the limits contradict each other. */
export function drawRaw(limits: Limits, draw: Draw): unknown {
  const make = () =>
    limits.patterns?.length && !limits.values
      ? cached(ofPatterns, JSON.stringify({ ...limits, patterns: limits.patterns.map(String) }), () => compile(limits))
      : compile(limits);
  return cached(generators, limits, make)(draw);
}

/** The value that raw ones make: all of them for an array, and otherwise the one. */
export function valueFrom({ convert }: Limits, raws: readonly unknown[]): unknown {
  const values = convert ? raws.map((raw) => convert(raw as never)) : raws;
  return values.length === 1 ? values[0] : values.flat();
}

/** A unique value depends on `seq` alone, so another try needs another number. */
export function turnOf(draw: Draw, turn: number): Draw {
  return turn === 0
    ? draw
    : new Proxy(draw, {
        get: (_, name) => (name === 'seq' ? (draw.seq + turn * 104_395_301) % 2 ** 31 : draw[name as keyof Draw]),
      });
}

export function drawValue(limits: Limits, draw: Draw): unknown {
  const { count = 1 } = limits;
  return valueFrom(
    limits,
    Array.from({ length: count }, (_, at) => drawRaw(limits, turnOf(draw, at))),
  );
}
