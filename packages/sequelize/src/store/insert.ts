/** Stores built instances. `bulkCreate` will not do: it runs setters again, and writes values into the statement. */

import type { Values } from '@fixturesmith/core';
import { type Dialect, insertWith, type Model, runsOf, STAMP, type Write, type Writer } from '@fixturesmith/sql';
import { blameHooks } from '../hooks.ts';
import {
  type Attribute,
  type Connection,
  type Instance,
  type ModelClass,
  markStored,
  setTimestamps,
} from '../internals.ts';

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

/** Saves one instance as the application would. Its row is tracked even if a hook then fails. */
export async function saveOne(model: ModelClass, stored: Model, write: Write): Promise<void> {
  const { inputs, wrote, needKey, transaction } = write;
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
    await instance.save({ transaction });
  } catch (error) {
    blameHooks(model, stored, write, instance, error);
  } finally {
    settle(instance.isNewRecord);
  }
}

/** Makes a built instance the record of a row that is there already, with some values changed. */
export async function takeOver(
  model: ModelClass,
  instance: Instance,
  changes: Values,
  key: readonly string[],
): Promise<void> {
  const where = Object.fromEntries(key.map((name) => [name, instance.dataValues[name]]));
  const stored = await model.unscoped().findOne({ where, paranoid: false, hooks: false, useMaster: true });
  // Its values have been through the setters.
  for (const [name, value] of Object.entries(changes)) {
    if (stored) stored.dataValues[name] = value;
    stored?.changed(name, true);
  }
  await stored?.save({ hooks: false, validate: false });
  markStored(instance, stored?.dataValues ?? {});
}

/** The attributes that an instance writes. */
function writtenBy(model: ModelClass, { dataValues }: Instance): string[] {
  return Object.keys(model.tableAttributes).filter((name) => {
    const isOmitted = model.tableAttributes[name]?.autoIncrement || model.sequelize.options.omitNull;
    return dataValues[name] !== undefined && !(dataValues[name] === null && isOmitted);
  });
}

/** A statement, whose text holds the marks of its parameters if it has `bind`. */
interface Statement {
  readonly text: string;
  readonly bind?: unknown[];
}

const columnsOf = ({ queryGenerator, tableAttributes }: ModelClass, names: readonly string[]) =>
  names.map((name) => queryGenerator.quoteIdentifier(tableAttributes[name]?.field as string)).join(', ');

function selection(model: ModelClass, stamp: string | undefined): string {
  return `${columnsOf(model, Object.keys(model.tableAttributes))}${stamp ? `, ${stamp} as ${STAMP}` : ''}`;
}

const sourceOf = (model: ModelClass) => model.queryGenerator.quoteTable(model.getTableName());

function insertOf(model: ModelClass, dialect: Dialect, instances: readonly Instance[], ending = ''): Statement {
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
  // The comment keeps Sequelize from taking it for an insert, whose returned rows it would drop.
  const head = own(`/* fixturesmith */ insert into ${sourceOf(model)} (${columnsOf(model, names)})`);
  const text = `${head} values ${rows.map((row) => `(${row.join(', ')})`).join(', ')}${own(ending)}`;
  return isBound ? { text, bind } : { text };
}

/** The values of each row, as a find would give them, and its stamp. */
async function rowsOf(
  model: ModelClass,
  { text, ...binding }: Statement,
  transaction?: unknown,
): Promise<(readonly [Values, string])[]> {
  const tableNames = [String(model.getTableName()).replaceAll('`', '')];
  const options = { ...binding, transaction, model, tableNames, type: 'SELECT', mapToModel: true, useMaster: true };
  const found = (await model.sequelize.query(text, options)) as Instance[];
  return found.map(({ dataValues: { [STAMP]: stamp, ...values } }) => [values, stamp as string]);
}

/** Its records are the values of rows, and not instances. */
function writerOf(model: ModelClass, dialect: Dialect, { stamp, wrote, transaction }: Write): Writer {
  const instancesIn = (inputs: readonly Values[]) => inputs as unknown as Instance[];
  // Without DEFAULT among a row's values, a statement takes neighbours that write the same columns.
  const most = Math.ceil(MAX_NAMED_PARAMS / Object.keys(model.tableAttributes).length);
  const runsIn = (instances: Instance[]) =>
    dialect.takesDefault ? [instances] : runsOf(instances, (instance) => writtenBy(model, instance).join(), most);
  return {
    async returning(inputs) {
      for (const run of runsIn(instancesIn(inputs))) {
        const rows = await rowsOf(
          model,
          insertOf(model, dialect, run, ` returning ${selection(model, stamp)}`),
          transaction,
        );
        wrote(
          rows.map(([values]) => values),
          stamp ? rows.map(([, seen]) => seen) : undefined,
        );
      }
    },
    async insert(inputs) {
      const { text, ...binding } = insertOf(model, dialect, instancesIn(inputs));
      return ((await model.sequelize.query(text, { ...binding, type: 'INSERT' })) as unknown[])[0];
    },
    read: (where, wanted) =>
      rowsOf(model, { text: `select ${selection(model, wanted)} from ${sourceOf(model)} where ${where}` }),
  };
}

/** Validates every instance, which runs the validation hooks, and then inserts them together. */
export async function insertAll(model: ModelClass, stored: Model, write: Write): Promise<void> {
  const instances = write.inputs as unknown as Instance[];
  for (const instance of instances) {
    setTimestamps(model, instance);
    await instance.validate().catch((error) => blameHooks(model, stored, write, instance, error));
  }
  let done = 0;
  const wrote: Write['wrote'] = (rows, stamps) => {
    const written = instances.slice(done, done + rows.length);
    done += rows.length;
    for (const [at, instance] of written.entries()) markStored(instance, rows[at] as Values);
    write.wrote(written as unknown as Values[], stamps);
  };
  const ofRows = { ...write, wrote };
  await insertWith(stored, ofRows, writerOf(model, stored.driver.dialect, ofRows));
}
