/** One connection, through `mysql2`. Values come as text, whatever the URL asks for. */

import { FixturesmithError } from '@fixturesmith/core';
import { type Address, urlOf, withoutOptions } from '../base/address.ts';
import { findPackage, load, noDriver } from '../base/driver.ts';
import { PATIENCE } from '../base/problems.ts';

export type Row = string[];

export interface Client {
  /** Sends the statements together, and gives the rows of each. NULL comes as an empty text. */
  each(statements: readonly string[]): Promise<Row[][]>;
  rows(statement: string): Promise<Row[]>;
  isLost(): boolean;
  end(): Promise<void>;
}

/** For the session's own SQL mode, in which a backslash escapes. */
export const literal = (text: string): string => `'${text.replace(/['\\]/g, '$&$&')}'`;
export const identifier = (name: string): string => `\`${name.replaceAll('`', '``')}\``;

/** Not strict, so that whatever a table holds can be put back, a key of 0 included. */
export const OWN_MODE = "set sql_mode = 'NO_AUTO_VALUE_ON_ZERO', names utf8mb4";

const SESSION = [
  OWN_MODE,
  `set foreign_key_checks = 0, time_zone = '+00:00', autocommit = 1, sql_safe_updates = 0, sql_quote_show_create = 1,
     wait_timeout = 2147483, lock_wait_timeout = ${PATIENCE / 1000}, innodb_lock_wait_timeout = ${PATIENCE / 1000}
     /*M! , check_constraint_checks = 0, max_statement_time = 0 */`,
  // So that reading a table locks none of its rows.
  'set session transaction isolation level read committed',
];

const FOR_THE_APPLICATION =
  /^(typeCast|nestTables|rowsAsArray|namedPlaceholders|multipleStatements|charset|decimalNumbers|connection_limit|pool_timeout|socket_timeout|connect_timeout)=/;

interface Driver {
  createConnection(config: object): Promise<{
    query(options: object): Promise<[unknown]>;
    on(event: string, listener: () => void): void;
    end(): Promise<void>;
  }>;
}

/** The session has no current database. */
export async function connect(address: Address): Promise<Client> {
  const file = findPackage('mysql2/promise');
  if (!file) throw noDriver('MySQL and MariaDB', 'mysql2', 'mysql2');
  const connection = await load<Driver>(file).createConnection({
    uri: urlOf({ ...withoutOptions(address, FOR_THE_APPLICATION), database: '' }),
    ...{
      multipleStatements: true,
      rowsAsArray: true,
      supportBigNumbers: true,
      bigNumberStrings: true,
      dateStrings: true,
    },
  });
  let isLost = false;
  connection.on('error', () => {
    isLost = true;
  });

  async function each(statements: readonly string[]): Promise<Row[][]> {
    if (isLost) {
      throw new FixturesmithError(
        "The connection that held the private database's marks was ended.\nLet no test restart the server or kill connections that are not its own.",
      );
    }
    if (statements.length === 0) return [];
    const [answer] = await connection.query({ sql: statements.join(';') });
    const results = statements.length === 1 ? [answer] : (answer as unknown[]);
    return results.map((rows) =>
      Array.isArray(rows) ? rows.map((row: unknown[]) => row.map((value) => String(value ?? ''))) : [],
    );
  }
  const end = () => connection.end().catch(() => {});
  await each(SESSION).catch((error) => end().then(() => Promise.reject(error)));
  return { each, rows: async (statement) => (await each([statement]))[0] ?? [], isLost: () => isLost, end };
}
