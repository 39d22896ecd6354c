/** Reads and writes properties in a dry run: of documents, of unknown values, of the application's objects and of data. */

import { isPlainObject, tagOf } from '@fixturesmith/core';
import { propertyOf } from '@fixturesmith/values';
import { copyOfData, isPrimitive } from '../code/built-ins.ts';
import { bare, isDocument, isMap } from '../internals.ts';
import type { Path } from '../shape/path.ts';
import type { Run } from './run.ts';
import { Closure, contentOf, isPlain, Outside, Unknown, View } from './values.ts';

/** A value of the application's, as the run may have it. */
export function imported(found: { readonly value: unknown } | undefined): unknown {
  if (found?.value === undefined) return new Unknown([], true);
  return (copyOfData(found.value) ?? { value: new Outside(found.value) }).value;
}

/** Stands for whatever a field may hold. */
function anyValue(field: Path, owner: View): unknown {
  const value = Object.assign(new Unknown([]), { field });
  if (field.form === 'list') value.element = field.item.isObject ? new View(field.item, undefined, owner) : undefined;
  if (!field.isObject) return value;
  return Object.assign(new View(field, undefined, owner), { presence: field.form === 'document' ? value : undefined });
}

/** A copy of what a document holds, so that the run cannot change it. */
export function copied(value: unknown, path: Path, owner: View): unknown {
  if (isDocument(value))
    return path.isObject ? new View(path.variantFor(value._doc), value, owner) : new Unknown([], true);
  if (isPlainObject(value) && path.isObject) return new View(path.variantFor(value), contentOf(value), owner);
  if (isPlainObject(value) && path.form === 'map') return copied(new Map(Object.entries(value)), path, owner);
  if (Array.isArray(value) && path.form === 'list')
    return Array.from(bare(value), (item) => copied(item, path.item, owner));
  if (isMap(value) && path.form === 'map')
    return new Map([...value].map(([key, item]) => [key, copied(item, path.item, owner)]));
  if (isPrimitive(value) || '_bsontype' in (value as object)) return value;
  return copyOfData(value)?.value ?? new Unknown([], true);
}

export function fieldOf(run: Run, view: View, field: Path): unknown {
  const { doc, held } = view;
  if (field.form !== 'nested') run.reads.push(field);
  if (!held.has(field.key)) {
    const expected = doc ? undefined : run.setting.expected?.(field);
    if (field.form === 'nested') held.set(field.key, new View(field, doc, view));
    else if (!doc) held.set(field.key, expected ? expected.value : anyValue(field, view));
    else if (run.setting.isUnsettled?.(field) || field.type?.getters.length) held.set(field.key, new Unknown([], true));
    else held.set(field.key, copied(doc.$__getValue(field.local), field, view));
  }
  return held.get(field.key);
}

/** The field that a name or an alias stands for. */
function fieldNamed({ path }: View, key: string): Path | undefined {
  return path.fields.get(Object.hasOwn(path.schema.aliases, key) ? (path.schema.aliases[key] as string) : key);
}

function ofView(run: Run, view: View, key: string, callGetter: (getter: unknown, self: View) => unknown): unknown {
  const field = fieldNamed(view, key);
  if (field?.isVirtual) run.reads.push(field);
  else if (field) return fieldOf(run, view, field);
  if (view.held.has(key)) return view.held.get(key);
  const { form, local, schema } = view.path;
  const name = form === 'nested' ? `${local}.${key}` : key;
  const [getter] = Object.hasOwn(schema.virtuals, name) ? (schema.virtuals[name]?.getters ?? []) : [];
  let owner = view;
  while (owner.path.form === 'nested') owner = owner.parent as View;
  if (getter) return callGetter(getter, owner);
  if (key === 'isNew' || key === '$isNew') return run.setting.isNew ?? new Unknown([]);
  if (key === 'constructor' && !view.parent && run.setting.model) return new Outside(run.setting.model);
  run.extras.add(key);
  // A setter may keep a value beside the document's paths, as in `_password`.
  const kept = view.doc && Object.hasOwn(view.doc, key) ? copyOfData(propertyOf(view.doc, key)?.value) : undefined;
  return kept ? kept.value : new Unknown([], true);
}

function ofUnknown(run: Run, object: Unknown, key: string): unknown {
  if (object.field) run.noteMember(key, object.field);
  if (object.mayBeMissing) run.mayCrash = true;
  // `value` is how an iterator hands an element over.
  if (object.element && (key === 'value' || /^\d+$/.test(key))) return object.element;
  return Object.assign(new Unknown([object]), { mayBeMissing: !object.isRemote && /^[1-9]$/.test(key) });
}

export function memberOf(
  run: Run,
  object: unknown,
  name: unknown,
  callGetter: (getter: unknown, self: View) => unknown,
): unknown {
  if (object === undefined || object === null) throw run.crash();
  if (!isPlain(object)) run.use(object);
  if (!isPrimitive(name)) {
    if (object instanceof View) run.handsOver = true;
    return (object instanceof Unknown && object.element) || new Unknown([object, name], !(object instanceof Unknown));
  }
  const key = String(name);
  if (object instanceof View) return ofView(run, object, key, callGetter);
  if (object instanceof Unknown) return ofUnknown(run, object, key);
  if (object instanceof Closure) return new Unknown([], true);
  if (object instanceof Outside) {
    const found = propertyOf(object.value, key);
    return object.isBuiltIn && typeof found?.value === 'function' ? new Outside(found.value, true) : imported(found);
  }
  // An ObjectId is its own `_id`, by a getter of Mongoose's.
  if (key === '_id' && Object(object)._bsontype) return object;
  if (key === 'size' && /^(Set|Map)$/.test(tagOf(object))) return (object as Set<unknown>).size;
  const found = propertyOf(object, key);
  return found && typeof found.value !== 'function' ? found.value : new Unknown([], true);
}

export function setMember(run: Run, object: unknown, name: unknown, value: unknown): void {
  if (object === undefined || object === null) throw run.crash();
  if (!isPrimitive(name)) return;
  const key = String(name);
  if (object instanceof View) {
    const field = fieldNamed(object, key);
    run.use(object, value);
    if (field) run.writes.set(field, [...(run.writes.get(field) ?? []), ...new Unknown([value]).from]);
    object.held.set(field?.key ?? key, value);
  } else if ((Array.isArray(object) || isPlainObject(object)) && key !== '__proto__') Reflect.set(object, key, value);
}
