/** The filter of a claim, as the paths and the values that a matching row has stored. */

import { isDeepStrictEqual } from 'node:util';
import { FixturesmithError, isPlainObject, suggest } from '@fixturesmith/core';
import type { Doc, Model, Schema, Values } from '../../internals.ts';
import { castValue, hasOperator } from '../cast.ts';

export type Condition = readonly [path: string, value: unknown];

function refuse(path: string, text: string): never {
  throw new FixturesmithError(`"${path}" in the filter of claim ${text}`);
}

function spelledOut(schema: Schema, name: string): string {
  const target = Object.hasOwn(schema.aliases, name) ? schema.aliases[name] : undefined;
  if (typeof target === 'string') return target;
  return name === 'id' && !schema.path('id') ? '_id' : name;
}

function conditionsAt(schema: Schema, name: string, value: unknown, scratch: Doc): Condition[] {
  const path = spelledOut(schema, name);
  if (hasOperator({ [path]: value }) || path.includes('.$')) {
    refuse(path, 'is or holds an operator or a pattern, which could match other rows.\nGive the exact value.');
  }
  const type = path in Object.prototype ? undefined : schema.path(path);
  const isBranch = schema.pathType(path) === 'nested' || type?.schema !== undefined || type?.instance === 'Map';
  if (isPlainObject(value) && (isBranch || type?.instance === 'Mixed')) {
    return Object.entries(value).flatMap(([key, item]) => conditionsAt(schema, `${path}.${key}`, item, scratch));
  }
  if (isBranch) refuse(path, `holds fields of its own.\nName one of them, as in { '${path}.name': value }.`);
  if (type === undefined)
    refuse(path, `is not a field of the schema.\n${suggest(path, Object.keys(schema.paths), '')}`);
  const cast = castValue(type, value, scratch);
  if (cast === undefined) refuse(path, `cannot be cast to its type, ${type.instance}.\nGive a value of that type.`);
  if (!isDeepStrictEqual(cast, castValue(type, value, scratch)))
    refuse(path, 'has a setter that stores another value each time.\nClaim by another field, or use adopt.');
  return [[path, cast]];
}

export function conditionsOf(model: Model, where: Values): Condition[] {
  const scratch = new model();
  const conditions = Object.entries(where).flatMap(([name, value]) => conditionsAt(model.schema, name, value, scratch));
  if (conditions.every(([, value]) => value === null || (Array.isArray(value) && value.length === 0))) {
    refuse(Object.keys(where).join('", "'), "is null or empty, as it may be in anybody's row.\nGive it a value.");
  }
  const kind = model.schema.discriminatorMapping;
  return kind && !kind.isRoot ? [...conditions, [kind.key, kind.value]] : conditions;
}
