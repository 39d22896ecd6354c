import { hostname } from 'node:os';
import type { Driver } from '../model.ts';
import { KEYS, PARAM, quote } from '../sql.ts';
import { Catalogue, type Column, type RawTable, type Shape } from '../store/catalogue.ts';
import { counterOf, mayTrustKey } from '../store/reuse.ts';
import type { Key } from '../store/stamp.ts';
import type { Ask, Continuity, Dialect, Sighting } from './dialect.ts';
import { printPlain } from './print.ts';
import { Births } from './sqlite-births.ts';
import { REVISION, TABLES } from './sqlite-catalogue.ts';

const ROWID: Column = { name: 'rowid', type: 'integer', family: 'number', notNull: true, default: null, counts: true };

export class Sqlite implements Dialect {
  readonly hasVersions = false;
  readonly now = "(julianday('now') - 2440587.5) * 86400000";
  readonly keys: string = `(select key as at, value from json_each(${PARAM})) ${KEYS}`;
  private readonly ask: Ask;
  private readonly births: Births;
  private readonly reserved = new Map<string, bigint>();

  constructor(ask: Ask, driver: Driver) {
    this.ask = ask;
    this.births = new Births(this, ask, driver);
  }

  async identify(): Promise<string | undefined> {
    const [file] = await this.ask<string>("select json_quote(file) as v from pragma_database_list where name = 'main'");
    return file ? `sqlite ${hostname()} ${file}` : undefined;
  }

  async readCatalogue(): Promise<Catalogue> {
    const [tables = []] = await this.ask<RawTable[]>(`select ${TABLES} as v`);
    return new Catalogue(tables, ROWID);
  }

  revision(): string {
    return REVISION;
  }

  array(items: readonly string[]): string {
    return `json_array(${items.join(', ')})`;
  }

  result(array: string): string {
    return `${array} as v`;
  }

  collect(item: string, from: string): string {
    return `json((select json_group_array(${item}) from ${from}))`;
  }

  text(alias: string, column: Column): string {
    const value = `${alias}.${quote(column.name)}`;
    // Concatenation drops the mark that would make json_array read the text as JSON.
    return column.family === 'bytes' ? `quote(${value})` : `(${value} || '')`;
  }

  part(at: number): string {
    return `json_extract(${KEYS}.value, '$[${at}]')`;
  }

  equals(alias: string, column: Column, text: string): string {
    // The column's affinity turns the text back into a number.
    return `${column.family === 'bytes' ? this.text(alias, column) : `${alias}.${quote(column.name)}`} = ${text}`;
  }

  summary(texts: readonly string[]): string {
    return `(${["''", ...texts.slice(0, 200).map((text) => `quote(substr(${text}, 1, 200))`)].join(' || ')})`;
  }

  moment(alias: string, column: Column): string {
    return this.text(alias, column);
  }

  era(): string {
    return REVISION;
  }

  version(): string {
    return "''";
  }

  address(): string {
    return "''";
  }

  print(value: unknown, column: Column): string | undefined {
    if (typeof value === 'string' && column.family === 'bytes') return `'${value.replaceAll("'", "''")}'`;
    return printPlain(typeof value === 'boolean' ? Number(value) : value, (hex) => `X'${hex.toUpperCase()}'`);
  }

  mark(shapes: readonly Shape[]): Promise<string[]> {
    return this.births.mark(shapes);
  }

  bornSince(shape: Shape, marked: readonly (readonly [Key, string])[]): Promise<(number | undefined)[]> {
    return this.births.since(shape, marked, false);
  }

  async continuity(shape: Shape, sightings: readonly Sighting[], highest: number): Promise<Continuity[]> {
    const marked = sightings.map(({ key, written }) => [key, written.version] as const);
    const counts = await this.births.since(shape, marked, true);
    const verdicts = sightings.map(({ written, found, isLive }, at): Continuity => {
      const count = counts[at];
      const births = count === undefined ? 0 : count + Number(written.isFound);
      if (births > 0) return births === 1 ? 'same' : 'replaced';
      if (!isLive && written.era !== found.era) return 'doubtful';
      // A row that is only links can be written again exactly, so a sweep also looks at what it links to.
      return written.whole === found.whole && (isLive || written.plain === found.plain) ? 'same' : 'unknown';
    });
    const counter = counterOf(shape);
    if (counter === undefined || !verdicts.includes('unknown')) return verdicts;

    const numbers = sightings.map(({ key }) => Number(key[counter.at]));
    const last = await this.lastKey(counter.table);
    if (last !== undefined && last < highest) return verdicts;
    // Without AUTOINCREMENT, a key is given again as soon as no row has a higher one. A row of the same batch has been
    // there all along, which a later one has not.
    const tops = new Map<string, number>();
    sightings.forEach(({ written: { version } }, at) => {
      if (verdicts[at] !== 'same' || version === '') return;
      tops.set(version, Math.max(tops.get(version) ?? -Infinity, numbers[at] as number));
    });
    return sightings.map((sighting, at) => {
      const safe = last ?? tops.get(sighting.written.version) ?? -Infinity;
      const isSafe = (numbers[at] as number) <= safe && mayTrustKey(shape, sighting);
      return verdicts[at] === 'unknown' && isSafe ? 'same' : (verdicts[at] as Continuity);
    });
  }

  /** The highest key that a table with AUTOINCREMENT has ever had, unless that was reset. */
  private async lastKey(shape: Shape): Promise<number | undefined> {
    const [exists] = await this.ask("select '1' as v from main.sqlite_schema where name = 'sqlite_sequence'");
    if (!exists) return undefined;
    const statement = `select seq || '' as v from ${this.keys}, main.sqlite_sequence where name = ${this.part(0)}`;
    return (await this.ask<number>(statement, [[shape.raw.name]]))[0];
  }

  async nextValues(shape: Shape, column: Column, count: number): Promise<string[]> {
    const highest = `select json_quote(coalesce(max(${quote(column.name)}), 0) || '') as v from ${shape.sql}`;
    const stored = BigInt((await this.ask<string>(highest))[0] as string);
    const reserved = this.reserved.get(shape.name) ?? 0n;
    const last = stored > reserved ? stored : reserved;
    this.reserved.set(shape.name, last + BigInt(count));
    return Array.from({ length: count }, (_, at) => String(last + BigInt(at + 1)));
  }
}
