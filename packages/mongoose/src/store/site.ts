import { FixturesmithError, messageOf } from '@fixturesmith/core';
import type { Client, Connection, Db, Driver } from '../internals.ts';

export const CONNECTED = 1;

/** How long a client of our own looks for a server that neither answers nor refuses. */
const PATIENCE = 3_000;

export function rootOf(connection: Connection): Connection {
  return connection._parent ? rootOf(connection._parent) : connection;
}

type Work<T> = (db: Db, client: Client) => Promise<T>;

const LOST = Symbol('lost');
const OUT_OF_REACH = /^Mongo(Network|ServerSelection|NotConnected|TopologyClosed|ClientClosed|Pool|ExpiredSession)/;
const SHUTTING_DOWN = new Set<unknown>([91, 11600]);

function isOutOfReach(error: unknown): boolean {
  const { name, code } = Object(error);
  return OUT_OF_REACH.test(name) || SHUTTING_DOWN.has(code);
}

/** A client with `serverApi: { strict: true }` may not ask for row numbers. */
function isAgainstStrictApi(error: unknown): boolean {
  return Object(error).codeName === 'APIStrictError';
}

/** Handles the server's refusal of a question that we can do without. */
export function orElse<T>(fallback: T): (error: unknown) => T {
  return (error) => {
    if (Object(error).name !== 'MongoServerError' || isOutOfReach(error) || isAgainstStrictApi(error)) throw error;
    return fallback;
  };
}

/**
 * The database that a connection had open at one time. Rows remember theirs, because by cleanup the connection may
 * be closed, or open on another database.
 */
export class Site {
  readonly db: Db;
  readonly driver: Driver;
  private readonly connection: Connection;
  private readonly client: Client;
  private readonly uri: string;
  private readonly options: Connection['_connectionOptions'];
  private readonly waiting = new Set<(lost: typeof LOST) => void>();

  constructor(connection: Connection) {
    const root = rootOf(connection);
    this.connection = connection;
    this.db = connection.db as Db;
    this.driver = connection.base.mongo;
    this.client = connection.client as Client;
    this.uri = root._connectionString as string;
    this.options = root._connectionOptions;
  }

  get isOpen(): boolean {
    const { connection } = this;
    return connection._readyState === CONNECTED && connection.db === this.db && this.client.topology !== undefined;
  }

  /** The server's addresses, without credentials. */
  get address(): string {
    const { srvHost, hosts } = this.client.options;
    const spelled = hosts.map((host) => String(host).replace(/^(localhost|\[::1\]):/, '127.0.0.1:'));
    return srvHost ?? spelled.sort().join();
  }

  /** Tells the work in progress not to wait for the connection's own client, which would try for 30 seconds. */
  lose(): void {
    for (const wake of this.waiting) wake(LOST);
  }

  /** Runs work that is safe to repeat: on the connection if it is open, else on a client that lives just as long. */
  async run<T>(work: Work<T>): Promise<T> {
    if (this.isOpen) {
      let wake!: (lost: typeof LOST) => void;
      try {
        const result = await new Promise<T | typeof LOST>((resolve, reject) => {
          wake = resolve;
          this.waiting.add(wake);
          work(this.db, this.client).then(resolve, reject);
        });
        if (result !== LOST) return result;
      } catch (error) {
        if (!isOutOfReach(error) && !isAgainstStrictApi(error)) throw error;
      } finally {
        this.waiting.delete(wake);
      }
    }
    return this.runAlone(work);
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
      return await Promise.race([refused, client.connect().then(() => work(client.db(this.db.databaseName), client))]);
    } catch (error) {
      throw isOutOfReach(error) ? this.unreachable(error) : error;
    } finally {
      await client.close();
    }
  }

  private unreachable(cause: unknown): Error {
    const text = `MongoDB at ${this.address} does not answer (${messageOf(cause)}).`;
    return new FixturesmithError(`${text}\nStart the server; the next run deletes what remains.`, { cause });
  }
}
