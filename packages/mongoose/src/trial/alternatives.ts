import { type Clues, candidatesFor, type Generate, generatorFor, type Kind } from '@fixturesmith/values';
import type { Deriver } from '../derive/deriver.ts';
import { coordinatesFor, holdsNumbers } from '../derive/geometry.ts';
import type { Values } from '../internals.ts';
import { instanceOf, isForeign, isRef } from '../shape/declared.ts';
import type { Path } from '../shape/path.ts';

const LONGEST_ARRAY = 200;

/** Plain numbers are cheap, and an embedding has thousands. */
const LONGEST_VECTOR = 4096;

/** Whether code or a message names a field. */
export function mentions(clues: Clues, { key }: Path): boolean {
  return clues.names.has(key) || clues.names.has(`_${key}`);
}

/** Values of any kind, for a path that does not say which it takes. */
function anything(path: Path, clues: Clues, deriver: Deriver): Generate[] {
  const ofKind = (kind: Kind, name = path.name) => ({ kind, name, unique: deriver.demands.of(path).unique });
  const keys = [...new Set([...clues.properties, ...clues.strings.filter((key) => /^\w+$/.test(key))])];
  const object = (kind: Kind): Generate => {
    const fields = keys.filter((key) => key !== 'length').map((key) => [key, generatorFor(ofKind(kind, key))] as const);
    return (draw) => Object.fromEntries(fields.map(([key, generate]) => [key, generate(draw)]));
  };
  const simple = (['string', 'number', 'boolean', 'date', 'json'] as const).map(
    (kind): Generate => generatorFor(ofKind(kind)),
  );
  return [
    ...(['string', 'number', 'json'] as const).map(object),
    ...simple,
    ...simple.flatMap((generate) =>
      [1, 2].map(
        (length): Generate =>
          (draw) =>
            Array.from({ length }, () => generate(draw)),
      ),
    ),
    (draw) => ({ type: 'Point', coordinates: coordinatesFor('Point', draw) }),
    () => new path.schema.base.Types.ObjectId(),
    () => ({}),
    ...candidatesFor(ofKind('string'), clues),
    ...candidatesFor(ofKind('number'), clues),
  ];
}

function ofValue(path: Path, clues: Clues, deriver: Deriver): Generate[] {
  if (isRef(path) || instanceOf(path) === 'ObjectId') return [];
  if (instanceOf(path) === 'Mixed' || isForeign(path) || path.type?.schemaTypes) return anything(path, clues, deriver);
  return candidatesFor(deriver.constraints(path), clues).map(
    (generate) => (draw) => deriver.native(path, generate(draw)),
  );
}

function ofObject(path: Path, clues: Clues, deriver: Deriver): Generate[] {
  const named = path.repeats ? [] : [...path.fields.values()].filter((field) => mentions(clues, field));
  const plain: Generate<Values> = (draw) => deriver.value(path, draw) as Values;
  const full: Generate<Values> = (draw) => ({
    ...plain(draw),
    ...Object.fromEntries(named.map((field) => [field.key, deriver.value(field, draw)])),
  });
  const changed =
    (base: Generate<Values>, field: Path, generate: Generate): Generate =>
    (draw) => {
      const value = generate(draw);
      return value === undefined ? undefined : { ...base(draw), [field.key]: value };
    };
  return [
    ...named.map((field) => changed(plain, field, (draw) => deriver.value(field, draw))),
    full,
    ...named.flatMap((field) =>
      alternativesFor(field, clues, deriver).map((generate) => changed(full, field, generate)),
    ),
  ];
}

function ofCollection(path: Path, clues: Clues, deriver: Deriver): Generate[] {
  const { numbers, strings } = clues;
  const longest = path.item.form === 'value' && instanceOf(path.item) === 'Number' ? LONGEST_VECTOR : LONGEST_ARRAY;
  const stated = numbers.flatMap((n) => [n, n + 1]).filter((n) => Number.isInteger(n) && n > 0 && n <= longest);
  const lengths = [...new Set([1, 2, ...stated.toSorted((a, b) => a - b), 3, 4, 5, 6, 7, 10])];
  const sized =
    (length: number, first?: Generate, rest?: Generate): Generate =>
    (draw) => {
      const head = first?.(draw);
      if (first && head === undefined) return undefined;
      return deriver.collection(
        path,
        length,
        (at) => (at === 0 ? head : rest?.(draw)) ?? deriver.value(path.item, draw, at),
      );
    };
  const items = alternativesFor(path.item, clues, deriver).slice(1);
  const keyed =
    (keys: readonly string[]): Generate =>
    (draw) =>
      Object.fromEntries(keys.map((key) => [key, deriver.value(path.item, draw)]));
  const keys = path.form === 'map' ? strings.filter((key) => /^[\w-]+$/.test(key)) : [];
  return [
    ...lengths.map((length) => sized(length)),
    ...(holdsNumbers(path) ? ([(draw) => coordinatesFor(path, draw)] satisfies Generate[]) : []),
    ...(keys.length ? [keyed(keys), ...keys.map((key) => keyed([key]))] : []),
    ...lengths
      .slice(0, 4)
      .flatMap((length) =>
        items.flatMap((item) => [sized(length, item, item), ...(length > 1 ? [sized(length, item)] : [])]),
      ),
    sized(0),
  ];
}

/** Values to try at a path, likeliest first, for code with these clues. The first is an ordinary derived value. */
export function alternativesFor(path: Path, clues: Clues, deriver: Deriver): Generate[] {
  const others = path.isObject ? ofObject : path.form === 'value' ? ofValue : ofCollection;
  return [(draw) => deriver.value(path, draw), ...others(path, clues, deriver)];
}
