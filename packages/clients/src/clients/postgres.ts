import type { Values } from '@fixturesmith/core';
import type { Statement } from '@fixturesmith/sql';
import { hasMethods, type Library, type Work } from './client.ts';
import { MOST_PREPARED_PARAMS, pgWire } from './pg.ts';

interface Postgres {
  unsafe(text: string, params: unknown[], options: { prepare: boolean }): PromiseLike<Values[]>;
  typed(value: unknown, type: number): unknown;
  /** A transaction may have none. */
  begin?(work: Work): Promise<unknown>;
}

/** Leaves the type to the column. The client's own guess is wrong for JSON's `true`, and for a list of dates. */
const UNSPECIFIED = 0;

const lowerCased = (row: Values) =>
  Object.fromEntries(Object.entries(row).map(([name, value]) => [name.toLowerCase(), value]));

export const postgres: Library<Postgres> = {
  name: 'postgres',
  oldest: '3.3.0',
  owns: (value) => hasMethods(value, 'unsafe', 'typed'),
  clientOf(sql) {
    const run = async (statement: Statement, prepare: boolean) => [
      ...(await sql.unsafe(...pgWire.print(statement), { prepare })),
    ];
    return {
      dialect: pgWire.dialect,
      fetch: (statement) => run(statement, statement.params.length <= MOST_PREPARED_PARAMS),
      // Its `transform` option reaches every result, and may capitalise our own names.
      query: async (statement, name) => (await run(statement, name !== undefined)).map(lowerCased),
      transaction: (work) => sql.begin?.(work) ?? work(sql),
      bind: (value, isJson) => (isJson || Array.isArray(value) ? sql.typed(value, UNSPECIFIED) : value),
    };
  },
};
