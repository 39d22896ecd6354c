/** How clients say that they can no longer be used. None of these errors comes from a statement that was sent. */

import { reasonOf } from '../errors.ts';

const CLOSED = new RegExp(
  [
    'Cannot use a pool after calling end|Client was closed and is not queryable', // pg
    'Pool is closed|connection is in closed state', // mysql2
    'CONNECTION_ENDED', // postgres
    'database connection is not open|Database (handle )?is closed', // better-sqlite3, sqlite3
    'PGlite is clos|The client is closed', // PGlite, libSQL
    'Unable to acquire a connection', // Knex
    'driver has already been destroyed', // Kysely
    'after the connection manager was closed', // Sequelize
    'Driver not Connected|Connection (with \\w+ database )?is not established', // TypeORM
  ].join('|'),
);

/** Kysely, Prisma. */
const ENDED = /Transaction (is already (committed|rolled back)|already closed)/;

export const isClosed = (error: unknown): boolean => CLOSED.test(reasonOf(error));

export const isEndedTransaction = (error: unknown): boolean => ENDED.test(reasonOf(error));

/** Cleanup has no way to the database. */
export class Unreachable extends Error {
  readonly reason: string;
  readonly fix: string;
  /** Whether that says nothing about the server. */
  readonly isTransaction: boolean;

  /** `obstacle` is why a closed client has no stand-in. Without one, the client is a transaction that has ended. */
  constructor(obstacle?: string) {
    const [reason, fix] = obstacle
      ? [
          `its client was closed before cleanup, and ${obstacle}`,
          'Cleanup runs after afterEach and afterAll. Await factory.$close() before you close the client, or close it in a later hook.',
        ]
      : [
          'its client is a transaction that ended before cleanup',
          'Await factory.$close() inside the transaction, or give the factory the client that began it.',
        ];
    super(`${reason}.\n${fix}`);
    this.reason = reason;
    this.fix = fix;
    this.isTransaction = !obstacle;
  }
}
