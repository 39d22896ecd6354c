import { createRequire } from 'node:module';
import {
  clock,
  missingInternal,
  shared,
  type Table,
  type Tracker,
  unlessThrown,
  type Watch,
  warn,
} from '@fixturesmith/core';
import { checkLibrary, clientOf, type Driver, type Library } from '../../internals.ts';
import type { MongoDatabase } from '../database.ts';
import { ownWrites } from '../write/entries.ts';
import { observe } from './observe.ts';
import { callOf } from './outcomes.ts';
import { addTap, type Tap } from './taps.ts';

/** Other tests may keep the connection busy for ever, so cleanup follows a chain of calls only so far. */
const ROUNDS = 10;
const PATIENCE = 500;

const COMPLAINTS = {
  closed:
    'the watched Mongoose connection was never open while it was watched, so the watch saw nothing.\n' +
    'Watch the connection that the application writes through. For one that is made at run time, write watchConnection(() => connection).',
  late:
    'the function of watchConnection gave its connection only after the test had begun, so the watch may have missed rows.\n' +
    'Make the connection in beforeAll.',
};
const complained = shared('mongoose.complained', () => new WeakSet<object>());

/** The user's function. It gives nothing while there is no connection yet. */
export type Ask = () => MongoDatabase | undefined;

/** Watches one database, or whichever the user's function gives at the time of each call, or both. */
export class ConnectionWatch implements Watch {
  readonly target: object;
  private readonly fixed: MongoDatabase | undefined;
  private readonly ask: Ask | undefined;
  private readonly writes = new Set<Promise<unknown>>();
  private readonly others = new Set<Promise<unknown>>();
  private readonly untaps = new Map<Driver, () => void>();
  private tap: Tap | undefined;
  private hasBeenOpen = false;

  constructor(fixed: MongoDatabase | undefined, ask?: Ask) {
    this.fixed = fixed;
    this.ask = ask;
    this.target = fixed?.connection ?? this;
  }

  /** A scope that finds the connection open shares its rows with every other watch of that connection. */
  forScope(): Watch {
    const found = this.ask?.();
    this.listen();
    return found?.connected() ? new ConnectionWatch(found, this.ask) : this;
  }

  start(begin: (table: Table) => Tracker): () => void {
    this.tap = (target, method, args, proceed) => {
      const { dbName, collectionName } = target as { dbName?: string; collectionName: string };
      const database = this.databases().find(
        ({ connection: { db, client } }) =>
          db && clientOf(target) === client && (dbName ?? db.databaseName) === db.databaseName,
      );
      if (database === undefined) return undefined;
      const call = ownWrites.has(args[0] as object) ? undefined : callOf(method, args);
      if (call === undefined) return during(this.others, proceed(args));
      return during(
        this.writes,
        observe(database, collectionName, call, begin(database.table(collectionName)), proceed),
      );
    };
    const before = this.listen().map(({ connection }) => connection.db);
    return () => {
      for (const untap of this.untaps.values()) untap();
      this.untaps.clear();
      this.tap = undefined;
      // It may have opened and closed again between two of our looks.
      const hasOpened = this.databases().some(({ connection: { db } }) => db !== undefined && !before.includes(db));
      if (!hasOpened && !this.hasBeenOpen) this.complain(COMPLAINTS.closed);
    };
  }

  /** A hook that nobody awaits may be about to write, or be waiting for a query after which it will. */
  async settled(): Promise<void> {
    this.checkHearing();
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

  private databases(): MongoDatabase[] {
    const databases = [this.fixed, this.ask && unlessThrown(this.ask)].filter((database) => database !== undefined);
    this.hasBeenOpen ||= databases.some((database) => database.connected());
    return databases;
  }

  /** Taps the driver of each database. Until there is one, the project's own Mongoose is the likeliest to make it. */
  private listen(): MongoDatabase[] {
    const databases = this.databases();
    const { tap } = this;
    if (tap === undefined) return databases;
    for (const base of databases.length > 0
      ? databases.map(({ connection }) => connection.base)
      : [unlessThrown(ownMongoose)]) {
      if (base && !this.untaps.has(base.mongo)) this.untaps.set(base.mongo, addTap(base.mongo, tap));
    }
    return databases;
  }

  private checkHearing(): void {
    for (const { connection } of this.databases()) {
      const { base, db, client } = connection;
      if (db === undefined) continue;
      if (!this.untaps.has(base.mongo)) this.complain(COMPLAINTS.late);
      if (clientOf(db.collection('any')) !== client)
        throw missingInternal('Mongoose', base.version, "its driver's Collection#client");
    }
  }

  private complain(text: string): void {
    if (!complained.has(this.target)) warn(text);
    complained.add(this.target);
  }
}

function ownMongoose(): Library {
  const base: Library = createRequire(import.meta.url)('mongoose');
  checkLibrary(base);
  return base;
}

function during(running: Set<Promise<unknown>>, work: Promise<unknown>): Promise<unknown> {
  const followed = Promise.resolve(work).finally(() => running.delete(work));
  running.add(work);
  return followed;
}
