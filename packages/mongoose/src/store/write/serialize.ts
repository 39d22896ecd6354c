import { isPlainObject, tagOf } from '@fixturesmith/core';
import { bare, type Doc, isDocument, type Values } from '../../internals.ts';
import { isObjectId } from '../server/keys.ts';

const UNSURE = Symbol('unsure');

/** What `save()` sends for the document. */
export function storedForm(doc: Doc): Values {
  const copy = copyOfFields(doc._doc);
  if (copy !== UNSURE) return copy;
  // `toBSON` passes the options that `save()` does, all but one, and they differ between versions.
  return doc.toBSON.call({ toObject: (options) => doc.toObject({ ...options, bson: true }) });
}

/** A quick copy of ordinary data. Whatever `toObject` could treat in another way is left to it. */
function copyOf(value: unknown): unknown {
  if (typeof value !== 'object') return typeof value === 'function' || value === undefined ? UNSURE : value;
  if (value === null || isObjectId(value)) return value;
  if (Array.isArray(value)) {
    const items: unknown[] = [];
    for (const item of bare(value)) {
      const copy = isPlainObject(item) ? UNSURE : copyOf(item);
      if (copy === UNSURE) return UNSURE;
      items.push(copy);
    }
    return items;
  }
  if (isDocument(value)) return value.$__.wasPopulated && isObjectId(value._doc._id) ? value._doc._id : UNSURE;
  if (isPlainObject(value)) return copyOfFields(value);
  return tagOf(value) === 'Date' ? value : UNSURE;
}

function copyOfFields(values: Values): Values | typeof UNSURE {
  // An empty object is for `minimize` to judge.
  let copy: Values | undefined;
  for (const name of Object.keys(values)) {
    const value =
      name === '__proto__' || name === 'constructor' || name === 'prototype' ? UNSURE : copyOf(values[name]);
    if (value === UNSURE) return UNSURE;
    copy ??= {};
    copy[name] = value;
  }
  return copy ?? UNSURE;
}
