/** Values within limits, in the ORM's own type. */

import { cached, clock, DAY, today } from '@fixturesmith/core';
import { type Draw, type Generate, generatorFor } from '@fixturesmith/values';
import { rawOf, textIn } from './datum.ts';
import type { Limits } from './limits.ts';

const QUARTERS = Array.from({ length: 96 }, (_, at) => at * 900_000);

/** Enough that workers seldom meet, and so many days from 1970 are all in the past. */
const SLOTS = 20_000;

/** Unique dates that are `spacing` apart, as far as the bounds have room. */
function spaced(limits: Limits, spacing: number, min: number, max: number): Generate {
  const close = compile({ ...limits, spacing: 0 });
  const usual = compile({ ...limits, spacing: 0, unique: false });
  return (draw) => {
    const { day = today(clock.date()) } = draw;
    // A date that its name puts in the future stays there.
    const soonest = Number(new Date(usual({ seq: 0, day, random: () => 0 }) as Date | string));
    const low = Math.max(min, soonest > day ? soonest : 0);
    const high = Math.min(max, 2.5e14, low + SLOTS * Math.max(spacing, DAY));
    // Rounded down, the first is still within the bounds. At noon, no change of the clocks moves it to another day.
    const first = Math.ceil((low + spacing) / DAY) * DAY + DAY / 2;
    const count = Math.floor((high - first) / spacing) + 1;
    return count > 1 ? rawOf(first + (draw.seq % count) * spacing, limits) : close(draw);
  };
}

function compile(limits: Limits): Generate {
  const { kind, values, spacing, name = '' } = limits;
  const [min, max] = [Number(limits.min ?? -Infinity), Number(limits.max ?? Infinity)];
  if (spacing && !values && (kind === 'date' || spacing > DAY)) return spaced(limits, spacing, min, max);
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
