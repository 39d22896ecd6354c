/** The values that both the ORM's type of a field, and the database's type of its column, take. */

import { tagOf } from '@fixturesmith/core';
import type { Field } from '../model.ts';
import type { Filling } from '../rules/facts.ts';
import { converted } from '../rules/types.ts';

const NUMBERS = ['integer', 'number', 'decimal', 'bigint'];

/** The tighter of two bounds. */
function tighter<T>(a: T | undefined, b: T | undefined, sign: 1 | -1): T | undefined {
  return a === undefined || (b !== undefined && sign * (Number(b) - Number(a)) > 0) ? b : a;
}

function asText(value: unknown): unknown {
  if (tagOf(value) === 'Date') return (value as Date).toISOString().replace('T', ' ').slice(0, -1);
  return typeof value === 'object' ? JSON.stringify(value) : String(value);
}

export function narrowed(
  { filling: own, encode, decode }: Field,
  stored: Filling | undefined,
  type: string,
): Filling | undefined {
  if (own === undefined) return decode ? converted(stored, decode) : stored;
  if (stored === undefined || stored === own) return own;
  if (own.values) {
    if (stored.values === undefined || own.convert) return own;
    const labels = stored.values.map(String);
    const values = own.values.filter((value) => labels.includes(String(encode?.(value) ?? value)));
    return values.length > 0 ? { ...own, values } : own;
  }
  if (stored.values) return own.kind === 'string' ? { ...own, values: stored.values } : own;

  const isAlike = own.kind === stored.kind || (NUMBERS.includes(own.kind) && NUMBERS.includes(stored.kind));
  if (own.kind === 'string' && !own.patterns?.length && !own.name && stored.kind !== 'bytes') {
    if (stored.kind === 'uuid') return { ...own, kind: 'uuid' };
    // The ORM takes it for text, as it does with any type that it does not know.
    const isOther = !type.endsWith('[]') && (!isAlike || stored.convert !== undefined);
    if (isOther) return converted(converted(stored, asText), own.convert ?? String);
  }
  // A value that is written from a number says nothing of the other's bounds.
  if (own.name === '' || (stored.name === '' && stored.convert)) return own;
  const lengths = {
    minLength: tighter(own.minLength, stored.minLength, 1),
    maxLength: tighter(own.maxLength, stored.maxLength, -1),
  };
  if (!isAlike) return stored.kind === 'bytes' && own.kind === 'string' ? { ...own, ...lengths } : own;
  const hasDigits = stored.precision !== undefined && own.kind !== 'integer';
  return {
    ...own,
    ...lengths,
    kind: own.kind === 'number' && stored.kind === 'integer' ? 'integer' : own.kind,
    patterns: [...(own.patterns ?? []), ...(stored.patterns ?? [])],
    min: tighter(own.min, stored.min, 1),
    max: tighter(own.max, stored.max, -1),
    precision: hasDigits ? stored.precision : own.precision,
    scale: hasDigits ? stored.scale : tighter(own.scale, stored.scale, -1),
  };
}
