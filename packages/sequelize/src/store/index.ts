import { cached, FixturesmithError, isObject, kindOf, type Table, type Values } from '@fixturesmith/core';
import { type Driver, dialectNamed, type Model, tableOf as sqlTableOf } from '@fixturesmith/sql';
import { describeModel } from '../describe.ts';
import { hasSaveHooks } from '../hooks.ts';
import {
  type Connection,
  checkLibrary,
  type Instance,
  isModelClass,
  type ModelClass,
  nativeOf,
  originOf,
} from '../internals.ts';
import { build, filtersFor } from '../setters.ts';
import { canBind, escapeBinds, insertAll, saveOne, takeOver } from './insert.ts';

function driverOf(sequelize: Connection): Driver {
  const send = (type: string, parts: readonly string[], params: readonly string[]) => {
    const options = { type, raw: true, useMaster: true };
    if (canBind(sequelize)) {
      const statement = parts.map(escapeBinds).reduce((before, part, at) => `${before}$${at}${part}`);
      return sequelize.query(statement, { ...options, bind: params });
    }
    return sequelize.query(
      parts.reduce((before, part, at) => before + sequelize.escape(params[at - 1]) + part),
      options,
    );
  };
  return {
    client: sequelize,
    dialect: dialectNamed('fixturesmith/sequelize', sequelize.getDialect()),
    query: (parts, params) => send('SELECT', parts, params) as Promise<Values[]>,
    execute: (parts, params) => send('RAW', parts, params),
    native: () => nativeOf(sequelize),
    // A file gets a connection for each transaction.
    isShared: () => (sequelize.options.storage ?? (sequelize.options.host || ':memory:')) === ':memory:',
    transaction: (first, work) =>
      sequelize.transaction(async (transaction) => {
        await sequelize.query(first, { transaction });
        await work(transaction);
      }),
  };
}

/** The names as the database has them. Where it has no schemas, Sequelize puts one in front of the table's name. */
function placeOf(model: ModelClass): Pick<Model, 'schema' | 'table'> {
  const name = model.getTableName();
  const { schema, tableName, delimiter } =
    typeof name === 'string' ? { schema: '', tableName: name, delimiter: '' } : name;
  if (!model.sequelize.dialect.supports.schemas) {
    return { schema: undefined, table: schema ? `${schema}${delimiter}${tableName}` : tableName };
  }
  // PostgreSQL folds a name that is not quoted.
  const fold = (part: string) => (model.queryGenerator.quoteIdentifier(part) === part ? part.toLowerCase() : part);
  return { schema: schema ? fold(schema) : undefined, table: fold(tableName) };
}

function newModel(model: ModelClass): Model {
  checkLibrary(model);
  const driver = driverOf(model.sequelize);
  const stored: Model = {
    name: model.name,
    driver,
    ...placeOf(model),
    describe: () => describeModel(model, (other) => modelOf(other)),
    hasHooks: () => hasSaveHooks(model),
    insert: (write) =>
      write.hooks !== false && hasSaveHooks(model) ? saveOne(model, stored, write) : insertAll(model, stored, write),
    async update(record, changes, key, hooks) {
      const instance = record as Values & Instance;
      if (instance.isNewRecord) await takeOver(model, instance, changes, key);
      else await instance.update(changes, { hooks: hooks !== false });
    },
    // A parent is where `include` would put it.
    instantiate: (attrs, parents) => Object.assign(build(model, attrs), parents),
    filtersFor: (where) => filtersFor(model, where),
    valuesOf: (record) => (isObject(record.dataValues) ? record.dataValues : record),
    modelOf: ({ constructor: type }) => (isModelClass(type) ? modelOf(type) : undefined),
  };
  return stored;
}

/** By connection, since a class can be initialised again on another, then by class, and then by schema. */
const models = new WeakMap<Connection, WeakMap<ModelClass, Map<string, Model>>>();

export function modelOf(model: unknown, subject = 'fromModel got'): Model {
  if (!isModelClass(model)) {
    throw new FixturesmithError(
      `${subject} ${kindOf(model)}, not a Sequelize model that is initialised.\nPass the class after its init(...) or sequelize.define(...) has run, or a function that returns it then.`,
    );
  }
  const origin = originOf(model);
  const placeIn = (one: ModelClass) => JSON.stringify(one.getTableName());
  const ofConnection = cached(models, model.sequelize, () => new WeakMap());
  const ofClass = cached(ofConnection, origin, () => new Map());
  return cached(ofClass, placeIn(model), (): Model => newModel(placeIn(model) === placeIn(origin) ? origin : model));
}

/** The table of a Sequelize model, for an adapter that builds its own instances. */
export function tableOf(model: unknown): Table {
  return sqlTableOf(modelOf(model));
}
