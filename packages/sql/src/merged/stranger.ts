/** A model for a parent table that the ORM does not have, such as the `auth.users` of a hosted database. */

import { cached, isObject, tagOf } from '@fixturesmith/core';
import type { Connection } from '../connection.ts';
import { param, split } from '../dialects/statement.ts';
import type { Description, Model, Write } from '../model.ts';
import { columnOf, type TableFacts } from '../rules/facts.ts';
import { describeTable } from './table.ts';

const strangers = new WeakMap<Connection, Map<string, Model>>();

export function hasStrangers(connection: Connection): boolean {
  return strangers.has(connection);
}

/** A driver takes only text from us, so each value is written as every database reads it. */
function textOf(value: unknown, type: string): string {
  if (tagOf(value) === 'Date') return (value as Date).toISOString().replace('T', ' ').slice(0, -1);
  if (typeof value === 'boolean') return String(Number(value));
  if (!type.endsWith('[]')) return isObject(value) ? JSON.stringify(value) : String(value);
  return `{${(value as unknown[]).map((item) => JSON.stringify(textOf(item, '')))}}`;
}

async function insert(model: Model, table: TableFacts, connection: Connection, write: Write): Promise<void> {
  const { dialect, driver } = connection;
  const { quote } = dialect;
  const sqlOf = (name: string, value: unknown) => {
    const type = columnOf(table, name)?.type as string;
    if (ArrayBuffer.isView(value) && !dialect.typed) return `x'${Buffer.from(value as Uint8Array).toString('hex')}'`;
    const text = ArrayBuffer.isView(value)
      ? `\\x${Buffer.from(value as Uint8Array).toString('hex')}`
      : textOf(value, type);
    return dialect.typed?.(param(text), type) ?? param(text);
  };
  write.needKey();
  for (const record of write.inputs) {
    const given = Object.entries(record).filter(([, value]) => value !== null);
    const statement = `insert into ${quote(table.schema)}.${quote(model.table)} (${given.map(([name]) => quote(name))})
      ${dialect.overriding ?? ''} values (${given.map(([name, value]) => sqlOf(name, value))})`;
    await (driver.execute ? driver.execute(...split(statement)) : driver.query(...split(statement)));
    write.wrote([record]);
  }
}

export function strangerAt(connection: Connection, { schema, name }: TableFacts): Model {
  const known = cached(strangers, connection, () => new Map());
  return cached(known, JSON.stringify([schema, name]), () => {
    const model: Model = {
      name,
      driver: connection.driver,
      schema,
      table: name,
      isSchemaless: true,
      describe(): Description {
        const { modelAt: _, ...description } = describeTable(model, { nameOf: String, modelOf: () => model });
        return { ...description, needsKeys: true };
      },
      insert: (write) => insert(model, connection.lastTables?.find(schema, name) as TableFacts, connection, write),
      // Nothing is ever given for it, so a row that a trigger made is taken as it is.
      update: async () => {},
    };
    return model;
  });
}
