import { randomInt } from 'node:crypto';
import { clock } from '@fixturesmith/core';
import type { Column, Shape } from '../../catalogue/shape.ts';
import type { Identity, Server, Session } from '../dialect.ts';
import { param } from '../statement.ts';
import { type MysqlTable, readTables } from './catalogue.ts';
import { type Flavour, readFlavour } from './flavour.ts';
import { remove, removeUntouched, waitFor } from './remove.ts';
import { array, asText, literal, NOW, quote } from './syntax.ts';
import { trace } from './trace.ts';

async function select<T>(session: Session, ...items: string[]): Promise<T> {
  return (await session.ask<T>(`select ${asText(array(items))} as v`))[0] as T;
}

async function identify(session: Session): Promise<Identity> {
  const [now, started, zone, ...place] = await select<[number, number, string, ...unknown[]]>(
    session,
    NOW,
    // The middle of this number is the second in which the server started.
    '(uuid_short() >> 24) & 4294967295',
    asText('@@time_zone'),
    // MariaDB passes over a comment that names a version of MySQL 8.
    `${asText('database()')}, @@hostname, @@port, @@datadir /*!80000 , @@server_uuid */`,
  );
  return {
    name: `mysql ${JSON.stringify(place)}`,
    age: now - started * 1000,
    resume: `set time_zone = ${param(zone)}`,
  };
}

/** A counter cannot be drawn from without an insert. Keys well ahead of it, at random, are clear of other writers. */
async function firstFreeKey(session: Session, { raw, sql }: Shape, column: Column): Promise<bigint> {
  const next = `select auto_increment from information_schema.tables
    where table_schema = ${literal(raw.schema)} and table_name = ${literal(raw.name)} limit 1`;
  const after = `select max(${quote(column.name)}) + 1 from ${sql}`;
  const [first] = await select<[string]>(session, asText(`greatest(coalesce((${next}), 1), coalesce((${after}), 1))`));
  return BigInt(first) + BigInt(/^(big)?int/.test(column.type) ? randomInt(100, 5000) : 0);
}

export function openMysql(session: Session): Server {
  let reading: Promise<Flavour> | undefined;
  const flavour = () => {
    reading ??= readFlavour(session).catch((error) => {
      reading = undefined;
      throw error;
    });
    return reading;
  };
  const reserved = new Map<string, bigint>();
  return {
    identify: () => identify(session),
    readTables: async () => readTables(session, await flavour()),
    insertedSince: async () => [],
    // A table's last change is dated in whole seconds. Once that one is over, a later change can be told from it.
    async watch(shapes) {
      const wait =
        Math.max(...shapes.map(({ raw, key }) => (key[0]?.counts ? (raw as MysqlTable).settlesAt : 0))) - clock.now();
      if (wait > 0) await clock.sleep(wait);
      return [];
    },
    trace: (shape, cases) => trace(session, shape, cases),
    removeUntouched: async (shape, rows) => removeUntouched(session, await flavour(), shape, rows),
    // Nothing counts what a cascade does to rows that cannot be seen.
    remove: async (shape, rows, guard, unseen) => (unseen ? [] : remove(session, await flavour(), shape, rows, guard)),
    waitFor: (shape, rows) => waitFor(session, shape, rows),
    // MySQL keeps its own figure for a day, and no key is ever above the counter.
    reached: async ({ sql }, { name }) =>
      Number(await select(session, asText(`(select coalesce(max(${quote(name)}), 0) from ${sql})`))),
    async nextValues(shape, column, count) {
      const [free, taken = 0n] = [await firstFreeKey(session, shape, column), reserved.get(shape.name)];
      // biome-ignore lint/complexity/useMathMinMax: Math.max takes no bigint
      const first = free > taken ? free : taken;
      reserved.set(shape.name, first + BigInt(count));
      return Array.from({ length: count }, (_, at) => String(first + BigInt(at)));
    },
    async batching(count) {
      const { isMariadb: returns } = await flavour();
      if (count === 1) return { returns, maxBytes: Infinity, step: undefined };
      const [maxBytes, increment, mode] = await select<number[]>(
        session,
        '@@max_allowed_packet, @@auto_increment_increment, @@innodb_autoinc_lock_mode',
      );
      // The manual promises a statement consecutive values in the modes 0 and 1. In 2, another's may come between them.
      return { returns, maxBytes: maxBytes as number, step: mode === 2 ? undefined : increment };
    },
  };
}
