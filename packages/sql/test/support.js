import { join } from 'node:path';
import { drizzle } from 'drizzle-orm/node-postgres';
import { onTestFinished, vi } from 'vitest';
import { freshMysqlUrl, freshPostgresUrl } from '../../../e2e/servers/index.js';
import { scratchDir } from '../../../e2e/support/paths.js';
import { outsideSql } from '../../../e2e/test/conformance/outside.js';
import { openScope } from '../../node/src/main.ts';

export { openScope, ref, sweep } from '../../node/src/main.ts';

/** A new database with these tables, and a connection to it that ends with the test. */
export async function database(dialect, tables) {
  const fresh = { postgres: freshPostgresUrl, mysql: freshMysqlUrl, sqlite: () => join(scratchDir(), 'test.db') };
  const place = { dialect, url: await fresh[dialect]() };
  const outside = await outsideSql(place);
  onTestFinished(() => outside.close());
  if (tables) await outside.exec(tables);
  const column = async (statement) => (await outside.query(statement)).map((row) => Object.values(row)[0]);
  const count = async (table) => Number((await column(`select count(*) from ${table}`))[0]);
  return { ...place, outside, column, count };
}

/** Creates records in a scope of their own, closes it, and returns them. */
export async function createAndDelete(definition, ...args) {
  const factory = openScope({ definition }, { cleanupTimeout: 120_000 });
  try {
    return await factory.definition.createMany(...args);
  } finally {
    await factory.$close();
  }
}

/** Closes a scope, and returns all that it said: its warnings, then its error. */
export async function closing(factory) {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const error = await factory.$close().catch((thrown) => `${thrown.name}: ${thrown.message}`);
  const said = [...warn.mock.calls, error ?? []].flat().join('\n');
  warn.mockRestore();
  return said;
}

/** One connection, which ends with the test, as a function from statements to the first column of the last one's rows. */
export async function connectPostgres(url) {
  const client = new (drizzle(url).$client.Client)(url);
  await client.connect();
  onTestFinished(() => client.end());
  const run = async (text) =>
    [await client.query({ text, rowMode: 'array' })]
      .flat()
      .at(-1)
      .rows.map(([first]) => first);
  return Object.assign(run, { client });
}
