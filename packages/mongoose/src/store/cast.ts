import { isObject, isPlainObject, tagOf } from '@fixturesmith/core';
import { type Doc, elementOf, isDocument, type SchemaType } from '../internals.ts';

/** Whether the value holds something that a query would read as an operator or a pattern. */
export function hasOperator(value: unknown): boolean {
  if (Array.isArray(value)) return value.some(hasOperator);
  if (!isPlainObject(value)) return tagOf(value) === 'RegExp';
  return Object.entries(value).some(([name, item]) => name.startsWith('$') || hasOperator(item));
}

/** What an array's own setters make of it, or of one of its elements. One that throws was given the stored form. */
function setAsList(type: SchemaType, value: unknown, scratch: Doc): unknown {
  try {
    const set = type.setters.reduceRight(
      (held: unknown, setter) => setter.call(scratch, held, undefined, type),
      [value].flat(),
    );
    if (!Array.isArray(set)) return value;
    if (Array.isArray(value)) return set;
    return set.length === 1 ? set[0] : set.find((item) => item === value);
  } catch {
    return value;
  }
}

/**
 * The value as the path would store it, after its setters, or `undefined` if it cannot be stored there. A single
 * value for an array stays single. `scratch` is a document for setters that read or write `this`.
 */
export function castValue(type: SchemaType, value: unknown, scratch: Doc): unknown {
  const element = elementOf(type);
  if (value === null) return null;
  if (element) {
    const set = setAsList(type, value, scratch);
    const items = [set].flat().map((item) => (item === undefined ? item : castValue(element, item, scratch)));
    return items.includes(undefined) ? undefined : Array.isArray(set) ? items : items[0];
  }
  try {
    const cast = type.applySetters(isDocument(value) && !type.schema ? value._doc._id : value, scratch);
    if (isDocument(cast) && !type.schema) return cast._doc._id;
    return (isObject(cast) && typeof cast.toBSON === 'function' ? cast.toBSON() : cast) ?? undefined;
  } catch {
    // The caller says which field it was. Mongoose's own message would print the value.
    return undefined;
  }
}
