import { cached } from '@fixturesmith/core';
import { KEYS, PARAM, quote } from '../sql.ts';
import { Catalogue, type Column, type RawTable, type Shape } from '../store/catalogue.ts';
import { mayTrustKey } from '../store/reuse.ts';
import type { Ask, Continuity, Dialect, Sighting } from './dialect.ts';
import { revisionOf, TABLES } from './postgres-catalogue.ts';
import { neverReused } from './postgres-reuse.ts';
import { printPlain } from './print.ts';

const CTID: Column = { name: 'ctid', type: 'tid', family: 'other', notNull: true, default: null, counts: false };

// Through text, because some drivers encode a parameter of type jsonb a second time.
const INPUT = `${PARAM}::text::jsonb`;

const tableIn = (era: string) => era.split('.')[1] as string;

export class Postgres implements Dialect {
  readonly hasVersions = true;
  readonly now = 'extract(epoch from clock_timestamp()) * 1000';
  readonly keys: string =
    `(select ordinality - 1 as at, value from jsonb_array_elements(${INPUT}) with ordinality) ${KEYS}`;
  private readonly ask: Ask;

  constructor(ask: Ask) {
    this.ask = ask;
  }

  /** The server says who it is, so the answer is the same through any host name, proxy or account. */
  async identify(): Promise<string> {
    const select = (items: string) => this.ask<unknown[]>(`select json_build_array(${items})::text as v`);
    const [[isAllowed, ...place] = []] = await select(
      "has_function_privilege('pg_control_system()', 'execute'), inet_server_addr(), inet_server_port(), current_database()",
    );
    const [cluster] = isAllowed ? await select('(select system_identifier::text from pg_control_system())') : [];
    return `postgres ${JSON.stringify(cluster ? [...cluster, place.at(-1)] : place)}`;
  }

  async readCatalogue(): Promise<Catalogue> {
    const [tables = []] = await this.ask<RawTable[]>(`select ${this.result(`to_json(${TABLES})`)}`);
    return new Catalogue(tables, CTID);
  }

  revision(shape: Shape): string {
    return revisionOf(`E'${shape.sql.replace(/['\\]/g, '$&$&')}'::regclass::oid`);
  }

  array(items: readonly string[]): string {
    return `json_build_array(${items.join(', ')})`;
  }

  result(array: string): string {
    return `${array}::text as v`;
  }

  collect(item: string, from: string): string {
    return `to_json(array(select ${item} from ${from}))`;
  }

  text(alias: string, column: Column): string {
    const value = `${alias}.${quote(column.name)}`;
    // A cast to text would follow the session's DateStyle and time zone.
    if (column.family !== 'time') return `${value}::text`;
    if (column.type.includes('without')) return `(to_json(${value}) #>> '{}')`;
    return `((to_json(${value} at time zone 'UTC') #>> '{}') || 'Z')`;
  }

  part(at: number): string {
    return `(${KEYS}.value ->> ${at})`;
  }

  equals(alias: string, column: Column, text: string): string {
    return `${alias}.${quote(column.name)} = ${text}::${column.type}`;
  }

  summary(texts: readonly string[]): string {
    return `to_hex(hashtextextended(row(${texts.join(', ')})::text, 0))`;
  }

  moment(alias: string, column: Column): string {
    if (column.family !== 'time') return 'null';
    const value = `${alias}.${quote(column.name)}`;
    // Without a zone, it may be in UTC or in the session's zone. The earlier reading errs towards sparing the row.
    return `least(extract(epoch from ${value}), extract(epoch from ${value}::timestamptz)) * 1000`;
  }

  /** `TRUNCATE` gives a table a new file, and a table or a database that is made again has a new number. */
  era(_: Shape, alias: string): string {
    const database = '(select oid from pg_database where datname = current_database())';
    return `concat_ws('.', ${database}, ${alias}.tableoid, pg_relation_filenode(${alias}.tableoid))`;
  }

  version(alias: string): string {
    return `${alias}.xmin::text`;
  }

  address(alias: string): string {
    return `${alias}.ctid::text`;
  }

  print(value: unknown): string | undefined {
    return printPlain(value, (hex) => `\\x${hex}`);
  }

  async continuity(shape: Shape, sightings: readonly Sighting[], highest: number): Promise<Continuity[]> {
    const verdicts = sightings.map(({ written, found }): Continuity => {
      const isSameEra = written.era === found.era;
      // VACUUM FULL changes the era, and a new column the whole row, but neither changes the version.
      const isAlike = written.whole === found.whole || (isSameEra && written.plain === found.plain);
      if (written.version === found.version && isAlike) return 'same';
      return isSameEra ? 'unknown' : 'replaced';
    });
    const unknown = sightings.flatMap((sighting, at) => (verdicts[at] === 'unknown' ? [{ ...sighting, at }] : []));
    // Each partition has an era of its own.
    const byEra = new Map<string, typeof unknown>();
    for (const one of unknown) if (mayTrustKey(shape, one)) cached(byEra, one.found.era, () => []).push(one);
    for (const [era, group] of byEra) {
      for (const { at } of await neverReused(this, this.ask, shape, tableIn(era), group, highest))
        verdicts[at] = 'same';
    }
    const changed = unknown.filter(({ at }) => verdicts[at] === 'unknown');
    const latest = await this.follow(changed.map(({ written, found }) => [written.address, tableIn(found.era)]));
    changed.forEach(({ written, found, isLive, at }, index) => {
      const wasUpdated = latest[index] === found.address && found.address !== written.address;
      // Long after, the address may have gone to another row, and without a key nothing else would show that.
      if (wasUpdated && (isLive || !shape.isKeyless)) verdicts[at] = 'same';
      else if (written.whole === found.whole || (shape.isKeyless && !wasUpdated)) verdicts[at] = 'replaced';
    });
    return verdicts;
  }

  relocate(shape: Shape, addresses: readonly string[]): Promise<string[]> {
    return this.follow(addresses.map((address) => [address, shape.raw.id]));
  }

  /**
   * An update leaves a pointer from the old version of a row to the new one, and a delete leaves none. The pointer
   * lasts until the page is pruned.
   */
  private async follow(rows: readonly (readonly [address: string, table: string])[]): Promise<string[]> {
    if (rows.length === 0) return [];
    const [address, table] = [this.part(0), `${this.part(1)}::oid::regclass`];
    const isInFile = `(${address}::point)[0] < pg_relation_size(${table}) / current_setting('block_size')::int`;
    const latest = `case when ${isInFile} then currtid2(${table}::text, ${address}::tid)::text else ${address} end`;
    return this.ask(`select to_json(${latest})::text as v from ${this.keys} order by at`, rows);
  }

  nextValues(shape: Shape, column: Column, count: number): Promise<string[]> {
    const next = column.default ?? `nextval(pg_get_serial_sequence(${this.part(0)}, ${this.part(1)}))`;
    return this.ask(
      `select to_json((${next})::text)::text as v from ${this.keys}, generate_series(1, ${this.part(2)}::int)`,
      [[shape.sql, column.name, count]],
    );
  }
}
