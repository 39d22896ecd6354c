import { isPlainObject } from '@fixturesmith/core';
import { type Doc, isDocument, isMap, type Values } from './internals.ts';
import { hasCustomSetter, instanceOf } from './shape/declared.ts';
import type { Path } from './shape/path.ts';

/** A document's data as it would be stored, whatever the schema's own `toObject` options are. */
export function dataOf(doc: Doc): Values {
  return doc.toObject({
    depopulate: true,
    flattenMaps: true,
    getters: false,
    virtuals: false,
    transform: false,
    minimize: false,
  });
}

/**
 * Attributes with ids in place of documents, and with the defaults that `stored` shows. Written values are kept as
 * written, since the data may yet be passed to the model, and a setter must not be applied twice. With `isOverwritten`, a
 * virtual or an alias may have replaced them.
 */
export function withDefaults(path: Path, written: unknown, stored: unknown, isOverwritten: boolean): unknown {
  if (path.form === 'value') {
    if (isDocument(written) && !path.type?.schemaTypes)
      return instanceOf(path) === 'String' ? String(written._id) : written._id;
    const isCast = ['ObjectId', 'Date', 'Decimal128'].includes(instanceOf(path));
    const mayDiffer = (isCast || isOverwritten) && !hasCustomSetter(path);
    return written === undefined || (mayDiffer && stored !== undefined) ? stored : written;
  }
  if (isDocument(written)) return dataOf(written);
  if (Array.isArray(written) && path.form === 'list') {
    return Array.from(written, (item, at) =>
      withDefaults(path.item, item, (stored as unknown[] | undefined)?.[at], isOverwritten),
    );
  }
  const own = isMap(written)
    ? Object.fromEntries(written)
    : (written ?? (path.form === 'nested' && written !== null ? {} : written));
  if (!isPlainObject(own) || path.form === 'list') return own === undefined ? stored : own;
  const defaults = isPlainObject(stored) ? stored : {};
  const entries = Object.keys(path.form === 'map' ? own : { ...own, ...defaults }).map((key) => {
    const inner = path.form === 'map' ? path.item : path.variantFor(own).fields.get(key);
    return [
      key,
      inner ? withDefaults(inner, own[key], defaults[key], isOverwritten) : (own[key] ?? defaults[key]),
    ] as const;
  });
  const kept = entries.filter(([, value]) => value !== undefined);
  return kept.length === 0 && written === undefined ? undefined : Object.fromEntries(kept);
}
