import { createConnection } from 'mysql2/promise';
import { onTestFinished } from 'vitest';
import { ENGINES } from '../engines.js';

export const { query, source: sourceWith } = ENGINES.MySQL;

export async function connectionOf(uri) {
  const connection = await createConnection({ uri, multipleStatements: true });
  onTestFinished(() => connection.destroy());
  return connection;
}

/** Every definition, with its counter, and every row. The binary protocol keeps a FLOAT's last digits. */
export async function dump(connection) {
  const rows = async (sql) => (await connection.query({ sql, rowsAsArray: true }))[0];
  const [[database]] = await rows('select database()');
  const lines = [];
  for (const [name, type] of await rows('show full tables')) {
    const table = connection.escapeId(name, true);
    lines.push((await rows(`show create table ${table}`))[0][1]);
    if (type !== 'BASE TABLE') continue;
    const options = { sql: `select * from ${table}`, dateStrings: true, supportBigNumbers: true };
    lines.push(...(await connection.execute(options))[0].map((row) => JSON.stringify(row)));
    connection.unprepare(options);
  }
  const code =
    await rows(`select concat_ws(' ', trigger_name, action_order, sql_mode, action_statement) from information_schema.triggers
    where event_object_schema = database()`);
  const routines = await rows(`select concat_ws(' ', routine_name, routine_definition) from information_schema.routines
    where routine_schema = database() and routine_name <> 'fixturesmith_proof'`);
  return [...lines, ...code.flat().sort(), ...routines.flat().sort()].map((line) =>
    line.replaceAll('`', '').replaceAll(database, 'here').replace(/;$/, ''),
  );
}
