import { FixturesmithError, messageOf } from '@fixturesmith/core';
import type { Address } from '../base/address.ts';
import { codeOf, notOurs } from '../base/problems.ts';
import { type Client, connect, json, literal } from './client.ts';
import { ownerOf } from './databases.ts';
import { installation, TEXT_SETTINGS, UNMARKED } from './log.ts';
import { dropAdditions, readSchema, readShape, refreshViews, type Schema } from './schema.ts';

/** The state of a copy at one moment. */
export interface Mark {
  readonly level: number;
  readonly schema: Schema;
  /** Every sequence's position, as the text of a `fixturesmith.positions`. */
  readonly counters: string;
}

export interface Entry {
  readonly level: number;
  readonly sign: number;
}

// The replica role fires no ordinary trigger and checks no foreign key. An account that may not take it does without.
// The planner's settings keep it from reading the server's own part of the catalogue, and the log's dead rows,
// and from building hash tables for a handful of rows.
const SETTINGS = `${TEXT_SETTINGS.join(';')}; set lock_timeout = 250; set synchronous_commit = off; set client_min_messages = error;
  set enable_seqscan = off; set enable_bitmapscan = off; set enable_hashagg = off; set max_parallel_workers_per_gather = 0;
  set plan_cache_mode = force_generic_plan; set array_nulls = on;
  do $$ begin set session_replication_role = replica; exception when insufficient_privilege then end $$`;

/** The log is vacuumed after this many restores. Autovacuum would hold a lock that a restore has to wait for. */
const VACUUM_EVERY = 200;

/** An error that `fixturesmith.cover` raises has its fix in the hint. */
function explain(cause: { hint?: string }): never {
  throw codeOf(cause) === 'FS001' ? new FixturesmithError(`${messageOf(cause)}\n${cause.hint}`, { cause }) : cause;
}

/** Our connection to a database of ours, and what can be done there without ending anybody else's. */
export class Session {
  readonly client: Client;
  private readonly isSuperuser: boolean;
  /** The schema that the copy had when its catalogue last had this stamp. */
  private known: { stamp: string; schema: Schema } | undefined;
  private restores = 0;

  private constructor(client: Client, isSuperuser: boolean) {
    this.client = client;
    this.isSuperuser = isSuperuser;
  }

  static async open(address: Address): Promise<Session> {
    const client = await connect(address, address.database);
    try {
      if ((await ownerOf(client, address.database)) !== 'us') throw notOurs(address.database);
      await client.run(SETTINGS);
      return new Session(client, await client.value("current_setting('is_superuser')::boolean"));
    } catch (error) {
      await client.end();
      throw error;
    }
  }

  async install(): Promise<void> {
    await this.client.run(installation(this.isSuperuser)).catch(explain);
    this.known = await this.survey();
  }

  async mark(level: number): Promise<Mark> {
    for (;;) {
      if (!this.known) {
        await this.client.run('select fixturesmith.cover()').catch(explain);
        this.known = await this.survey();
      }
      const { stamp, schema } = this.known;
      const counters = await this.client.value<string | null>(`fixturesmith.mark(${level}, '${stamp}')`);
      if (counters !== null) return { level, schema, counters };
      this.known = undefined;
    }
  }

  private async survey(): Promise<{ stamp: string; schema: Schema }> {
    const stamp = await this.client.value<string>('fixturesmith.stamp()');
    return { stamp, schema: await readSchema(this.client, this.isSuperuser) };
  }

  /** Rejects, having changed no row, if that cannot be done in place. */
  async restore({ level, schema, counters }: Mark): Promise<void> {
    const { client, known } = this;
    if (++this.restores % VACUUM_EVERY === 0) await client.run('vacuum (skip_locked, truncate false) fixturesmith.log');
    const restore = (stamp: string) =>
      client.value<string | null>(`fixturesmith.restore(${level}, ${stamp}, ${literal(counters)})`);
    let stamp = known?.schema === schema ? await restore(`'${known.stamp}'`) : null;
    stamp ??= await this.inTransaction(async () => {
      await client.run('lock table fixturesmith.log in exclusive mode');
      if (!(await this.hasShape(schema))) {
        await dropAdditions(client, schema);
        if (!(await this.hasShape(schema))) throw new Error('the schema was changed');
      }
      await client.run('select fixturesmith.cover()');
      await restore('fixturesmith.stamp()');
      await refreshViews(client, schema);
      return client.value<string>('fixturesmith.stamp()');
    });
    this.known = { stamp, schema };
  }

  async hasShape({ shape }: Schema): Promise<boolean> {
    return (await readShape(this.client, this.isSuperuser)) === shape;
  }

  private async inTransaction<T>(work: () => Promise<T>): Promise<T> {
    await this.client.run('begin');
    try {
      const result = await work();
      await this.client.run('commit');
      return result;
    } catch (error) {
      await this.client.run('rollback');
      throw error;
    }
  }

  /** What leads from the source to the mark at `level`. */
  entriesUpTo(level: number): Promise<Entry[]> {
    return this.client.list(`select to_json(log) from fixturesmith.log where level <= ${level}`);
  }

  /** Takes a new copy to the mark that `entries` lead to, by undoing their opposites. */
  async replay(entries: readonly Entry[], mark: Mark): Promise<void> {
    const add = (rows: readonly Entry[]) =>
      this.client.run(
        `insert into fixturesmith.log select * from json_populate_recordset(null::fixturesmith.log, ${json(rows)})`,
      );
    await add(entries.map((entry) => ({ ...entry, level: UNMARKED, sign: -entry.sign, place: null })));
    await this.restore(mark);
    await add(entries);
  }
}
