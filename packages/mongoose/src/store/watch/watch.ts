import { clock, type Table, type Tracker, type Watch } from '@fixturesmith/core';
import type { Values } from '../../internals.ts';
import type { MongoDatabase } from '../database.ts';
import { keyOf } from '../keys.ts';
import { type MongoRow, prove, UNPROVEN } from '../proofs.ts';
import { ownWrites } from '../write/entries.ts';
import { type Call, callOf, type Outcome, outcomeOfError, outcomeOfResult } from './outcomes.ts';
import { addTap } from './taps.ts';

/** A collection or a cursor of the driver. */
interface Target {
  readonly client?: unknown;
  readonly s?: { readonly db?: { readonly client?: unknown } };
  readonly dbName?: string;
  readonly collectionName?: string;
}

/** Other tests may keep the connection busy for ever, so cleanup follows a chain of calls only so far. */
const ROUNDS = 10;
const PATIENCE = 500;

export class ConnectionWatch implements Watch {
  readonly target: object;
  private readonly database: MongoDatabase;
  private readonly writes = new Set<Promise<unknown>>();
  private readonly others = new Set<Promise<unknown>>();

  constructor(database: MongoDatabase) {
    this.database = database;
    this.target = database.connection;
  }

  start(begin: (table: Table) => Tracker): () => void {
    const { connection } = this.database;
    return addTap(connection.base.mongo, (target: Target, method, args, proceed) => {
      const { db } = connection;
      if (db === undefined || (target.client ?? target.s?.db?.client) !== connection.client) return undefined;
      if (target.dbName !== undefined && target.dbName !== db.databaseName) return undefined;
      const call = ownWrites.has(args[0] as object) ? undefined : callOf(method, args);
      if (call === undefined) return during(this.others, proceed(args));
      const name = target.collectionName as string;
      return during(this.writes, this.observe(name, call, begin(this.database.table(name)), proceed));
    });
  }

  /** A hook that nobody awaits may be about to write, or be waiting for a query after which it will. */
  async settled(): Promise<void> {
    let cancel!: () => void;
    const impatience = new Promise<void>((resolve) => {
      cancel = clock.after(PATIENCE, resolve);
    });
    for (let round = 0; round < ROUNDS; round++) {
      await new Promise<void>((resolve) => clock.nextTurn(resolve));
      if (this.writes.size + this.others.size === 0) break;
      await Promise.all([Promise.allSettled(this.writes), Promise.race([Promise.allSettled(this.others), impatience])]);
    }
    cancel();
  }

  /** The caller gets its result only when the rows are in the journal. */
  private async observe(name: string, call: Call, tracker: Tracker, proceed: (args: unknown[]) => Promise<unknown>) {
    const { database } = this;
    const site = database.current();
    const hold = async ({ inserted, doubtful }: Outcome) => {
      if (inserted.length + doubtful.length === 0) return;
      const rowFor = (id: unknown): MongoRow => ({ key: keyOf(id, site.driver), proof: UNPROVEN, native: id, site });
      const rows = inserted.map(rowFor);
      const proving = prove(site, name, rows, call.options.session);
      // The ledger journals at once only if it need not wait for the identity.
      await Promise.allSettled([proving, database.connected() && database.identify()]);
      tracker.track([...rows, ...doubtful.map(rowFor)]);
    };
    // Only the metadata says whether `findOneAndUpdate` inserted.
    const addsMetadata = call.method.startsWith('findOneAnd') && !call.options.includeResultMetadata;
    const args = addsMetadata
      ? [...call.args.slice(0, 2), { ...call.options, includeResultMetadata: true }]
      : [...call.args];
    let result: Values | null;
    try {
      result = (await proceed(args)) as Values | null;
    } catch (error) {
      await hold(outcomeOfError(call, error));
      throw error;
    }
    await hold(outcomeOfResult(call, result ?? {}));
    return addsMetadata ? (result?.value ?? null) : result;
  }
}

function during(running: Set<Promise<unknown>>, work: Promise<unknown>): Promise<unknown> {
  const followed = Promise.resolve(work).finally(() => running.delete(work));
  running.add(work);
  return followed;
}
