/** Making and dropping whole databases. A run holds the server's named lock on its copy's name for as long as it lives. */

import { FixturesmithError, messageOf } from '@fixturesmith/core';
import { warnOnce } from '@fixturesmith/node';
import { hushed } from '../base/internals.ts';
import { familyOf } from '../base/names.ts';
import { codeOf, noSource, notOurs } from '../base/problems.ts';
import { type Client, identifier, literal } from './client.ts';
import { readTables, type Table } from './rows.ts';
import { createItems, type Item, moved, namingInText, ofKind, readSchema } from './schema.ts';

const VERSION = 1;

/** The proof is an empty procedure whose comment names its database. Unlike a table, it is in nobody's way. */
const PROOF = 'fixturesmith_proof';
const proofFor = (name: string) => literal(`fixturesmith ${VERSION} made ${name}`);

export const isBlocked = (error: unknown): boolean => codeOf(error) === 'ER_LOCK_WAIT_TIMEOUT';

export async function isOurs(client: Client, name: string): Promise<boolean> {
  const found = await client.rows(
    `select 1 from information_schema.routines
     where routine_schema = ${literal(name)} and routine_name = '${PROOF}' and routine_comment = ${proofFor(name)}`,
  );
  return found.length > 0;
}

export async function takeLock(client: Client, name: string, seconds = 0): Promise<boolean> {
  return (await client.rows(`select get_lock(${literal(name)}, ${seconds})`))[0]?.[0] === '1';
}

/** The character set and collation, as `CREATE DATABASE` takes them. */
export async function defaultsOf(client: Client, name: string): Promise<string | undefined> {
  const [row] = await client.rows(
    `select default_character_set_name, default_collation_name from information_schema.schemata where schema_name = ${literal(name)}`,
  );
  return row && `character set ${row[0]} collate ${row[1]}`;
}

/** The database and its proof are sent together, so that the server makes both even if this process is killed. */
export async function createEmpty(client: Client, name: string, defaults: string): Promise<void> {
  await client
    .each([
      `create database ${identifier(name)} ${defaults}`,
      `use ${identifier(name)}`,
      `create procedure ${PROOF}() comment ${proofFor(name)} begin end`,
    ])
    .catch(async (error) => {
      if (codeOf(error) === 'ER_DB_CREATE_EXISTS') throw notOurs(name);
      // The session is in it only if the first statement made it.
      if ((await client.rows('select database()'))[0]?.[0] === name)
        await client.rows(`drop database ${identifier(name)}`).catch(() => {});
      throw error;
    });
}

/**
 * The statements that bring MariaDB's sequences to where they are. Numbers are handed out from a cache that cannot be
 * read, so that is the first number beyond it.
 */
export async function readSequences(client: Client, sequences: readonly Item[]): Promise<string[]> {
  const rows = await client.each(sequences.map(({ name }) => `select next_not_cached_value from ${identifier(name)}`));
  return sequences.map(({ name }, at) => `alter sequence ${identifier(name)} restart with ${rows[at]?.[0]?.[0]}`);
}

export const setCounter = (table: string, next = '1'): string =>
  `alter table ${identifier(table)} auto_increment = ${next}`;

function checkTable({ name, statement }: Item): void {
  if (!/\n\).* WITH SYSTEM VERSIONING/.test(statement)) return;
  throw new FixturesmithError(
    `The table "${name}" is system-versioned, and its history cannot be restored.\nIn the source, run: ALTER TABLE ${identifier(name)} DROP SYSTEM VERSIONING;`,
  );
}

/** Leaves the session in `to`. */
export async function clone(client: Client, from: string, to: string): Promise<void> {
  const defaults = await defaultsOf(client, from);
  if (!defaults) throw noSource(from);
  await client.rows(`use ${identifier(from)}`);
  const { schema, counters } = await readSchema(client, from);
  ofKind(schema, 'table').forEach(checkTable);
  const tables = await readTables(client, from);
  const sequences = await readSequences(client, ofKind(schema, 'sequence'));
  const items = moved(schema, from, to).filter(({ name }) => name !== PROOF);
  for (const { name } of namingInText(schema, from)) {
    const text = `the procedure "${name}" names "${from}" in a string, so its dynamic SQL can write to the source of the private database.`;
    warnOnce(`${from}.${name}`, `${text}\nLeave the database's name out, or take it from database().`);
  }
  const fill = (item: Item) => {
    const { name, columns } = tables.get(item.name) as Table;
    return `insert into ${name} (${columns}) select ${columns} from ${identifier(from)}.${name}`;
  };
  await createEmpty(client, to, defaults);
  try {
    await createItems(
      client,
      items.filter(({ kind }) => kind !== 'trigger'),
    );
    await client.each([
      ...ofKind(schema, 'table').map(fill),
      ...[...counters].map(([table, next]) => setCounter(table, next)),
      ...sequences,
    ]);
    await createItems(
      client,
      items.filter(({ kind }) => kind === 'trigger'),
    );
  } catch (error) {
    await client.rows(`drop database ${identifier(to)}`).catch(() => {});
    throw error;
  }
}

/** Adds the fix to the errors that have one. */
export function explained(cause: unknown, name: string): unknown {
  const code = String(codeOf(cause));
  const pattern = `${familyOf(name).head}_%`.replaceAll('_', '\\_');
  const fix = /^ER_(DB|TABLE|PROC)ACCESS_DENIED/.test(code)
    ? `As an administrator, grant it SELECT, SHOW VIEW and TRIGGER on the source, and run: GRANT ALL ON \`${pattern}\`.* TO <account>;`
    : /^ER_BINLOG_(CREATE_ROUTINE_NEED_SUPER|UNSAFE_ROUTINE)/.test(code) &&
      'As an administrator, run: SET GLOBAL log_bin_trust_function_creators = 1;';
  return fix
    ? new FixturesmithError(`This account may not make a private database: ${messageOf(cause)}\n${fix}`, { cause })
    : cause;
}

const judge = (error: unknown) =>
  /^(PROTOCOL_CONNECTION_LOST|ER_CONNECTION_KILLED|ECONNRESET)$/.test(String(codeOf(error)))
    ? ('ended' as const)
    : undefined;

/** Ends the connections to a database that are in a transaction or, if that cannot be told, all of them. */
export async function endTransactions(client: Client, name: string): Promise<void> {
  const others = `select id from information_schema.processlist where db = ${literal(name)} and id <> connection_id()`;
  const guilty = await client
    .rows(`${others} and id in (select trx_mysql_thread_id from information_schema.innodb_trx)`)
    .catch(() => []);
  const ids = guilty.length > 0 ? guilty : await client.rows(others);
  await hushed(judge, async () => {
    // One may have ended in the meantime.
    for (const [id] of ids) await client.rows(`kill ${id}`).catch(() => {});
  });
}

export async function dropDatabase(client: Client, name: string): Promise<void> {
  if (!(await isOurs(client, name))) {
    if (await defaultsOf(client, name)) throw notOurs(name);
    return;
  }
  const drop = () => client.rows(`drop database ${identifier(name)}`);
  await drop().catch(async (error) => {
    if (!isBlocked(error)) throw error;
    await endTransactions(client, name);
    await drop();
  });
}
