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
  type Values,
} from '../../internals.ts';
import { ANY_KEY } from './values.ts';
import { type Join, joinsFrom, joinsInto, type Kind } from './virtuals.ts';

export interface Link {
  /** The collection whose rows hold it. */
  readonly from: string;
  readonly steps: readonly string[];
  /** The collection that it points at, unless each row says. */
  readonly to?: string;
  /** The path of the field that names the model, and how many steps lead to the subdocument that declares it. */
  readonly refPath?: readonly [path: string, depth: number];
  /** What must hold for it to apply: its discriminators' keys, and a virtual's `match`. */
  readonly kinds: readonly Kind[];
  /** The discriminators that are read with a schema of their own instead. The first journals have none. */
  readonly except?: readonly Kind[];
  /** How many steps lead to the first array of arrays. */
  readonly nestedAt?: number;
  /** The type that it stores keys as. */
  readonly instance: string;
  /** A `ref` or `refPath` that runs code. It cannot be journalled. */
  readonly dynamic?: {
    readonly model: Model;
    readonly option: 'ref' | 'refPath';
    readonly run: Code;
    readonly depth: number;
  };
}

/** The way from a row to a path, with the schemas that were entered and the virtuals that they declare. */
type Trail = Pick<Link, 'steps' | 'kinds' | 'except' | 'nestedAt'> & {
  readonly schemas: readonly Schema[];
  readonly joins: readonly Join[];
};

/** How many times a schema that contains itself is entered. */
const RECURSION = 5;

/** The collection of the model that a `ref` names, if it is in the connection's database. */
export function collectionFor(ref: unknown, connection: Connection): string | undefined {
  const model = typeof ref === 'string' && Object.hasOwn(connection.models, ref) ? connection.models[ref] : ref;
  return isModel(model) && model.db.name === connection.name ? model.collection.name : undefined;
}

function linkFor(model: Model, { instance = '' }: SchemaType, { schemas, joins, ...way }: Trail, join: Join): Link[] {
  const { steps, depth, ref, refPath } = join;
  const link = { from: model.collection.name, ...way, steps, kinds: [...way.kinds, ...join.kinds], instance };
  if (typeof refPath === 'string' && !Object.hasOwn(model.schema.virtuals, refPath)) {
    return [{ ...link, refPath: [refPath, depth] }];
  }
  const run = typeof refPath === 'string' ? () => refPath : (refPath ?? ref);
  if (typeof run === 'function' && !isModel(run)) {
    return [{ ...link, dynamic: { model, option: refPath ? 'refPath' : 'ref', run: run as Code, depth } }];
  }
  const to = collectionFor(ref, model.db);
  return to === undefined ? [] : [{ ...link, to }];
}

function linksAt(model: Model, type: SchemaType, trail: Trail, depth: number, outer: Values = {}): Link[] {
  const ref = type.options?.ref ?? outer.ref;
  const refPath = type.options?.refPath ?? outer.refPath;
  const { steps } = trail;
  if (type.schema) return schemasAt(type).flatMap((schema, _, family) => linksUnder(model, schema, family, trail));
  const element = elementOf(type);
  if (element) {
    const inside = element.$isMongooseArray ? { nestedAt: steps.length, ...trail } : trail;
    return linksAt(model, element, inside, depth, { ref, refPath });
  }
  const inMap = type.$__schemaType;
  if (inMap) return linksAt(model, inMap, { ...trail, steps: [...steps, ANY_KEY] }, depth, { ref, refPath });

  // A virtual may name one key of a map, or a field inside a Mixed.
  const isHere = (join: Join) => steps.every((step, at) => step === ANY_KEY || step === join.steps[at]);
  const joins = ref || refPath ? [{ steps, depth, ref, refPath, kinds: [] }] : trail.joins.filter(isHere);
  return joins.flatMap((join) => linkFor(model, type, trail, join));
}

function kindOf({ discriminatorMapping: kind }: Schema, depth: number): Kind[] {
  return kind && !kind.isRoot ? [[depth, kind.key, kind.value]] : [];
}

/** Each object is read with one schema of the family: its discriminator's, or else the base. */
function linksUnder(model: Model, schema: Schema, family: readonly Schema[], trail: Trail): Link[] {
  if (trail.schemas.filter((entered) => entered === schema).length >= RECURSION) return [];
  const depth = trail.steps.length;
  const own = kindOf(schema, depth);
  const others = own.length > 0 ? [] : family.flatMap((other) => kindOf(other, depth));
  const inside = {
    ...trail,
    kinds: [...trail.kinds, ...own],
    except: [...(trail.except ?? []), ...others],
    schemas: [...trail.schemas, schema],
    joins: [...trail.joins, ...joinsFrom(schema, trail.steps)],
  };
  return Object.entries(schema.paths)
    .filter(([path]) => !path.includes(ANY_KEY))
    .flatMap(([path, type]) => linksAt(model, type, { ...inside, steps: [...trail.steps, ...path.split('.')] }, depth));
}

const known = new WeakMap<Connection, { readonly models: readonly Model[]; readonly links: readonly Link[] }>();

export function linksIn(connection: Connection): readonly Link[] {
  const models = Object.values(connection.models);
  const last = known.get(connection);
  if (last?.models.length === models.length && last.models.every((model, at) => model === models[at]))
    return last.links;
  const declared = models.flatMap(joinsInto);
  const links = models.flatMap((model) => {
    const family = Object.values(model.discriminators ?? {}).map(({ schema }) => schema);
    const isFor = (child: Model) =>
      [model.modelName, model.baseModelName].includes(child.modelName) && collectionFor(child, connection);
    const joins = declared.filter(({ child }) => isFor(child));
    return linksUnder(model, model.schema, family, { steps: [], kinds: [], schemas: [], joins });
  });
  known.set(connection, { models, links });
  return links;
}

/** Each link once. It gives way to every discriminator that any of its copies knows. */
export function distinct(links: readonly Link[]): Link[] {
  const kept = new Map<unknown, Link>();
  for (const link of links) {
    const key =
      link.dynamic ?? JSON.stringify([link.from, link.steps, link.kinds, link.instance, link.to, link.refPath]);
    kept.set(key, { ...link, except: [...(kept.get(key)?.except ?? []), ...(link.except ?? [])] });
  }
  return [...kept.values()];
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
