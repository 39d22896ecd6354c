/** The references in the schemas of a connection, as data, so that a sweep can follow them without the models. */

import {
  type Code,
  type Connection,
  elementOf,
  isModel,
  type Model,
  type Schema,
  type SchemaType,
  schemasAt,
} from '../../internals.ts';
import { ANY_KEY } from './values.ts';

export interface Link {
  /** The collection whose rows hold it. */
  readonly from: string;
  readonly steps: readonly string[];
  /** The collection that it points at, unless each row says. */
  readonly to?: string;
  /** The path of the field that names the model, and how many steps lead to the subdocument that declares it. */
  readonly refPath?: readonly [path: string, depth: number];
  /** Discriminator keys that must have these values, each in the object that so many steps lead to. */
  readonly kinds: readonly (readonly [depth: number, key: string, value: unknown])[];
  /** The type that it stores keys as. */
  readonly instance: string;
  /** A `ref` or `refPath` function. It cannot be journalled. */
  readonly dynamic?: {
    readonly model: Model;
    readonly option: 'ref' | 'refPath';
    readonly run: Code;
    readonly depth: number;
  };
}

type Trail = Pick<Link, 'steps' | 'kinds'> & { readonly schemas: readonly Schema[] };

/** How many times a schema that contains itself is entered. */
const RECURSION = 5;

/** The collection of the model that a `ref` names, if it is in the connection's database. */
export function collectionFor(ref: unknown, connection: Connection): string | undefined {
  const model = typeof ref === 'string' && Object.hasOwn(connection.models, ref) ? connection.models[ref] : ref;
  return isModel(model) && model.db.name === connection.name ? model.collection.name : undefined;
}

function linksAt(
  model: Model,
  type: SchemaType,
  trail: Trail,
  depth: number,
  outer: Record<string, unknown> = {},
): Link[] {
  const ref = type.options?.ref ?? outer.ref;
  const refPath = type.options?.refPath ?? outer.refPath;
  if (type.schema) return schemasAt(type).flatMap((schema) => linksUnder(model, schema, trail));
  const element = elementOf(type);
  if (element) return linksAt(model, element, trail, depth, { ref, refPath });
  const inMap = type.$__schemaType;
  if (inMap) return linksAt(model, inMap, { ...trail, steps: [...trail.steps, ANY_KEY] }, depth, { ref, refPath });

  const link = { from: model.collection.name, steps: trail.steps, kinds: trail.kinds, instance: type.instance ?? '' };
  if (typeof refPath === 'string') return [{ ...link, refPath: [refPath, depth] }];
  const run = refPath ?? ref;
  if (typeof run === 'function' && !isModel(run)) {
    return [{ ...link, dynamic: { model, option: refPath ? 'refPath' : 'ref', run: run as Code, depth } }];
  }
  const to = collectionFor(ref, model.db);
  return to === undefined ? [] : [{ ...link, to }];
}

function linksUnder(model: Model, schema: Schema, trail: Trail): Link[] {
  if (trail.schemas.filter((entered) => entered === schema).length >= RECURSION) return [];
  const depth = trail.steps.length;
  const kind = schema.discriminatorMapping;
  const kinds = kind && !kind.isRoot ? [...trail.kinds, [depth, kind.key, kind.value] as const] : trail.kinds;
  const schemas = [...trail.schemas, schema];
  return Object.entries(schema.paths)
    .filter(([path]) => !path.includes(ANY_KEY))
    .flatMap(([path, type]) =>
      linksAt(model, type, { steps: [...trail.steps, ...path.split('.')], kinds, schemas }, depth),
    );
}

/** A populated virtual declares a reference from the other side. */
function linksInto(model: Model): Link[] {
  return Object.values(model.schema.virtuals).flatMap(({ options = {} }) => {
    const { ref, localField, foreignField, match } = options;
    const child = typeof ref === 'string' ? model.db.models[ref] : ref;
    if (!isModel(child) || localField !== '_id' || typeof foreignField !== 'string' || match) return [];
    const type = child.schema.path(foreignField);
    const from = collectionFor(child, model.db);
    // Two models that share their keys do not thereby own each other; and a declared reference knows better.
    if (!type || !from || foreignField === '_id' || type.options.ref || type.options.refPath) return [];
    const { instance = '' } = elementOf(type) ?? type;
    return [{ from, steps: foreignField.split('.'), to: model.collection.name, kinds: [], instance }];
  });
}

const known = new WeakMap<Connection, { readonly models: readonly Model[]; readonly links: readonly Link[] }>();

export function linksIn(connection: Connection): readonly Link[] {
  const models = Object.values(connection.models);
  const last = known.get(connection);
  if (last?.models.length === models.length && last.models.every((model, at) => model === models[at]))
    return last.links;
  const top: Trail = { steps: [], kinds: [], schemas: [] };
  const links = models.flatMap((model) => [...linksUnder(model, model.schema, top), ...linksInto(model)]);
  known.set(connection, { models, links });
  return links;
}

/** The links that lead to a collection, directly or through others. */
export function linksLeadingTo(name: string, links: readonly Link[]): Link[] {
  const names = new Set([name]);
  for (const target of names) for (const link of links) if (mayPointAt(link, target)) names.add(link.from);
  return links.filter(({ to }) => to === undefined || names.has(to));
}

export function mayPointAt({ to }: Link, name: string): boolean {
  return to === undefined || to === name;
}
