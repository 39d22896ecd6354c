import { cached, copies, FixturesmithError, realm, shared, warn } from '@fixturesmith/core';
import { type Address, checkDatabase, readAddress, urlOf } from './base/address.ts';
import type { Engine } from './base/engine.ts';
import { familyOf, newName } from './base/names.ts';
import { close, mark, open, type Slot, type Target } from './lifecycle.ts';
import { mongo } from './mongo/index.ts';
import { mysql } from './mysql/index.ts';
import { postgres } from './postgres/index.ts';
import type { PrivateDatabase } from './types.ts';

const ENGINES: readonly Engine[] = [postgres, mongo, mysql];

/** By the URL that was given, and by the copy's name. They outlive Jest's sandboxes, and each thread has its own. */
const slots = shared('databases.1', () => new Map<string, Slot>(), realm);

/**
 * A copy of a migrated and seeded PostgreSQL, MongoDB, MySQL or MariaDB database, for this worker alone. Nothing
 * connects until it is opened, and the source is never written to. Called again in one worker, with the same URL or
 * with the copy's, it gives the same copy.
 *
 * @example
 * const database = privateDatabase(process.env.DATABASE_URL);
 * process.env.DATABASE_URL = database.url;
 * useDatabase(database);
 */
export function privateDatabase(url: string | undefined): PrivateDatabase {
  const given = readAddress(url);
  const engine = engineOf(given);
  checkDatabase(given);
  const slot = slots.get(given.database) ?? cached(slots, urlOf(given), () => newSlot(given.database, engine));
  const address = engine.addressOf?.(given, slot.name) ?? { ...given, database: slot.name };
  const target: Target = { engine, address, slot };
  return {
    url: urlOf(address),
    open: () => open(target),
    mark: () => mark(target),
    close: () => close(target),
    [Symbol.asyncDispose ?? Symbol.for('nodejs.asyncDispose')]: () => close(target),
  } as PrivateDatabase;
}

function engineOf({ scheme }: Address): Engine {
  const engine = ENGINES.find(({ schemes }) => schemes.includes(scheme.toLowerCase()));
  if (engine) return engine;
  const known = ENGINES.flatMap(({ schemes }) => schemes.map((each) => `${each}://`)).join(', ');
  throw new FixturesmithError(
    `privateDatabase cannot copy a "${scheme}" database.\nPass a URL that begins with one of: ${known}.`,
  );
}

function newSlot(given: string, engine: Engine): Slot {
  const slot: Slot = { given, name: newName(familyOf(given), 'copy'), queue: realm.Promise.resolve() };
  slots.set(slot.name, slot);
  copies.set(slot.name, sourceAlarm(given, engine));
  return slot;
}

/** A client that was made before the copy's URL was set sends its factories' rows where the application does not look. */
function sourceAlarm(source: string, { schemes }: Engine): (identity: string) => void {
  let hasWarned = false;
  return (identity) => {
    const isSource = identity.includes(JSON.stringify(source)) || identity.endsWith(` ${source}`);
    if (hasWarned || !isSource || !schemes.includes(identity.split(' ')[0] as string)) return;
    hasWarned = true;
    warn(
      `a factory writes to "${source}", the source of this worker's private database, and not to the copy.\n` +
        'Connect its client to the copy: set database.url before the client is made, or in Playwright pass a function that returns a client on databaseUrl.',
    );
  };
}
