import { stripVTControlCharacters } from 'node:util';
import { cached, FixturesmithError, isObject, isPlainObject, kindOf, suggest, type Values } from '@fixturesmith/core';
import { dialectNamed, joinParts, type Model, unsupportedDialect } from '@fixturesmith/sql';
import { describeModel } from './describe.ts';
import { type Client, type Delegate, isIntercepted, schemaOf } from './internals.ts';
import { attribute, parseSchema, type Schema, textOf } from './schema.ts';

const schemas = new Map<string, Schema>();
const models = new WeakMap<object, Map<string, Model>>();

const delegateName = (model: string) => model.charAt(0).toLowerCase() + model.slice(1);

/** Prisma's own message for a wrong value prints all the data of the batch. Its last line says what is wrong. */
async function withoutData<T>(query: () => PromiseLike<T>): Promise<T> {
  try {
    return await query();
  } catch (error) {
    if (!isObject(error) || error.name !== 'PrismaClientValidationError') throw error;
    const reason = String(error.message).trimEnd().split('\n').at(-1) as string;
    throw Object.assign(new Error(stripVTControlCharacters(reason)), { name: error.name });
  }
}

function newModel(client: Client, schema: Schema, name: string): Model {
  const declaration = schema.models.get(name);
  if (declaration === undefined)
    throw new FixturesmithError(`"${name}" is a view.\nGive the field that points at it a value.`);
  const delegate = () => (client as unknown as Values)[delegateName(name)] as Delegate;
  const describe = () =>
    describeModel(declaration, schema, (other) => modelNamed(client, schema, other), !isIntercepted(client, name));
  const dialect = dialectNamed('fixturesmith/prisma', client._engineConfig.activeProvider);
  const home = textOf(declaration, 'schema') ?? schemaOf(client);
  return {
    name: delegateName(name),
    driver: {
      client,
      dialect,
      query: (parts, params) => client.$queryRawUnsafe(joinParts(dialect, parts), ...params),
      execute: (parts, params) => client.$executeRawUnsafe(joinParts(dialect, parts), ...params),
    },
    schema: home,
    isSchemaHidden: home === undefined,
    table: textOf(declaration, 'map') ?? name,
    describe,
    async insert({ inputs, wrote, needKey }) {
      // The client may be set to leave any field out of its results.
      const omit = Object.fromEntries(needKey().map((field) => [field, false]));
      wrote(await withoutData(() => delegate().createManyAndReturn({ data: inputs, omit })));
    },
    async update(record, changes, key) {
      const where = Object.fromEntries(key.map((field) => [field, record[field]]));
      Object.assign(record, ...(await withoutData(() => delegate().updateManyAndReturn({ where, data: changes }))));
    },
    // A parent may also be given in Prisma's own way.
    valuesOf: (record) => (isPlainObject(record.connect) && Object.keys(record).length === 1 ? record.connect : record),
  };
}

function modelNamed(client: Client, schema: Schema, name: string): Model {
  const ofClient = cached(models, client, () => new Map());
  return cached(ofClient, name, () => newModel(client, schema, name));
}

export function modelOf(prisma: unknown, name: unknown): Model {
  const config = isObject(prisma) ? (prisma as Partial<Client>)._engineConfig : undefined;
  if (typeof config?.inlineSchema !== 'string') {
    throw new FixturesmithError(
      `fromModel got ${kindOf(prisma)}, not a client of Prisma 7.\nWrite fromModel(prisma, 'user'), with the result of new PrismaClient(...).`,
    );
  }
  if (!/^postgres/.test(config.activeProvider)) {
    throw unsupportedDialect('fixturesmith/prisma', config.activeProvider, 'PostgreSQL');
  }
  const schema = cached(schemas, config.inlineSchema, () => parseSchema(config.inlineSchema));
  const names = [...schema.models].flatMap(([model, declaration]) => (attribute(declaration, 'ignore') ? [] : [model]));
  const found = names.find((model) => delegateName(model) === name);
  if (found !== undefined) return modelNamed(prisma as Client, schema, found);
  const [got, fix] = typeof name === 'string' ? [`"${name}"`, name] : [kindOf(name), ''];
  throw new FixturesmithError(
    `fromModel got ${got}, which is not the name of a model of the client.\n${suggest(fix, names.map(delegateName), 'Run prisma generate.')}`,
  );
}
