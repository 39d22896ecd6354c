import type { Column, RawTable } from '../../catalogue/shape.ts';
import type { Identity, Server, Session } from '../dialect.ts';
import { doubleQuote, param } from '../statement.ts';
import { TABLES } from './catalogue.ts';
import { remove, removeAtOnce, removeTogether, removeUntouched, waitFor } from './remove.ts';
import { array, qualified } from './syntax.ts';
import { trace } from './trace.ts';
import { isBefore, readTrail } from './trail.ts';

const system = (name: string, type: string): Column => ({
  name,
  type,
  family: 'other',
  notNull: true,
  default: null,
  counts: false,
});
const ADDRESS = [system('ctid', 'tid')];
const PARTITIONED_ADDRESS = [system('tableoid', 'oid'), ...ADDRESS];

/** The server says who it is, so the answer is the same through any host name, proxy or account. */
async function identify(session: Session): Promise<Identity> {
  const select = async <T>(...items: string[]) => (await session.ask<T>(`select ${array(items)}::text as v`))[0] as T;
  const [isAllowed, now, started, zone, path, ...place] = await select<
    [boolean, number, number, string, string, ...unknown[]]
  >(
    "has_function_privilege('pg_control_system()', 'execute')",
    "date_part('epoch', clock_timestamp()), date_part('epoch', pg_postmaster_start_time())",
    "current_setting('timezone'), current_setting('search_path')",
    'inet_server_addr(), inet_server_port(), current_database()',
  );
  const resume = `select set_config('timezone', ${param(zone)}, false), set_config('search_path', ${param(path)}, false)`;
  if (!isAllowed) return { name: `postgres ${JSON.stringify(place)}`, age: (now - started) * 1000, resume };
  const [cluster] = await select<[string]>('(select system_identifier::text from pg_control_system())');
  // The identifier begins with the second and the microsecond of `initdb`.
  const bits = BigInt.asUintN(64, BigInt(cluster));
  const made = Number(bits >> 32n) + Number((bits >> 12n) & 0xfffffn) / 1e6;
  return {
    name: `postgres ${JSON.stringify([cluster, place.at(-1)])}`,
    age: (now - Math.min(made, started)) * 1000,
    resume,
  };
}

export function openPostgres(session: Session): Server {
  /** Every transaction below it had ended when the tables were first read. */
  let horizon: string | undefined;
  return {
    identify: () => identify(session),
    async readTables() {
      const oldest = '(txid_snapshot_xmin(txid_current_snapshot()) % 4294967296)::text';
      const [found] = await session.ask<[string, RawTable[]]>(`select ${array([oldest, TABLES])}::text as v`);
      horizon ??= found?.[0];
      return (found?.[1] ?? []).map((raw) => ({ ...raw, address: raw.isPartitioned ? PARTITIONED_ADDRESS : ADDRESS }));
    },
    async resolve(table) {
      const statement = `select json_build_array(to_regclass(${param(doubleQuote(table))})::oid::text)::text as v`;
      return (await session.ask<[string | null]>(statement, true))[0]?.[0] ?? undefined;
    },
    // A later version may be an update's, so only an earlier one says anything.
    insertedSince: async (_, rows) =>
      rows.map(({ trail }) => (isBefore(readTrail(trail).version, horizon as string) ? false : undefined)),
    trace: (shape, cases, highest) => trace(session, shape, cases, highest),
    removeUntouched: (shape, rows) => removeUntouched(session, shape, rows),
    removeAtOnce: (tables) => removeAtOnce(session, tables),
    remove: (shape, rows, guard, unseen) => remove(session, shape, rows, guard, unseen),
    removeTogether: (tables) => removeTogether(session, tables),
    waitFor: (shape, rows) => waitFor(session, shape, rows),
    async reached({ sql }, { counter, isUnordered, name }) {
      if (isUnordered) return undefined;
      const last = `case when has_sequence_privilege(${counter}::oid, 'select, usage')
        then pg_sequence_last_value(${counter}::oid) else (select max(${doubleQuote(name)}) from ${sql}) end`;
      return (await session.ask<number>(`select coalesce(${last}, 0)::text as v`))[0];
    },
    nextValues(shape, column, count) {
      const next =
        column.default ?? `nextval(pg_get_serial_sequence(${param(qualified(shape.raw))}, ${param(column.name)}))`;
      return session.ask(`select to_json((${next})::text)::text as v from generate_series(1, ${count})`);
    },
  };
}
