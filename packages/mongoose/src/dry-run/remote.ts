/** Promises and queries in a dry run. Nothing waits: a promise is an object that holds its result. */

import { isPlainObject } from '@fixturesmith/core';
import type { Model } from '../internals.ts';
import { refOptionOf } from '../shape/declared.ts';
import { fixedModelFor } from '../shape/models.ts';
import { Path } from '../shape/path.ts';
import { fieldOf } from './members.ts';
import type { Run } from './run.ts';
import { anObject, contentOf, isPlain, Unknown, unknownsIn, View } from './values.ts';

export const QUERY: RegExp = /^(findById|findOne|exists|countDocuments)$/;

export function awaited(value: unknown): unknown {
  return value instanceof Unknown && value.promised ? value.promised.value : value;
}

export function promiseOf(value: unknown): Unknown {
  return Object.assign(anObject(), { promised: { value: awaited(value) } });
}

/** The promise of a query, with the stored document if the run's setting knows it. */
export function query(run: Run, model: Model | undefined, name: string, argument: unknown): Unknown {
  const filter = name === 'findById' ? { _id: argument ?? null } : argument;
  const isKnown = isPlainObject(filter) && unknownsIn(filter).length === 0 && Object.values(filter).every(isPlain);
  const found = model && isKnown ? run.setting.find?.(model, filter) : undefined;
  run.queries = true;
  if (!model || found === undefined)
    return promiseOf(Object.assign(new Unknown([filter], true), { mayBeMissing: true }));
  const root = Path.root(model.schema);
  run.reads.push(root);
  if (name !== 'countDocuments') return promiseOf(found && new View(root, contentOf(found)));
  // Only one document is read, which says how many there are only if it is by `_id`.
  const isOne = isKnown && '_id' in filter && !isPlainObject(filter._id);
  return promiseOf(found && !isOne ? new Unknown([], true) : Number(found !== null));
}

export function populate(run: Run, view: View, names: unknown): Unknown {
  const { registry } = run.setting;
  for (const name of [names].flat().flatMap((one) => String(isPlainObject(one) ? one.path : one).split(' '))) {
    const field = view.path.fields.get(name);
    if (!field) continue;
    const model = registry && field.form === 'value' ? fixedModelFor(refOptionOf(field)?.ref, registry) : undefined;
    const id = fieldOf(run, view, field);
    if (id !== undefined && id !== null) {
      const found = awaited(query(run, model, 'findById', id));
      // Whether the parent is there still depends on the field.
      view.held.set(name, id instanceof Unknown ? Object.assign(id, { mayBeMissing: true }) : found);
    }
  }
  return promiseOf(view);
}
