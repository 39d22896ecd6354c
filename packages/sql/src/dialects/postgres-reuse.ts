/**
 * A key from a sequence goes to a second row only if the sequence is set back or somebody gives that key. This looks
 * for the signs of either, in a table that was not truncated.
 */

import type { Shape } from '../store/catalogue.ts';
import { type Counter, counterOf } from '../store/reuse.ts';
import type { Ask, Dialect, Sighting } from './dialect.ts';

/** The most rows that a page of the usual size holds, and the bytes that each takes beyond its own size. */
const SLOTS = 291;
const OVERHEAD = 8;
/** PostgreSQL prunes a page when it is nine tenths full. Well below that, an estimate is safe. */
const ROOMY = 2048;

type State = [
  last: string | null,
  sequenceVersion: string | null,
  vacuumedAt: number | null,
  lastPage: number,
  slots: number | null,
  width: number | null,
];

const pageOf = (address: string) => Number.parseInt(address.slice(1), 10);

async function readState(dialect: Dialect, ask: Ask, shape: Shape, counter: Counter, table: string): Promise<State> {
  const { column } = counter;
  const named = /^nextval\('(.+)'::regclass\)$/s.exec(column.default ?? '')?.[1]?.replaceAll("''", "'");
  const slot = (number: string) => `format('(%s,%s)', page, ${number})::tid`;
  const [state] = await ask<State>(
    `select json_build_array(
      case when has_sequence_privilege(counter, 'select, usage') then pg_sequence_last_value(counter)::text end,
      (select xmin::text from pg_class where oid = counter),
      case when exists (select 1 from pg_stat_progress_vacuum where relid = heap) then ${dialect.now}
        else extract(epoch from greatest(pg_stat_get_last_vacuum_time(heap), pg_stat_get_last_autovacuum_time(heap))) * 1000 end,
      page,
      greatest(live.slots, (select max(n) from generate_series(1, ${SLOTS}) n
        where page >= 0 and currtid2(heap::regclass::text, ${slot('n')}) <> ${slot('n')})),
      live.width)::text as v
    from (select ${dialect.part(0)}::oid as heap,
      pg_relation_size(${dialect.part(0)}::oid) / current_setting('block_size')::int - 1 as page,
      to_regclass(coalesce(${dialect.part(1)}, pg_get_serial_sequence(${dialect.part(2)}, ${dialect.part(3)})))::oid as counter
      from ${dialect.keys}) place,
    lateral (select max((r.ctid::text::point)[1]) as slots, max(pg_column_size(r.*)) as width from ${shape.sql} r
      where page >= 0 and r.tableoid = heap and r.ctid = any(array(select ${slot('n')} from generate_series(1, ${SLOTS}) n))) live`,
    [[table, named ?? null, counter.table.sql, column.name]],
  );
  return state as State;
}

/** The sightings whose key nothing shows to have been used again. */
export async function neverReused<S extends Sighting>(
  dialect: Dialect,
  ask: Ask,
  shape: Shape,
  table: string,
  sightings: readonly S[],
  highest: number,
): Promise<S[]> {
  const counter = counterOf(shape);
  if (counter === undefined) return [];
  const [last, sequenceVersion, vacuumedAt, lastPage, slots, width] = await readState(
    dialect,
    ask,
    shape,
    counter,
    table,
  );
  if (last === null || Number(last) < highest) return [];
  const ahead = ({ key }: S) => Number(last) - Number(key[counter.at]);
  return sightings.filter((sighting) => {
    const { written, found } = sighting;
    // ALTER SEQUENCE leaves its transaction's number, and those wrap around at 32 bits.
    if (((Number(sequenceVersion) - Number(written.version)) | 0) > 0) return false;
    // `setval` leaves no trace once the sequence has caught up. But on a page that was never pruned, an update would
    // have left a chain, so the key is not asked to stand in for one.
    const isOnLastPage = pageOf(written.address) === lastPage && pageOf(found.address) === lastPage;
    const isRoomy = ((slots ?? 0) + ahead(sighting)) * ((width ?? 0) + OVERHEAD) < ROOMY;
    return !isOnLastPage || !isRoomy || (vacuumedAt ?? 0) >= (written.seen as number);
  });
}
