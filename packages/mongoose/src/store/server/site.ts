import { FixturesmithError, messageOf } from '@fixturesmith/core';
import type { Client, Connection, Db, Driver, Session } from '../../internals.ts';
import { NEWEST } from './catalogue.ts';
import { isAgainstStrictApi, isOutOfReach } from './errors.ts';
import { type Installation, installationOf } from './installation.ts';
import type { Transaction } from './transactions.ts';

export const CONNECTED = 1;

/** How long a client of our own looks for a server that neither answers nor refuses. */
const PATIENCE = 3_000;

export function rootOf(connection: Connection): Connection {
  return connection._parent ? rootOf(connection._parent) : connection;
}

type Work<T> = (db: Db, client: Client) => Promise<T>;

const LOST = Symbol('lost');
/** The transaction is unknown, too old, committed, or aborted by a conflict. */
const TRANSACTION_ENDED = new Set<unknown>([251, 225, 256, 112]);

const vanished = new WeakSet<object>();

/** Handles the error of a throwaway server that has been stopped: it has taken all rows with it. */
export function ifGone<T>(fallback: T): (error: unknown) => T {
  return (error) => {
    if (!vanished.has(error as object)) throw error;
    return fallback;
  };
}

/**
 * The database that a connection had open at one time. Rows remember theirs, because by cleanup the connection may
 * be closed, or open on another database.
 */
export class Site {
  /** The connection's own handle, by which it is known whether it has moved. */
  readonly db: Db;
  readonly driver: Driver;
  readonly connection: Connection;
  readonly client: Client;
  /** For each name that was written to, the UUIDs of the collections that have had it. */
  readonly homes: Map<string, Set<string>> = new Map();
  private readonly exact: Db;
  /** The server that answered last. */
  private installation: Installation | undefined;
  /** What has been asked since the connection last lost its server. Whatever answers after that may be another. */
  private asked: { installation?: Promise<Installation>; identity?: string } = {};
  private readonly uri: string;
  private readonly options: Connection['_connectionOptions'];
  private readonly waiting = new Set<(lost: typeof LOST) => void>();

  constructor(connection: Connection) {
    const root = rootOf(connection);
    this.connection = connection;
    this.db = connection.db as Db;
    this.driver = connection.base.mongo;
    this.client = connection.client as Client;
    this.exact = this.exactOn(this.client);
    this.uri = root._connectionString as string;
    this.options = root._connectionOptions;
  }

  private get isOpen(): boolean {
    const { connection } = this;
    return connection._readyState === CONNECTED && connection.db === this.db && this.client.topology !== undefined;
  }

  /** The server's addresses, without credentials. */
  private get address(): string {
    const { srvHost, hosts } = this.client.options;
    const spelled = hosts.map((host) => String(host).replace(/^(localhost|\[::1\]):/, '127.0.0.1:'));
    return srvHost ?? spelled.sort().join();
  }

  /** Tells the work in progress not to wait for the connection's own client, which would try for 30 seconds. */
  lose(): void {
    this.asked = {};
    for (const abandon of this.waiting) abandon(LOST);
  }

  async learn(): Promise<Installation> {
    const { asked } = this;
    asked.installation ??= this.run((_, client) => installationOf(client)).catch((error) => {
      asked.installation = undefined;
      throw error;
    });
    this.installation = await asked.installation;
    return this.installation;
  }

  identify(): string | Promise<string> {
    const { asked, db } = this;
    return (
      asked.identity ??
      this.learn().then(({ id }) => (asked.identity = `mongodb ${this.address} ${id} ${db.databaseName}`))
    );
  }

  /** Runs the work inside the transaction if that is still open, and otherwise as `run` does. */
  async within<T>(
    transaction: Transaction | undefined,
    work: (db: Db, options: { session?: Session }) => Promise<T>,
  ): Promise<T> {
    try {
      if (transaction?.isOpen && this.isOpen) return await work(this.exact, { session: transaction.session });
    } catch (error) {
      if (transaction?.isOpen && !TRANSACTION_ENDED.has(Object(error).code) && !isOutOfReach(error)) throw error;
    }
    return this.run((db) => work(db, {}));
  }

  /** Runs work that is safe to repeat: on the connection if it is open, else on a client that lives just as long. */
  async run<T>(work: Work<T>): Promise<T> {
    if (!this.isOpen) return this.runAlone(work);
    let abandon!: (lost: typeof LOST) => void;
    try {
      return await new Promise<T>((resolve, reject) => {
        abandon = reject;
        this.waiting.add(abandon);
        work(this.exact, this.client).then(resolve, reject);
      });
    } catch (error) {
      if (error !== LOST && !isOutOfReach(error) && !isAgainstStrictApi(error)) throw error;
    } finally {
      this.waiting.delete(abandon);
    }
    return this.runAlone(work);
  }

  /** Without an acknowledgement, a failed delete would pass for a good one. */
  private exactOn(client: Client): Db {
    const acknowledged = this.db.writeConcern?.w === 0 && { writeConcern: { w: 1 } };
    return client.db(this.db.databaseName, { ...NEWEST, ...acknowledged });
  }

  private async runAlone<T>(work: Work<T>): Promise<T> {
    const api = this.client.options.serverApi;
    const lenient = api && { serverApi: { ...api, strict: false } };
    const options = { ...this.options, ...lenient, minPoolSize: 0, serverSelectionTimeoutMS: PATIENCE };
    const client = new this.driver.MongoClient(this.uri, options);
    const silent = new Set<string>();
    const refused = new Promise<never>((_, reject) => {
      client.on('serverHeartbeatFailed', ({ connectionId, failure }) => {
        if (silent.add(connectionId).size >= client.options.hosts.length) reject(this.unreachable(failure));
      });
    });
    try {
      return await Promise.race([refused, client.connect().then(() => work(this.exactOn(client), client))]);
    } catch (error) {
      throw isOutOfReach(error) ? this.unreachable(error) : error;
    } finally {
      await client.close();
    }
  }

  private unreachable(cause: unknown): Error {
    const text = `MongoDB at ${this.address} does not answer (${messageOf(cause)}).`;
    const error = new FixturesmithError(`${text}\nStart the server; the next run deletes what remains.`, { cause });
    // A server that is only slow, or cut off, has not been stopped.
    if (!/timed out/i.test(text) && this.installation?.isGone()) vanished.add(error);
    return error;
  }
}
