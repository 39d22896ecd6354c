import { hostname } from 'node:os';
import type { Driver } from '../model.ts';
import { KEYS, PARAM, quote } from '../sql.ts';
import { Catalogue, type Column, type RawTable, type Shape } from '../store/catalogue.ts';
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

  async continuity(shape: Shape, sightings: readonly Sighting[]): Promise<Continuity[]> {
    const marked = sightings.map(({ key, written }) => [key, written.version] as const);
    const counts = await this.births.since(shape, marked, true);
    return sightings.map(({ written, found, isLive }, at) => {
      const count = counts[at];
      const births = count === undefined ? 0 : count + Number(written.isFound);
      if (births > 0) return births === 1 ? 'same' : 'replaced';
      if (!isLive && written.era !== found.era) return 'doubtful';
      // A row that is only links can be written again exactly, so a sweep also looks at what it links to.
      return written.whole === found.whole && (isLive || written.plain === found.plain) ? 'same' : 'unknown';
    });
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
