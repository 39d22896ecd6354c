/**
 * What became of a row. An update leaves a pointer from the old version to the new one, and a delete leaves none. The
 * pointer lasts until its page is pruned, and after a vacuum the address may be another row's.
 */

import { cached, clock } from '@fixturesmith/core';
import type { Key, Shape } from '../../catalogue/shape.ts';
import type { Case, Fate, Session } from '../dialect.ts';
import { param } from '../statement.ts';
import { array, list, text } from './syntax.ts';
import { isBefore, readTrail, type Trail } from './trail.ts';

/** The most rows that a page of the usual size holds, and the bytes that each takes beyond its own size. */
const SLOTS = 291;
const OVERHEAD = 8;
/** PostgreSQL prunes a page when it is nine tenths full. Well below that, an estimate is safe. */
const ROOMY = 2048;
/** Before PostgreSQL 15, statistics may be half a second old. */
const LAG = 510;

/** The key at the end of the pointers from an address, the state of its transaction, and whether there were any. */
type Lead = [key: Key | null, state: 'aborted' | 'pending' | null, isUpdated: boolean | null];

interface Heap {
  readonly file: string | null;
  readonly vacuumed: number | null;
  /** Whether `vacuumed` may be out of date. A table that has neither kind of map was never vacuumed. */
  readonly isLagging: boolean;
  readonly lastPage: number;
  /** The highest slot that shows any use, and the widest row, on the last page. */
  readonly slots: number;
  readonly width: number;
  readonly lastValue: number | null;
  readonly counterVersion: string | null;
}

const pageOf = (address: string) => Number.parseInt(address.slice(1), 10);
const slotOf = (address: string) => Number.parseInt(address.split(',')[1] as string, 10);
/** A proof of 1.0 has the file's numbers, and not its folder. */
const isSameFile = (a: string, b: string | null) => `/${b}`.endsWith(`/${a.split('/').slice(-2).join('/')}`);

function heapSql(table: string): string {
  return `(select heap, pg_relation_size(heap) / current_setting('block_size')::int - 1 as page,
    has_table_privilege(heap, 'select') as may from (select ${param(table)}::oid as heap) h) h`;
}

function readLeads(session: Session, shape: Shape, table: string, trails: readonly Trail[]): Promise<Lead[]> {
  const [addresses, versions] = [trails.map((one) => one.address), trails.map((one) => one.version)];
  // The snapshot's 64-bit number gives the epoch. `age` rules out a number that is our own or was never given.
  const whole = 'txid_snapshot_xmax(s) + ((t.version::int8 - txid_snapshot_xmax(s)) << 32 >> 32)';
  return session.ask<Lead>(
    `select json_build_array(
      (select ${array(shape.key.map((column) => text('r', column)))} from ${shape.sql} r
        where r.tableoid = heap and r.ctid = latest),
      case when age(t.version::xid) > 0 and w.xid > 2 then case when txid_status(w.xid) = 'aborted' then 'aborted'
        when not txid_visible_in_snapshot(w.xid, s) then 'pending' end end,
      latest <> t.address::tid)::text as v
    from ${heapSql(table)}, txid_current_snapshot() s,
      unnest(${list(addresses, 'text')}, ${list(versions, 'text')}) with ordinality t(address, version, at),
      lateral (select ${whole} as xid, case when may and (t.address::point)[0] <= page
        then currtid2(heap::regclass::text, t.address::tid) end as latest offset 0) w
    order by t.at`,
  );
}

async function readHeap(session: Session, shape: Shape, table: string, counter: string | undefined): Promise<Heap> {
  const slot = "format('(%s,%s)', page, n)::tid";
  const slots = `generate_series(1, ${SLOTS}) n`;
  const [heap] = await session.ask<Heap>(
    `select json_build_object(
      'file', pg_relation_filepath(heap),
      'vacuumed', date_part('epoch', case when not current_setting('track_counts')::bool
        or exists (select from pg_stat_get_progress_info('VACUUM') p where p.relid = heap) then clock_timestamp()
        else greatest(pg_stat_get_last_vacuum_time(heap), pg_stat_get_last_autovacuum_time(heap),
          (select pg_stat_get_db_stat_reset_time(oid) from pg_database where datname = current_database())) end),
      'isLagging', case when current_setting('server_version_num')::int >= 150000 then false
        else pg_stat_get_snapshot_timestamp() < statement_timestamp()
          and pg_relation_size(heap, 'vm') + pg_relation_size(heap, 'fsm') > 0 end,
      'lastPage', case when may then page else -1 end,
      'slots', greatest(0, live.slots, (select max(n) from ${slots}
        where case when may and page >= 0 then currtid2(heap::regclass::text, ${slot}) <> ${slot} end)),
      'width', coalesce(live.width, 64),
      'lastValue', case when has_sequence_privilege(counter, 'select, usage') then pg_sequence_last_value(counter) end,
      'counterVersion', (select xmin::text from pg_class where oid = counter))::text as v
    from ${heapSql(table)}, (select ${counter ?? 'null'}::oid as counter) c,
    lateral (select max((r.ctid::text::point)[1]) as slots, max(pg_column_size(r.*)) as width from ${shape.sql} r
      where r.tableoid = heap and r.ctid = any(array(select ${slot} from ${slots} where page >= 0))) live`,
  );
  return heap as Heap;
}

function fateOf(shape: Shape, one: Case, [key, state, isUpdated]: Lead, heap: Heap, highest: number): Fate {
  const [written, found] = [readTrail(one.written.trail), one.found && readTrail(one.found.trail)];
  if (!isSameFile(written.file, heap.file)) {
    // VACUUM FULL and CLUSTER move a row, and keep its version.
    const isMoved = found?.version === written.version && one.isAlike;
    return isMoved ? { is: 'present', key: one.written.key } : { is: 'emptied' };
  }
  if (state !== null) return { is: state === 'aborted' ? 'deleted' : 'pending' };

  const at = shape.key.findIndex(({ counter }) => counter);
  const counted = Number(one.written.key[at]);
  const ahead = Math.max(0, (heap.lastValue ?? 0) - counted || 0);
  const isVacuumed = (heap.vacuumed ?? -1) >= written.time;
  // A page that never came near to full was never pruned. Rows that the counter gave out since may have been on it.
  const isIntact =
    !isVacuumed &&
    [written, found ?? written].every(({ address }) => pageOf(address) === heap.lastPage) &&
    (Math.max(heap.slots, slotOf(written.address)) + ahead) * (heap.width + OVERHEAD) < ROOMY;
  const isSameKey = String(key) === String(one.written.key) && !shape.isKeyless;
  if (key && !isVacuumed && (written.isInsert || isIntact || isSameKey)) return { is: 'present', key };
  // An update that moves a row to another partition leaves no pointer, and a policy may hide where one leads.
  const mayHaveMoved = shape.raw.isPartitioned && found?.table !== written.table;
  if (isIntact && !mayHaveMoved && (found || !shape.raw.veil)) return { is: 'deleted' };
  // ALTER SEQUENCE leaves its transaction's number on the sequence. A session may have cached values from before a reset.
  const isReserved =
    !shape.key[at]?.isUnordered &&
    (heap.lastValue ?? -Infinity) >= highest &&
    !isBefore(written.version, heap.counterVersion ?? '');
  return { is: 'unknown', isReserved, isRewritten: true, mayBeAt: (isUpdated && key) || undefined };
}

/** Whether a vacuum would change the outcome. Under a key that cannot come again, a row is ours if it is there at all. */
function matters({ written, found }: Case, fate: Fate, afterVacuum: Fate): boolean {
  if (afterVacuum.is !== 'unknown' || fate.is === 'unknown') return false;
  const isPlain = fate.is === 'present' ? String(fate.key) === String(written.key) : !found;
  return !(isPlain && afterVacuum.isReserved);
}

export async function trace(session: Session, shape: Shape, cases: readonly Case[], highest: number): Promise<Fate[]> {
  const byTable = new Map<string, number[]>();
  const fates = cases.map(({ written, found }, at): Fate => {
    const [then, now] = [readTrail(written.trail), found && readTrail(found.trail)];
    if (now?.version === then.version && now.address === then.address && isSameFile(then.file, now.file)) {
      return { is: 'present', key: written.key };
    }
    if (shape.covers(then.table)) cached(byTable, then.table, () => []).push(at);
    return { is: 'emptied' };
  });
  const counter = shape.key.find((column) => column.counter)?.counter ?? undefined;
  for (const [table, positions] of byTable) {
    const trails = positions.map((at) => readTrail((cases[at] as Case).written.trail));
    // In this order, so that a vacuum between the two is seen.
    const leads = await readLeads(session, shape, table, trails);
    const judge = (heap: Heap) =>
      positions.map((at, index) => fateOf(shape, cases[at] as Case, leads[index] as Lead, heap, highest));
    const heap = await readHeap(session, shape, table, counter);
    let judged = judge(heap);
    const worst = heap.isLagging ? judge({ ...heap, vacuumed: Infinity }) : [];
    if (worst.some((fate, index) => matters(cases[positions[index] as number] as Case, judged[index] as Fate, fate))) {
      await clock.sleep(LAG);
      judged = judge(await readHeap(session, shape, table, counter));
    }
    positions.forEach((at, index) => {
      fates[at] = judged[index] as Fate;
    });
  }
  return fates;
}
