import { type Constraints, type Generate, type Kind, type Kinds, NoValueError } from './constraints.ts';
import { dates, days, times } from './dates.ts';
import { wordsOf } from './names.ts';
import { bigints, decimals, numbers } from './numbers.ts';
import { between, drawAfter, pick } from './random.ts';
import { closerReading } from './reading.ts';
import { anyUuid, uniqueUuid } from './text/formats.ts';
import { acceptor, strings } from './text/strings.ts';

function booleans({ name, unique }: Constraints): Generate<boolean> {
  if (unique) return ({ seq }) => seq % 2 === 1;
  // A record that is deleted or blocked by chance would be hidden from the test that made it.
  const usual =
    /\b(active|enabled|visible|available|valid|published|public|verified|confirmed|approved|accept\w*|agree\w*|consent)\b/;
  const value = usual.test(wordsOf(name));
  return () => value;
}

function bytes({ minLength = 0, maxLength = Infinity, unique }: Constraints): Generate<Uint8Array> {
  const length = Math.min(maxLength, Math.max(minLength, 16));
  return (draw) =>
    Uint8Array.from({ length }, (_, i) => (unique && i < 4 ? draw.seq >>> (8 * i) : between(draw, 0, 255)));
}

function json({ unique }: Constraints): Generate<Record<string, string>> {
  const text = strings({ kind: 'string', name: '', unique });
  return (draw) => ({ value: text(draw) });
}

const BY_KIND: { [K in Kind]: (constraints: Constraints) => Generate<Kinds[K]> } = {
  string: strings,
  integer: numbers,
  number: numbers,
  decimal: decimals,
  bigint: bigints,
  boolean: booleans,
  date: dates,
  day: days,
  time: times,
  uuid: ({ unique }) => (unique ? uniqueUuid : anyUuid),
  bytes,
  json,
};

/** The listed values that the other constraints allow too. Empty ones are a last resort. */
export function allowedValues(constraints: Constraints): readonly unknown[] {
  const { values = [], min = -Infinity, max = Infinity, casing } = constraints;
  const accepts = acceptor(constraints);
  const allowed = [...new Set(values)].filter((value) =>
    typeof value === 'string'
      ? accepts(value) && (!casing || value === (casing === 'lower' ? value.toLowerCase() : value.toUpperCase()))
      : typeof value !== 'number' || (value >= Number(min) && value <= Number(max)),
  );
  const filled = allowed.filter((value) => value !== null && value !== undefined && value !== '');
  return filled.length ? filled : allowed;
}

function listed(constraints: Constraints): Generate {
  const values = allowedValues(constraints);
  if (values.length === 0) throw new NoValueError('none of its listed values meets its other constraints');
  return constraints.unique ? ({ seq }) => values[seq % values.length] : (draw) => pick(draw, values);
}

function compile(constraints: Constraints): Generate {
  if (constraints.values?.length) return listed(constraints);
  const plain: Generate = BY_KIND[constraints.kind](constraints);
  const reading = closerReading(constraints);
  if (!reading || (reading.values && allowedValues(reading).length === 0)) return plain;
  const closer = compile(reading);
  // The plain value only seeds the other, so that how closely one name is read never moves the values of the rest.
  return (draw) => closer(drawAfter(plain(draw), constraints.unique ? draw.seq : 0));
}

/**
 * Plausible values that meet the constraints. Keep the result: it is compiled at its first call, which throws a
 * `NoValueError` if the constraints contradict each other.
 */
export function generatorFor<K extends Kind>(constraints: Constraints<K>): Generate<Kinds[K]> {
  let generate: Generate | undefined;
  return (draw) => {
    generate ??= compile(constraints);
    return generate(draw) as Kinds[K];
  };
}
