import { openScope } from 'fixturesmith';
import { onTestFinished } from 'vitest';
import { freshPlace } from '../conformance/harness.js';
import { outsideSql } from '../conformance/outside.js';

/** A new database with these tables, and a connection to it that ends with the test. */
export async function database(dialect, tables) {
  const place = await freshPlace({ dialect });
  const outside = await outsideSql(place);
  onTestFinished(() => outside.close());
  if (tables) await outside.exec(tables);
  const count = async (table) => Number((await outside.query(`select count(*) as n from ${table}`))[0].n);
  return { ...place, outside, count };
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
