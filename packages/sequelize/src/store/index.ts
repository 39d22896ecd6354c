import { cached, FixturesmithError, isObject, kindOf, type Table, type Values } from '@fixturesmith/core';
import { type Dialect, type Driver, dialectNamed, type Model, tableOf as sqlTableOf } from '@fixturesmith/sql';
import { describeModel } from '../describe.ts';
import type { Connection, Instance, ModelClass } from '../internals.ts';
import { canBind, escapeBinds, hasSaveHooks, insertAll, saveOne } from './insert.ts';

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
  };
}

function isModelClass(value: unknown): value is ModelClass {
  return typeof value === 'function' && isObject((value as Partial<ModelClass>).sequelize) && 'rawAttributes' in value;
}

/** The names as the database has them. Where it has no schemas, Sequelize puts one in front of the table's name. */
function placeOf(model: ModelClass, dialect: Dialect): Pick<Model, 'schema' | 'table'> {
  const name = model.getTableName();
  const { schema, tableName, delimiter } =
    typeof name === 'string' ? { schema: '', tableName: name, delimiter: '' } : name;
  if (!dialect.hasSchemas) {
    return { schema: undefined, table: schema ? `${schema}${delimiter}${tableName}` : tableName };
  }
  // PostgreSQL folds a name that is not quoted.
  const fold = (part: string) => (model.queryGenerator.quoteIdentifier(part) === part ? part.toLowerCase() : part);
  return { schema: schema ? fold(schema) : undefined, table: fold(tableName) };
}

function newModel(model: ModelClass): Model {
  const driver = driverOf(model.sequelize);
  return {
    name: model.name,
    driver,
    ...placeOf(model, driver.dialect),
    describe: () => describeModel(model, modelOf),
    hasHooks: () => hasSaveHooks(model),
    insert: (write) => (hasSaveHooks(model) ? saveOne(write) : insertAll(model, driver.dialect, write)),
    async update(record, changes) {
      await (record as Values & Instance).update(changes);
    },
    // A parent is where `include` would put it.
    instantiate: (attrs, parents) => Object.assign(model.build(attrs), parents),
    valuesOf: (record) => (isObject(record.dataValues) ? record.dataValues : record),
    modelOf: ({ constructor: type }) => (isModelClass(type) ? modelOf(type) : undefined),
  };
}

const models = new WeakMap<object, Model>();

export function modelOf(model: unknown): Model {
  if (!isModelClass(model)) {
    throw new FixturesmithError(
      `fromModel got ${kindOf(model)}, not a Sequelize model that is initialised.\nPass the class, after its init(...) or sequelize.define(...) has run.`,
    );
  }
  // `scope` and `unscoped` return a new subclass each time. Their records are still the model's.
  const base = Object.getPrototypeOf(model);

  if (Object.hasOwn(model, 'scoped') && isModelClass(base) && !Object.hasOwn(model, '_schema')) return modelOf(base);
  return cached(models, model, () => newModel(model));
}

/** The table of a Sequelize model, for an adapter that builds its own instances. */
export function tableOf(model: unknown): Table {
  return sqlTableOf(modelOf(model));
}
