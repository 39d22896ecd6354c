/** The description of a table that no ORM knows, from the database's own word. */

import { FixturesmithError, messageOf, suggest } from '@fixturesmith/core';
import { connectionOf } from '../connection.ts';
import type { Description, Model } from '../model.ts';
import type { TableFacts } from '../rules/facts.ts';

export interface Naming {
  /** What the user calls a column. */
  nameOf(column: string): string;
  /** There is no `schema` where the name alone finds the table. */
  modelOf(schema: string | undefined, table: string): Model;
}

function factsOf({ driver, schema, table }: Model): TableFacts {
  const tables = connectionOf(driver).lastTables;
  if (tables === undefined) {
    throw new FixturesmithError(
      `"${table}" has not been read from the database, and build and attrs cannot wait for that.\nUse buildAsync, or create a record first.`,
    );
  }
  const { failure, all } = tables;
  if (failure) {
    const text = `the database's tables could not be read: ${messageOf(failure)}\nCheck that the database is up.`;
    throw new FixturesmithError(text, { cause: failure });
  }
  const found = tables.find(schema, table);
  if (found) return found;
  const name = schema === undefined ? table : `${schema}.${table}`;
  const names = all.map((one) => (one.isVisible && schema === undefined ? one.name : `${one.schema}.${one.name}`));
  const fix = suggest(name, names, 'Run the migrations on it before the tests.');
  throw new FixturesmithError(`the database has no table "${name}".\n${fix}`);
}

/** Its keys, indexes and constraints are left to `merge`, which adds them to an ORM's description in the same way. */
export function describeTable(model: Model, { nameOf, modelOf }: Naming): Description {
  const table = factsOf(model);
  return {
    fields: table.columns.map(({ name, type, filling, isNullable, isSerial, default: initial }) => ({
      name: nameOf(name),
      column: name,
      type,
      filling,
      isNullable,
      hasDefault: isSerial || initial !== undefined,
      isSerial,
    })),
    primaryKey: table.primaryKey.map((name) => nameOf(name)),
    uniques: [],
    relations: [],
    modelAt: modelOf,
  };
}
