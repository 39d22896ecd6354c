/** Keeps a derived value believable beside the other fields of its record. */

import { cached, DAY, tagOf, today } from '@fixturesmith/core';
import { type Constraints, isNoValueError } from '../constraints.ts';
import { generatorFor } from '../generator.ts';
import { between, drawAfter } from '../random.ts';
import { acceptor } from '../text/strings.ts';
import { type Relation, relationsOf } from './relations.ts';

/** A field of a record, whether or not it is derived. */
export interface Neighbour extends Constraints {
  /** What the store gives it when it is left out, if that is a constant. */
  readonly default?: unknown;
  /** Left out, it gets the time of the write. */
  readonly defaultsToNow?: boolean | undefined;
  readonly isDerived: boolean;
}

/** The record so far. The engine's `SourceContext` is one. */
export interface Surroundings {
  readonly day?: number | undefined;
  /** A field's value if it has one yet: a date, a number, or either as text. */
  settled?(name: string): unknown;
}

/** Returns the value as it is if it agrees with the fields that are settled, and otherwise one that does. */
export type Agree = (value: unknown, around: Surroundings) => unknown;

interface Tie {
  readonly other: Neighbour;
  readonly relation: Relation;
  /** 1 where the other field is the lower one, and -1 where it is the higher. */
  readonly side: 1 | -1;
}

const TIME = /^\d\d:\d\d(:\d\d)?$/;
const DATE = /^\d{4}-\d\d-\d\d/;
const HOUR = 3_600_000;

/** A value's place on its scale, or NaN if it has none. */
function measure(value: unknown): number {
  if (value === undefined || value === null || value === '') return Number.NaN;
  if (tagOf(value) === 'Date' || typeof value === 'number') return Number(value);
  const text = String(value);
  if (TIME.test(text)) return Date.parse(`1970-01-01T${text}Z`);
  return DATE.test(text) ? Date.parse(text) : Number(text);
}

/** A moment between two others, written as `like` is. It keeps near the bound that the old value crossed. */
function momentLike(like: unknown, field: Neighbour, low: number, high: number, side: number, day: number): unknown {
  const text = typeof like === 'string' ? like : '';
  const isTime = TIME.test(text);
  const step = isTime ? 60_000 : text.length === 10 ? DAY : 10 ** (3 - Math.min(field.scale ?? 3, 3));
  const reach = isTime ? 4 * HOUR : 7 * DAY;
  let [from, to] = side > 0 ? [low, Math.min(high, low + reach)] : [Math.max(low, high - reach), high];
  if (isTime) [from, to] = [Math.max(from, 0), Math.min(to, DAY - step)];
  // What has already happened stays in the past.
  else if (measure(like) <= day && from <= day) to = Math.min(to, day);
  const [first, last] = [Math.ceil(from / step), Math.floor(to / step)];
  if (first > last) return undefined;
  const date = new Date(step * between(drawAfter(like), first, last));
  if (!text) return date;
  const written = isTime ? date.toISOString().slice(11, 11 + text.length) : date.toISOString().slice(0, text.length);
  return acceptor(field)(written) ? written : undefined;
}

function numberLike(like: unknown, field: Neighbour, low: number, high: number): unknown {
  // Nothing suggests that it may be negative.
  const min = measure(like) >= 0 && high >= 0 ? Math.max(low, 0) : low;
  try {
    return generatorFor({ ...field, min, max: high })(drawAfter(like));
  } catch (error) {
    if (isNoValueError(error)) return undefined;
    throw error;
  }
}

function ordered(value: unknown, field: Neighbour, ties: readonly Tie[], around: Surroundings): unknown {
  const own = measure(value);
  const isMoment = tagOf(value) === 'Date' || (typeof value === 'string' && (TIME.test(value) || DATE.test(value)));
  if (Number.isNaN(own) || (field.kind === 'string' && !isMoment)) return value;
  let [low, high] = [Number(field.min ?? -Infinity), Number(field.max ?? Infinity)];
  for (const { other, relation, side } of ties) {
    const held = around.settled?.(other.name) ?? (other.isDerived ? undefined : other.default);
    // A field that is still to come needs room within its own bounds.
    const room = other.isDerived ? (side > 0 ? other.min : other.max) : undefined;
    const isNow = other.defaultsToNow && !other.isDerived && relation === 'before';
    const bound = measure(held ?? room ?? (isNow ? Date.now() : undefined));
    if (Number.isNaN(bound)) continue;
    // A record is made and last changed at one moment, unless both are in the past.
    if (relation === 'stamps' && side > 0 && own < bound && bound >= (around.day ?? today(Date.now())))
      if (tagOf(value) === 'Date' && bound <= high) return new Date(bound);
    const gap = relation === 'before' ? 1 : 0;
    if (side > 0) low = Math.max(low, bound + gap);
    else high = Math.min(high, bound - gap);
  }
  if ((own >= low && own <= high) || low > high) return value;
  const moved = isMoment
    ? momentLike(value, field, low, high, own < low ? 1 : -1, around.day ?? today(Date.now()))
    : numberLike(value, field, low, high);
  return moved ?? value;
}

function distinct(value: unknown, field: Neighbour, ties: readonly Tie[], around: Surroundings): unknown {
  const taken = ties.map(({ other }) => around.settled?.(other.name));
  let text = value;
  for (let turn = 0; turn < 5 && taken.includes(text); turn++) text = generatorFor(field)(drawAfter(`${text}${turn}`));
  return text;
}

/** The store's own clock would run ahead of a derived `updatedAt`, so the time of creation is written out too. */
function stamp(ties: readonly Tie[]): Agree | undefined {
  const later = ties.find(({ other, relation, side }) => relation === 'stamps' && side < 0 && other.isDerived)?.other;
  if (!later || later.unique || later.kind !== 'date') return undefined;
  return (_, around) => {
    const held = measure(around.settled?.(later.name));
    return new Date(held < Date.now() ? held : Math.floor(Date.now() / 1000) * 1000);
  };
}

/**
 * For the fields of one record whose names tie them to others: an end follows its start, a discount stays below the
 * price, and so on. Pass each derived value through its function, which draws nothing from the scope's seed. A field
 * that is not derived is in the result only if it has to be written: its function gives the value.
 */
export function agreementsOf(fields: readonly Neighbour[]): ReadonlyMap<string, Agree> {
  const tied = new Map<Neighbour, Tie[]>();
  for (const first of fields) {
    const relationTo = relationsOf(first);
    for (const second of fields) {
      const relation = relationTo(second);
      if (!relation) continue;
      cached(tied, first, () => []).push({ other: second, relation, side: -1 });
      cached(tied, second, () => []).push({ other: first, relation, side: 1 });
    }
  }
  const agreements = new Map<string, Agree>();
  for (const [field, ties] of tied) {
    const settle = ties.some(({ relation }) => relation === 'differs') ? distinct : ordered;
    const isFree = field.isDerived && !field.unique && !field.future && !field.values?.length;
    const written = !field.isDerived && field.defaultsToNow && field.kind === 'date' ? stamp(ties) : undefined;
    if (isFree) agreements.set(field.name, (value, around) => settle(value, field, ties, around));
    else if (written) agreements.set(field.name, written);
  }
  return agreements;
}
