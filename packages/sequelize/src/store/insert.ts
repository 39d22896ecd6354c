/** Stores built instances. `bulkCreate` will not do: it runs setters again, and writes values into the statement. */

import type { Values } from '@fixturesmith/core';
import { type Dialect, runsOf, STAMP, type Write } from '@fixturesmith/sql';
import {
  type Attribute,
  type Connection,
  type Instance,
  type ModelClass,
  markStored,
  setTimestamps,
} from '../internals.ts';

const SAVE_HOOKS = ['beforeCreate', 'afterCreate', 'beforeSave', 'afterSave'];

/** SQLite finds each named parameter by a linear search. */
const MAX_NAMED_PARAMS = 4000;

/** Keeps Sequelize from reading a `$` in a name as a parameter. */
export function escapeBinds(text: string): string {
  return text.replace(/\B\$/g, '$$$$');
}

/** With `prependSearchPath`, each statement follows a SET, and two statements take no parameters. Sequelize then escapes. */
export function canBind(sequelize: Connection): boolean {
  return !sequelize.options.dialectOptions?.prependSearchPath;
}

export function hasSaveHooks(model: ModelClass): boolean {
  const { sequelize } = model;
  return (
    model.prototype.save !== sequelize.Sequelize.Model.prototype.save ||
    SAVE_HOOKS.some((name) => model.hasHook(name) || sequelize.hasHook(name))
  );
}

/** Saves one instance as the application would. Its row is tracked even if a hook then fails. */
export async function saveOne({ inputs, wrote, needKey }: Write): Promise<void> {
  needKey();
  const instance = inputs[0] as Values & Instance;
  const settle = (value: boolean) =>
    Object.defineProperty(instance, 'isNewRecord', { value, writable: true, enumerable: true, configurable: true });
  // Sequelize clears this flag straight after the insert, before any later hook runs.
  Object.defineProperty(instance, 'isNewRecord', {
    get: () => true,
    set(isNew: boolean) {
      if (isNew) return;
      settle(false);
      wrote([instance]);
    },
  });
  try {
    await instance.save();
  } finally {
    settle(instance.isNewRecord);
  }
}

/** The attributes that an instance writes. */
function writtenBy(model: ModelClass, { dataValues }: Instance): string[] {
  return Object.keys(model.tableAttributes).filter((name) => {
    const isOmitted = model.tableAttributes[name]?.autoIncrement || model.sequelize.options.omitNull;
    return dataValues[name] !== undefined && !(dataValues[name] === null && isOmitted);
  });
}

async function insertAlike(
  model: ModelClass,
  dialect: Dialect,
  instances: readonly Instance[],
  { stamp, wrote }: Write,
): Promise<void> {
  const { sequelize, queryGenerator: generator, tableAttributes } = model;
  const isBound = canBind(sequelize);
  const own = isBound ? escapeBinds : String;
  const written = instances.map((instance) => writtenBy(model, instance));
  const names = [...new Set(written.flat())];
  if (names.length === 0) names.push(model.primaryKeyAttributes[0] ?? (Object.keys(tableAttributes)[0] as string));

  const bind: unknown[] = [];
  const rows = instances.map(({ dataValues }, at) =>
    names.map((name) => {
      const [value, attribute] = [dataValues[name], tableAttributes[name] as Attribute];
      if (!written[at]?.includes(name)) return dialect.takesDefault ? 'default' : 'null';
      return !isBound || value instanceof sequelize.Sequelize.Utils.SequelizeMethod
        ? generator.escape(value, attribute, { context: 'INSERT' })
        : generator.format(value, attribute, { context: 'INSERT' }, (bound) => `$${bind.push(bound)}`);
    }),
  );
  const columnsOf = (list: string[]) =>
    list.map((name) => generator.quoteIdentifier(tableAttributes[name]?.field as string)).join(', ');
  // The comment keeps Sequelize from taking it for an insert, whose returned rows it would drop.
  const statement = [
    own(`/* fixturesmith */ insert into ${generator.quoteTable(model.getTableName())} (${columnsOf(names)})`),
    `values ${rows.map((row) => `(${row.join(', ')})`).join(', ')}`,
    own(`returning ${columnsOf(Object.keys(tableAttributes))}${stamp ? `, ${stamp} as ${STAMP}` : ''}`),
  ].join(' ');
  const tableNames = [String(model.getTableName()).replaceAll('`', '')];
  const stored = (await sequelize.query(statement, {
    ...(isBound && { bind }),
    model,
    tableNames,
    type: 'SELECT',
    mapToModel: true,
    useMaster: true,
  })) as Instance[];

  const stamps = stored.map(({ dataValues: { [STAMP]: found, ...values } }, at) => {
    markStored(instances[at] as Instance, values);
    return found as string;
  });
  wrote(instances.slice(0, stored.length) as unknown as Values[], stamp ? stamps : undefined);
}

/** Validates every instance, which runs the validation hooks, and then inserts them together. */
export async function insertAll(model: ModelClass, dialect: Dialect, write: Write): Promise<void> {
  const instances = write.inputs as unknown as Instance[];
  for (const instance of instances) {
    setTimestamps(model, instance);
    await instance.validate();
  }
  if (dialect.takesDefault) return insertAlike(model, dialect, instances, write);

  // Without DEFAULT among a row's values, a statement takes neighbours that write the same columns.
  const most = Math.ceil(MAX_NAMED_PARAMS / Object.keys(model.tableAttributes).length);
  for (const run of runsOf(instances, (instance) => writtenBy(model, instance).join(), most)) {
    await insertAlike(model, dialect, run, write);
  }
}
