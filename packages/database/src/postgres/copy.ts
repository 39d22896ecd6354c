import { clock, FixturesmithError, isOurs, messageOf } from '@fixturesmith/core';
import { warnOnce } from '@fixturesmith/node';
import type { Address } from '../base/address.ts';
import type { Copy, Undo } from '../base/engine.ts';
import { codeOf, openTransaction, PATIENCE } from '../base/problems.ts';
import type { Client } from './client.ts';
import {
  connectBeside,
  createDatabase,
  disconnectAll,
  dropDatabase,
  endSessions,
  waitUntilUnused,
} from './databases.ts';
import { type Mark, Session } from './session.ts';

/** The sessions of the copy that are in a transaction, as far as their locks show. */
const IN_TRANSACTION = `from pg_stat_activity where datname = current_database() and usesysid is not null and pid <> pg_backend_pid()
  and pid in (select pid from pg_locks where locktype = 'relation' and granted)`;

const isBlocked = (error: unknown) => codeOf(error) === '55P03' || codeOf(error) === '40P01';

/** Makes a database from the source, with the log and a first mark. */
async function clone(beside: Client, source: string, address: Address): Promise<[Session, Mark]> {
  await createDatabase(beside, source, address.database);
  let session: Session | undefined;
  try {
    session = await Session.open(address);
    await session.install();
    return [session, await session.mark(0)];
  } catch (error) {
    await session?.client.end();
    await dropDatabase(beside, address.database);
    throw error;
  }
}

export async function makeCopy(beside: Client, source: string, address: Address): Promise<Copy> {
  return new PostgresCopy(source, address, ...(await clone(beside, source, address)));
}

class PostgresCopy implements Copy {
  private readonly source: string;
  private readonly address: Address;
  private session: Session;
  /** The copy as it was made. */
  private readonly start: Mark;
  private level = 0;

  constructor(source: string, address: Address, session: Session, start: Mark) {
    this.source = source;
    this.address = address;
    this.session = session;
    this.start = start;
  }

  async mark(): Promise<Undo> {
    const mark = await this.patiently(false, (session) => session.mark(++this.level));
    return (force) =>
      this.patiently(force, (session) => session.restore(mark)).catch((error) =>
        isOurs(error) || this.session.client.isLost() ? Promise.reject(error) : this.rebuild(mark, error),
      );
  }

  /** Locks are waited for in short turns, so that in a deadlock it is we who give way. */
  private async patiently<T>(force: boolean, work: (session: Session) => Promise<T>): Promise<T> {
    for (let deadline = clock.now() + PATIENCE, mayForce = force, mayReconnect = true; ; ) {
      try {
        return await work(this.session);
      } catch (error) {
        const { client } = this.session;
        if (mayReconnect && (client.isLost() || codeOf(error) === '57P01')) {
          mayReconnect = false;
          await client.end();
          this.session = await Session.open(this.address);
        } else if (!isBlocked(error)) {
          throw error;
        } else if (mayForce) {
          mayForce = false;
          await endSessions(client, IN_TRANSACTION);
          deadline = clock.now() + PATIENCE;
        } else if (clock.now() > deadline) {
          throw openTransaction(error, ` (pid ${(await client.list(`select pid ${IN_TRANSACTION}`)).join(', ')})`);
        }
      }
    }
  }

  private async beside<T>(work: (client: Client) => Promise<T>): Promise<T> {
    const client = await connectBeside(this.address, (name) => name === this.source);
    try {
      return await work(client);
    } finally {
      await client.end();
    }
  }

  /** What leads from the source to a mark, or nothing if the log cannot say. */
  private async wayTo({ schema, level }: Mark) {
    const entries = schema.shape === this.start.schema.shape ? await this.session.entriesUpTo(level) : undefined;
    return entries?.every(({ sign }) => sign !== 0) ? entries : undefined;
  }

  /** For what cannot be undone in place: makes the copy again, and brings it to the mark. */
  private async rebuild(mark: Mark, cause: unknown): Promise<void> {
    const problem = `The private database cannot be restored in place, because ${messageOf(cause)}`;
    const entries = await this.wayTo(mark);
    if (!entries) {
      throw new FixturesmithError(
        `${problem}. Nor can it be made again from "${this.source}", which was changed in such a way before the mark too.\n` +
          'Migrate the source before the tests start, and not the copy in a hook.',
        { cause },
      );
    }
    const isLost = await this.beside(async (client) => {
      await waitUntilUnused(client, this.source);
      await this.session.client.end();
      const isLost = await dropDatabase(client, this.address.database);
      [this.session] = await clone(client, this.source, this.address);
      return isLost;
    });
    await this.session.replay(entries, mark);
    const text = `${problem}. It was made again, which ended the application's connections.\nA pool reconnects by itself: use one in place of a single client.`;
    if (isLost) throw new FixturesmithError(text, { cause });
    warnOnce('rebuilt', text);
  }

  /** A database that is in use cannot be a template, so the log is replayed on the source wherever that is enough. */
  async keep(database: string): Promise<void> {
    const mark = await this.patiently(false, (session) => session.mark(++this.level));
    const entries = await this.wayTo(mark);
    const address = { ...this.address, database };
    await this.beside(async (client) => {
      const kept = entries ? (await clone(client, this.source, address))[0] : await this.cloneSelf(client, address);
      try {
        if (entries) await kept.replay(entries, mark);
        await kept.client.run('drop schema fixturesmith cascade');
      } finally {
        await kept.client.end();
      }
    });
  }

  private async cloneSelf(beside: Client, address: Address): Promise<Session> {
    await this.session.client.end();
    try {
      await disconnectAll(beside, this.address.database);
      await createDatabase(beside, this.address.database, address.database);
    } finally {
      this.session = await Session.open(this.address);
    }
    return Session.open(address);
  }

  async drop(): Promise<void> {
    try {
      await this.beside(async (client) => {
        await this.session.client.end();
        await dropDatabase(client, this.address.database);
      });
    } finally {
      await this.session.client.end();
    }
  }
}
