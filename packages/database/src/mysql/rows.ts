/**
 * A table's rows, compared by their hashes. Triggers could not tell what changed: neither a foreign key's cascade nor
 * TRUNCATE fires one.
 */

import { cached } from '@fixturesmith/core';
import { type Client, identifier, literal } from './client.ts';

export interface Table {
  /** Quoted. */
  readonly name: string;
  /** Those that can be written, quoted and joined. */
  readonly columns: string;
  /** An expression for a row's hash. */
  readonly hash: string;
  /** Whether its rows are known to differ from each other. */
  readonly hasKey: boolean;
}

/** A text for a value that no other value has. */
function textOf(column: string, type: string): string {
  // A FLOAT prints with six digits, and a DOUBLE with all.
  if (type === 'float') return `quote(concat(${column} + 0e0))`;
  const bytes = `cast(${column} as binary)`;
  // MySQL's QUOTE refuses bytes that are not text in the connection's character set.
  if (/^((var)?(char|binary)|enum|set)$/.test(type)) return `coalesce(hex(${bytes}), 'NULL')`;
  const isShort = /^((tiny|small|medium|big)?int|decimal|double|date|time|datetime|timestamp|year)$/.test(type);
  return isShort ? `quote(${bytes})` : `quote(sha2(${bytes}, 256))`;
}

export async function readTables(client: Client, database: string): Promise<Map<string, Table>> {
  const rows = await client.rows(
    `select table_name, column_name, data_type, column_key from information_schema.columns
     where table_schema = ${literal(database)} and coalesce(generation_expression, '') = '' order by ordinal_position`,
  );
  const columns = new Map<string, { name: string; type: string; isKey: boolean }[]>();
  for (const [table = '', name = '', type = '', key] of rows) {
    cached(columns, table, () => []).push({ name: identifier(name), type, isKey: key === 'PRI' });
  }
  return new Map(
    [...columns].map(([table, all]) => [
      table,
      {
        name: identifier(table),
        columns: all.map(({ name }) => name).join(),
        hash: `sha2(concat_ws(',', ${all.map(({ name, type }) => textOf(name, type))}), 256)`,
        hasKey: all.some(({ isKey }) => isKey),
      },
    ]),
  );
}

/** The digest of a table without rows. */
export const EMPTY = '0';

/**
 * A query for the position and the digest of each table. With `isLocking` it waits for uncommitted writes, and so finds
 * the transactions that are still open.
 */
export function digestQuery(tables: readonly Table[], isLocking: boolean): string {
  const digestOf = ({ name, hash }: Table, at: number) =>
    `(select ${at}, concat_ws(' ', count(*), sum(cast(conv(left(${hash}, 16), 16, 10) as unsigned))) from ${name}${isLocking ? ' lock in share mode' : ''})`;
  return tables.map(digestOf).join(' union all ') || 'do 0';
}

/** Short and never null, so that the server can index a list of them. */
const keyFor = (hash: string) => `coalesce(cast(unhex(${hash}) as binary(32)), '')`;

/** A temporary table is seen by no other session, and goes when ours does. */
export function save({ name, columns, hash }: Table, saved: string): string {
  return `create temporary table ${saved} (key (fixturesmith_hash)) select ${columns}, ${keyFor(hash)} as fixturesmith_hash from ${name}`;
}

/** The statements that give a table the rows in `saved`, or none. */
export function revert({ name, columns, hash, hasKey }: Table, saved: string | undefined): string[] {
  if (!saved) return [`delete from ${name}`];
  const insert = `insert into ${name} (${columns}) select ${columns} from ${saved}`;
  if (!hasKey) return [`delete from ${name}`, insert];
  return [
    `delete from ${name} where ${keyFor(hash)} not in (select fixturesmith_hash from ${saved})`,
    `${insert} where fixturesmith_hash not in (select ${keyFor(hash)} from ${name})`,
  ];
}
