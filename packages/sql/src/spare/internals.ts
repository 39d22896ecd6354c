/**
 * A second connection like a driver's own, from its private parts. The settings are those of a connection that worked:
 * the ones that the user wrote may leave the host to an environment that has since changed.
 */

import { isObject, realm, type Values } from '@fixturesmith/core';

/** A single connection that is ours to close. */
export interface Spare {
  query(text: string, params: readonly string[]): Promise<Values[]>;
  /** A parameter as SQL, where the driver binds none. */
  inline?(param: string): string;
  close(): Promise<void>;
}

export type Reopen = (file: string | undefined) => Promise<Spare>;

// Read at once: in CommonJS it takes a `require`, which Jest refuses once a file has ended.
const here = import.meta.url;

type Callback<T> = (error: unknown, result: T) => void;

const settle = <T>(start: (done: Callback<T>) => unknown) =>
  new Promise<T>((resolve, reject) => start((error, result) => (error ? reject(error) : resolve(result))));

const typeOf = <T>(value: object) => value.constructor as new (...settings: unknown[]) => T;

const ignore = () => {};

const CONNECT_TIMEOUT = 5000;

interface Pg {
  readonly connectionParameters: { readonly host: string; readonly port: number };
  readonly password: unknown;
  readonly connection?: { readonly stream?: { readonly remotePort?: number } };
  on(event: 'error', listener: () => void): unknown;
  connect(): Promise<unknown>;
  query(text: string, params: readonly string[]): Promise<{ rows: Values[] }>;
  end(): Promise<void>;
}

function likePg(client: Pg): Reopen | undefined {
  const { connectionParameters: settings, password, connection } = client;
  // With a stream of the user's own, the host and the port are mere defaults.
  if (!settings.host.startsWith('/') && connection?.stream?.remotePort !== settings.port) return undefined;
  return async () => {
    const db = new (typeOf<Pg>(client))({ ...settings, password, connectionTimeoutMillis: CONNECT_TIMEOUT });
    const close = () => db.end();
    db.on('error', ignore);
    await db.connect().catch((error) => close().then(() => Promise.reject(error)));
    return { query: async (text, params) => (await db.query(text, params)).rows, close };
  };
}

interface Mysql2 {
  readonly config: { readonly stream?: unknown };
  on(event: 'error', listener: () => void): unknown;
  connect(done: Callback<unknown>): void;
  query(text: string, params: readonly string[], done: Callback<Values[]>): unknown;
  escape(text: string): string;
  end(done: Callback<void>): void;
}

function likeMysql2(connection: Mysql2): Reopen | undefined {
  // A stream serves once, unless a function makes it.
  if (isObject(connection.config.stream)) return undefined;
  return async () => {
    let Type = typeOf<Mysql2>(connection);
    while ('release' in Type.prototype) Type = Object.getPrototypeOf(Type);
    const plain = { pool: undefined, queryFormat: undefined, typeCast: true, rowsAsArray: false, nestTables: false };
    const db = new Type({ config: Object.create(connection.config, Object.getOwnPropertyDescriptors(plain)) });
    db.on('error', ignore);
    await settle((done) => db.connect(done));
    return {
      // It would take a `?` in a name for a parameter.
      inline: (param) => db.escape(param),
      query: async (text) => [await settle<Values[]>((done) => db.query(text, [], done))].flat(),
      close: () => settle((done) => db.end(done)),
    };
  };
}

interface Postgres {
  readonly options: Values;
  unsafe(text: string, params: readonly string[]): { values(): Promise<unknown[][]> };
  end(): Promise<void>;
}

function likePostgres({ options }: Postgres): Reopen | undefined {
  // Only options that have this are taken as they are, without a look at the environment.
  if (!options.shared) return undefined;
  return async () => {
    // A client does not lead back to the function that made it. Node's own `require` is outside Jest's sandbox.
    const loaded = (realm.process as NodeJS.Process).getBuiltinModule('node:module').createRequire(here)('postgres');
    const db: Postgres = (loaded.default ?? loaded)({ ...options, max: 1, parameters: {} });
    return {
      // Its `transform` option may rename the column.
      query: async (text, params) => (await db.unsafe(text, params).values()).map(([v]) => ({ v })),
      close: () => db.end(),
    };
  };
}

interface BetterSqlite3 {
  prepare(text: string): { reader: boolean } & Record<'all' | 'run', (params: readonly string[]) => Values[]>;
  close(): void;
}

function likeBetterSqlite3(given: object): Reopen {
  return async (file) => {
    const db = new (typeOf<BetterSqlite3>(given))(file, { fileMustExist: true });
    return {
      async query(text, params) {
        const statement = db.prepare(text);
        return [statement[statement.reader ? 'all' : 'run'](params)].flat();
      },
      close: async () => db.close(),
    };
  };
}

interface Sqlite3 {
  all(text: string, params: readonly string[], done: Callback<Values[]>): unknown;
  close(done: Callback<void>): void;
}

const OPEN_READWRITE = 2;

function likeSqlite3(given: object): Reopen {
  return async (file) => {
    let db: Sqlite3;
    await settle((done) => (db = new (typeOf<Sqlite3>(given))(file, OPEN_READWRITE, done)));
    return {
      query: (text, params) => settle((done) => db.all(text, params, done)),
      close: () => settle((done) => db.close(done)),
    };
  };
}

/** `native` is a driver's pool or connection that has just answered. `undefined` if its settings are out of reach. */
export function reopenerOf(native: unknown): Reopen | undefined {
  if (Object(native) !== native) return undefined;
  const { _clients, _allConnections, pool, connection } = native as Values;
  const has = (...names: string[]) => names.every((name) => name in (native as object));
  if (has('connectionParameters')) return likePg(native as Pg);
  if (has('addCommand', 'config')) return likeMysql2(native as Mysql2);
  if (has('unsafe', 'options')) return likePostgres(native as Postgres);
  if (has('prepare', 'pragma')) return likeBetterSqlite3(native as object);
  if (has('serialize', 'each')) return likeSqlite3(native as object);
  // A pool of pg or of mysql2, or what mysql2's promises wrap.
  const first = (_clients as unknown[] | undefined)?.[0] ?? (_allConnections as Partial<Map<0, unknown>>)?.get?.(0);
  return reopenerOf(first ?? (has('execute') ? (pool ?? connection) : undefined));
}
