import { isObject, isPlainObject, tagOf } from '@fixturesmith/core';
import { type Doc, elementOf, isDocument, type SchemaType } from '../internals.ts';

/** Whether the value holds something that a query would read as an operator or a pattern. */
export function hasOperator(value: unknown): boolean {
  if (Array.isArray(value)) return value.some(hasOperator);
  if (!isPlainObject(value)) return tagOf(value) === 'RegExp';
  return Object.entries(value).some(([name, item]) => name.startsWith('$') || hasOperator(item));
}

/**
 * The value as the path would store it, after its setters, or `undefined` if it cannot be stored there. A single
 * value for an array stays single. `scratch` is a document for setters that read or write `this`.
 */
export function castValue(type: SchemaType, value: unknown, scratch: Doc): unknown {
  const element = elementOf(type);
  if (element && Array.isArray(value)) {
    const items = value.map((item) => castValue(element, item, scratch));
    return items.includes(undefined) ? undefined : items;
  }
  if (element) return castValue(element, value, scratch);
  if (value === null) return null;
  try {
    const cast = type.applySetters(isDocument(value) && !type.schema ? value._doc._id : value, scratch);
    if (isDocument(cast) && !type.schema) return cast._doc._id;
    return (isObject(cast) && typeof cast.toBSON === 'function' ? cast.toBSON() : cast) ?? undefined;
  } catch {
    // The caller says which field it was. Mongoose's own message would print the value.
    return undefined;
  }
}
