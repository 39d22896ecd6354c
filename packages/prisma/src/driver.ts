import { tagOf } from '@fixturesmith/core';
import { type Driver, dialectNamed, joinParts } from '@fixturesmith/sql';
import { plainly } from './errors.ts';
import { type Client, hasAdapter, isTransaction, providerOf, rootAfter } from './internals.ts';

export interface PrismaDriver extends Driver {
  /** A value as the client stores it. Right once the driver has run a statement. */
  encode(value: unknown): unknown;
}

/** Without a type for dates, the engine or an option of the adapter decides how they are kept. So the client is asked. */
async function askDateFormat(client: Client): Promise<(date: Date) => unknown> {
  const [row] = await plainly(() => client.$queryRawUnsafe("select '' || ? as v", new Date(0)));
  const zone = /^1970-01-01T00:00:00\.000(.*)/.exec(String(row?.v))?.[1];
  return (date) => (zone === undefined ? date.getTime() : date.toISOString().replace('Z', zone));
}

export function driverOf(client: Client): PrismaDriver {
  const dialect = dialectNamed('fixturesmith/prisma', providerOf(client));
  let formatDate = dialect.lacksDates ? undefined : (date: Date): unknown => date;
  // A transaction is often over before the cleanup.
  const send = <T>(run: (live: Client) => PromiseLike<T>) =>
    plainly(() => run(client)).catch((error) => {
      const root = rootAfter(client, error);
      if (root === undefined) throw error;
      return plainly(() => run(root));
    });
  return {
    client,
    dialect,
    async query(parts, params) {
      formatDate ??= await askDateFormat(client);
      return send((live) => live.$queryRawUnsafe(joinParts(dialect, parts), ...params));
    },
    execute: (parts, params) => send((live) => live.$executeRawUnsafe(joinParts(dialect, parts), ...params)),
    isShared: () => hasAdapter(client) || isTransaction(client),
    async transaction(first, work) {
      const run = async (inner: Client) => {
        await inner.$executeRawUnsafe(first);
        await work(inner);
      };
      await plainly(async () => (isTransaction(client) ? run(client) : client.$transaction(run)));
    },
    encode: (value) => (formatDate && tagOf(value) === 'Date' ? formatDate(value as Date) : value),
  };
}
