/** One connection, through `pg` or `postgres`. Results come as JSON text, so the project's type parsers play no part. */

import { FixturesmithError } from '@fixturesmith/core';
import { type Address, urlOf, withoutOptions } from '../base/address.ts';
import { findPackage, load, noDriver } from '../base/driver.ts';

interface Connection {
  /** Resolves with the first value of the result, if `text` is one query. */
  send(text: string): Promise<string | undefined>;
  end(): Promise<void>;
}

export interface Client {
  /** Runs any number of statements. */
  run(statements: string): Promise<void>;
  /** The value of an expression. */
  value<T>(expression: string): Promise<T>;
  /** The values of a query's one column. */
  list<T>(query: string): Promise<T[]>;
  isLost(): boolean;
  end(): Promise<void>;
}

export const literal = (text: string): string => `E'${text.replace(/['\\]/g, '$&$&')}'`;
export const json = (value: unknown): string => `${literal(JSON.stringify(value))}::json`;
export const identifier = (name: string): string => `"${name.replaceAll('"', '""')}"`;

interface Pg {
  Client: new (
    config: object,
  ) => {
    connect(): Promise<void>;
    query(config: object): Promise<{ rows?: string[][] }>;
    on(event: string, listener: () => void): void;
    end(): Promise<void>;
  };
}

async function throughPg({ Client }: Pg, connectionString: string, onLost: () => void): Promise<Connection> {
  const client = new Client({ connectionString, query_timeout: 0, types: { getTypeParser: () => String } });
  client.on('error', onLost);
  await client.connect();
  return {
    send: async (text) => (await client.query({ text, rowMode: 'array' })).rows?.[0]?.[0],
    end: () => client.end(),
  };
}

type Postgres = (
  url: string,
  options: object,
) => { unsafe(text: string): Promise<{ value?: string }[]>; end(): Promise<void> };

async function throughPostgres(postgres: Postgres, url: string, onLost: () => void): Promise<Connection> {
  const sql = postgres(url, {
    max: 1,
    idle_timeout: null,
    max_lifetime: null,
    fetch_types: false,
    onnotice() {},
    onclose: onLost,
  });
  return { send: async (text) => (await sql.unsafe(text))[0]?.value, end: () => sql.end() };
}

/** Options for Prisma's or a driver's pool. `postgres` would send them to the server, which refuses them. */
const FOR_POOLS =
  /^(schema|connection_limit|pool_timeout|socket_timeout|query_timeout|statement_cache_size|pgbouncer|sslaccept|max_connection_lifetime|max_idle_connection_lifetime|application_name)=/;

function reach(url: string, onLost: () => void): Promise<Connection> {
  const pg = findPackage('pg') ?? findPackage('@prisma/adapter-pg', 'pg');
  if (pg) return throughPg(load(pg), url, onLost);
  const file = findPackage('postgres');
  if (!file) throw noDriver('PostgreSQL', 'pg or postgres', 'pg');
  const postgres = load<Postgres & { default?: Postgres }>(file);
  return throughPostgres(postgres.default ?? postgres, url, onLost);
}

/** What the source or the account may have set otherwise. Later versions added the last two. */
const SESSION = `set statement_timeout = 0; set lock_timeout = 0; set idle_in_transaction_session_timeout = 0; set jit = off;
  set session characteristics as transaction isolation level read committed, read write;
  select set_config(name, '0', false) from unnest('{idle_session_timeout,transaction_timeout}'::text[]) name
  where current_setting(name, true) <> '0'`;

/** Other runs see `label` as the session's application name. */
export async function connect(address: Address, label: string): Promise<Client> {
  let isLost = false;
  const { send, end } = await reach(urlOf(withoutOptions(address, FOR_POOLS)), () => {
    isLost = true;
  });
  const value = async (expression: string) =>
    JSON.parse((await send(`select to_json(${expression})::text as value`)) ?? 'null');
  const client: Client = {
    run: async (statements) => void (await send(statements)),
    value,
    list: (query) => value(`array(${query})`),
    isLost: () => isLost,
    end() {
      isLost = true;
      return end();
    },
  };
  try {
    await client.run(`set application_name = ${literal(label)}; ${SESSION}`);
    if ((await client.value('current_database()')) === address.database) return client;
    throw new FixturesmithError(
      `A connection to "${address.database}" reached another database.\nGive privateDatabase the server's own URL, not a pooler's.`,
    );
  } catch (error) {
    await end();
    throw error;
  }
}
