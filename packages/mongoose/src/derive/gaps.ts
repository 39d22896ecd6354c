import { FixturesmithError, isPlainObject, suggest } from '@fixturesmith/core';
import type { Draw } from '@fixturesmith/values';
import type { Values } from '../internals.ts';
import { hasCustomSetter, isRef } from '../shape/declared.ts';
import type { Path } from '../shape/path.ts';
import type { Deriver } from './deriver.ts';

/** Whether a document keeps the fields that its schema does not have. */
export function isLoose(path: Path): boolean {
  return (path.form === 'document' ? path : path.owner).schema.options.strict === false;
}

/** The aliases that may be written in an object, and the field of it that each stands for or lies within. */
export function aliasesIn(path: Path): [alias: string, target: string[]][] {
  const prefix = path.form === 'nested' ? `${path.local}.` : '';
  return Object.entries(path.schema.aliases)
    .filter(([alias]) => alias.startsWith(prefix))
    .map(([alias, target]) => [
      alias.slice(prefix.length),
      target.slice(target.startsWith(prefix) ? prefix.length : 0).split('.'),
    ]);
}

export function checkNames(path: Path, object: Values, subject: string): void {
  for (const key of Object.keys(object)) {
    if (path.fields.has(key) || isLoose(path) || aliasesIn(path).some(([alias]) => alias === key)) continue;
    const [owner] = [...path.variants].find(([, variant]) => variant.fields.has(key)) ?? [];
    const fix = owner
      ? `It belongs to a discriminator: add ${path.discriminatorKey}: ${JSON.stringify(owner)}.`
      : suggest(key, path.fields.keys(), 'Add it to the schema.');
    throw new FixturesmithError(`${subject} has no path "${[path.name, key].filter(Boolean).join('.')}".\n${fix}`);
  }
}

const SCALAR = /^(String|Number|Boolean|Date|BigInt|Int32|Double|Decimal128|ObjectId|UUID)$/;

/** The keys by which Mongoose casts an object to a scalar. */
const CASTABLE = /^(_id|toString|valueOf|\$\w+)$/;

/** Whether nothing can lie below the path. A setter may take any object, and a `ref` takes its parent's fields. */
export function isScalar(path: Path): boolean {
  return path.form === 'value' && SCALAR.test(path.type?.instance ?? '') && !isRef(path) && !hasCustomSetter(path);
}

/** Refuses `'title.size'` and `'tags.size'`, which arrive as objects. */
export function checkNothingBelow(path: Path, value: unknown, subject: string): void {
  const keys = isPlainObject(value) ? Object.keys(value) : [];
  if (keys.length === 0 || keys.some((key) => CASTABLE.test(key))) return;
  if (!isScalar(path.leaf) || hasCustomSetter(path)) return;
  throw new FixturesmithError(
    `${subject} has no path "${path.name}.${keys[0]}": "${path.name}" is of type ${path.type?.instance}.\n` +
      `Give "${path.name}" itself a value.`,
  );
}

/** `'items.1.qty'` arrives as an object with the key `1`. The other elements are derived. */
function asArray(path: Path, value: Values, deriver: Deriver, draw: Draw): unknown[] | undefined {
  const keys = Object.keys(value);
  if (keys.length === 0 || !keys.every((key) => /^\d{1,4}$/.test(key))) return undefined;
  const length = Math.max(deriver.lengthOf(path), ...keys.map((key) => Number(key) + 1));
  return Array.from({ length }, (_, at) => (at in value ? value[at] : deriver.value(path.item, draw, at)));
}

/** Refuses the names that the schema lacks in a value of the user's, and adds what its objects are missing. */
export function withoutGaps(path: Path, value: unknown, deriver: Deriver, draw: Draw, position = 0): unknown {
  if (path.form === 'list') {
    const items = isPlainObject(value)
      ? (asArray(path, value, deriver, draw) ?? (path.item.isObject ? [value] : value))
      : value;
    checkNothingBelow(path, items, deriver.subject);
    return Array.isArray(items)
      ? Array.from(items, (item, at) => withoutGaps(path.item, item, deriver, draw, at))
      : items;
  }
  if (path.form === 'value') checkNothingBelow(path, value, deriver.subject);
  if (path.form === 'value' || !isPlainObject(value)) return value;
  const kind = path.variantFor(value);
  if (path.isObject) checkNames(kind, value, deriver.subject);
  const object: Values = {};
  for (const [key, item] of Object.entries(value)) {
    const inner = path.form === 'map' ? path.item : kind.fields.get(key);
    object[key] = inner ? withoutGaps(inner, item, deriver, draw) : item;
  }
  if (!path.isObject) return object;
  const aliased = aliasesIn(kind).filter(([alias, target]) => alias in value && target.length === 1);
  return {
    ...deriver.missing(
      kind,
      { ...value, ...Object.fromEntries(aliased.map(([, [key]]) => [key, true])) },
      draw,
      position,
    ),
    ...object,
  };
}
