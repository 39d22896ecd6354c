import { cached, FixturesmithError, isPlainObject, kindOf, suggest } from '@fixturesmith/core';
import type { Model } from '@fixturesmith/sql';
import { describeModel } from './describe.ts';
import { driverOf, type PrismaDriver } from './driver.ts';
import { type Client, declaredNames, homeOf, isClient, isIntercepted, schemaText } from './internals.ts';
import { parseSchema, type Schema, textOf } from './schema.ts';
import { insert, listsIn, update } from './write.ts';

const schemas = new Map<string, Schema>();

const delegateName = (model: string) => model.charAt(0).toLowerCase() + model.slice(1);

/** The schema is parsed only when the model is first used. */
function newModel(client: Client, driver: PrismaDriver, name: string): Model {
  const schema = () => cached(schemas, schemaText(client), () => parseSchema(schemaText(client)));
  const declaration = () => {
    const found = schema().models.get(name);
    if (found) return found;
    throw new FixturesmithError(`"${name}" is a view.\nGive the field that points at it a value.`);
  };
  const home = driver.dialect.hasSchemas ? homeOf(client) : {};
  const model: Model = {
    name: delegateName(name),
    driver,
    get schema() {
      return textOf(declaration(), 'schema') ?? home.schema;
    },
    get isSchemaHidden() {
      return home.isHidden === true && model.schema === undefined;
    },
    get table() {
      return textOf(declaration(), 'map') ?? name;
    },
    describe() {
      const related = (other: string) => modelsOf(client).get(delegateName(other)) ?? newModel(client, driver, other);
      const description = describeModel(declaration(), schema(), related, !isIntercepted(client, model.name));
      const fields = description.fields.map((field) => ({ ...field, encode: field.encode ?? driver.encode }));
      return { ...description, fields };
    },
    insert: (write) => insert(model, write),
    update: (record, changes, key) => update(model, record, changes, key),
    instantiate: (attrs, related) => Object.assign(attrs, listsIn(model, related)),
    // A parent may also be given in Prisma's own way.
    valuesOf: (record) => (isPlainObject(record.connect) && Object.keys(record).length === 1 ? record.connect : record),
  };
  return model;
}

const models = new WeakMap<object, ReadonlyMap<string, Model>>();

/** The models of a client, by its own names for them. A view is none. */
export function modelsOf(prisma: unknown, subject = 'fromModel got'): ReadonlyMap<string, Model> {
  if (!isClient(prisma)) {
    throw new FixturesmithError(
      `${subject} ${kindOf(prisma)}, not a client of Prisma.\nPass the result of new PrismaClient(...), or a function that returns it.`,
    );
  }
  return cached(models, prisma, () => {
    const driver = driverOf(prisma);
    const views = new Set(Array.from(schemaText(prisma).matchAll(/^\s*view\s+(\S+?)\s*\{/gm), ([, name]) => name));
    const names = declaredNames(prisma).filter((name) => !views.has(name));
    return new Map(names.map((name) => [delegateName(name), newModel(prisma, driver, name)]));
  });
}

export function modelOf(prisma: unknown, name: unknown, subject?: string): Model {
  const all = modelsOf(prisma, subject);
  const found = all.get(name as string);
  if (found) return found;
  const [got, fix] = typeof name === 'string' ? [`"${name}"`, name] : [kindOf(name), ''];
  throw new FixturesmithError(
    `fromModel got ${got}, which is not the name of a model of the client.\n${suggest(fix, all.keys(), 'Run prisma generate.')}`,
  );
}
