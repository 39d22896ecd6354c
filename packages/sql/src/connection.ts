import { createHash } from 'node:crypto';
import { cached, clock, digest, type MaybePromise } from '@fixturesmith/core';
import { Catalogue, StaleCatalogue } from './catalogue/catalogue.ts';
import type { Shape } from './catalogue/shape.ts';
import type { Dialect, Fault, Server, Session } from './dialects/dialect.ts';
import { split } from './dialects/statement.ts';
import { faultOf, withoutValues } from './errors.ts';
import type { Driver } from './model.ts';
import { Tables } from './rules/tables.ts';
import { Unreachable } from './spare/closed.ts';
import { Standby } from './spare/standby.ts';

interface Prepared {
  readonly parts: string[];
  readonly name: string;
}

/** The server keeps each prepared statement's plan for as long as the connection lasts. */
const MAX_STATEMENTS = 500;

/** The text of each survey, by its items. */
const surveys = new WeakMap<readonly string[], string>();

/** One connection: its statements, and what it knows of the database's tables. */
export class Connection implements Session {
  /** The last that was read, which may be out of date. */
  known: Catalogue | undefined;
  /** Each name that a table has had: the last such table, and since when by `clock.now` the name has been in use. */
  readonly seen: Map<string, { readonly shape: Shape; readonly since: number }> = new Map();
  readonly driver: Driver;
  readonly standby: Standby;
  private opened: Server | undefined;
  private reading: Promise<Catalogue> | undefined;
  /** What the tables asked of their values when that was last read. */
  lastTables: Tables | undefined;
  private currentTables: MaybePromise<Tables> | undefined;
  private printedTables = '';
  private identity: MaybePromise<string | undefined> | null = null;
  /** Whether the server and its data began after this process did. */
  private isThrowaway = false;
  /** Prepared statements, by their text. None, once the connection has lost one, as behind a pooler. */
  private prepared: Map<string, Prepared> | undefined = new Map();

  constructor(driver: Driver) {
    this.driver = driver;
    this.standby = new Standby(driver, () => this.forget());
  }

  /** Some clients know it only once they have connected. */
  get dialect(): Dialect {
    return this.driver.dialect;
  }

  get server(): Server {
    this.opened ??= this.dialect.open(this);
    return this.opened;
  }

  async ask<T>(statement: string, repeats = false): Promise<T[]> {
    const known = repeats ? this.prepared?.get(statement) : undefined;
    const [parts, params] = known ? [known.parts, []] : split(statement);
    const name = repeats && this.prepared ? (known ?? this.prepare(this.prepared, parts))?.name : undefined;
    try {
      return (await this.standby.sender.query(parts, params, name)).map((row) => JSON.parse(row.v as string));
    } catch (error) {
      if (name === undefined || this.faultOf(error) !== 'prepared') throw withoutValues(error);
      this.prepared = undefined;
      return this.ask(statement);
    }
  }

  private prepare(all: Map<string, Prepared>, parts: string[]): Prepared | undefined {
    const text = parts.join('\0');
    if (all.size >= MAX_STATEMENTS) return all.get(text);
    return cached(all, text, () => ({ parts, name: `fixturesmith_${digest(text)}` }));
  }

  async run(statement: string): Promise<void> {
    const { sender } = this.standby;
    try {
      await (sender.execute ? sender.execute(...split(statement)) : sender.query(...split(statement)));
    } catch (error) {
      throw withoutValues(error);
    }
  }

  /** The `items` of each row of `from`. */
  select<T>(items: readonly string[], from: string, repeats = false): Promise<T[]> {
    return this.ask<T>(`select ${this.dialect.json(this.dialect.array(items))} as v from ${from}`, repeats);
  }

  /** The values of any number of expressions, if the catalogue still holds for these tables. `prefix` is a WITH clause. */
  async survey(
    shape: Shape,
    others: readonly Shape[],
    items: readonly string[],
    prefix = '',
    repeats = true,
  ): Promise<unknown[]> {
    const { dialect } = this;
    const select = cached(surveys, items, () => {
      const all = [`case when ${dialect.isCurrent(shape, others)} then 1 else 0 end`, ...items];
      const groups = Array.from({ length: Math.ceil(all.length / 90) }, (_, at) => all.slice(at * 90, at * 90 + 90));
      return `select ${dialect.json(dialect.array(groups.map(dialect.array)))} as v`;
    });
    const [groups = []] = await this.ask<unknown[][]>(prefix + select, repeats);
    const values = ([] as unknown[]).concat(...groups);
    if (values.shift() !== 1) throw new StaleCatalogue(shape.name);
    return values;
  }

  faultOf(error: unknown): Fault | undefined {
    return faultOf(this.dialect, error);
  }

  identify(): MaybePromise<string | undefined> {
    if (this.identity !== null) return this.identity;
    this.identity = this.server.identify().then(
      (identity) => {
        const { name, age = Infinity } = identity;
        this.standby.note(identity);
        this.isThrowaway = age < clock.now();
        this.identity = name;
        return name;
      },
      (error) => {
        this.identity = null;
        throw error;
      },
    );
    return this.identity;
  }

  /** Whether this error means that the server was a throwaway, and has taken its rows with it. */
  async hasEnded(error: unknown): Promise<boolean> {
    if (!this.isThrowaway || (error instanceof Unreachable && error.isTransaction)) return false;
    // A server that answers with an error of its own is still there.
    const isSilence = (failure: unknown) => this.faultOf(failure) === undefined;
    return isSilence(error) && this.ask("select '0' as v").then(() => false, isSilence);
  }

  catalogue(): Promise<Catalogue> {
    this.reading ??= this.server.readTables().then(
      (tables) => {
        const before = this.known;
        this.known = new Catalogue(tables, this.dialect);
        for (const shape of this.known.shapes) {
          const since = before?.named(shape.name) && this.seen.get(shape.name)?.since;
          this.seen.set(shape.name, { shape, since: since ?? clock.now() });
        }
        return this.known;
      },
      (error) => {
        this.forget();
        throw error;
      },
    );
    return this.reading;
  }

  /** Gives no promise once they are read, and the same object for as long as they are the same. It never rejects. */
  tables(): MaybePromise<Tables> {
    if (this.currentTables) return this.currentTables;
    const hash = createHash('sha1');
    const read = async <T>(statement: string) => {
      const rows = await this.ask<T>(statement);
      hash.update(JSON.stringify(rows));
      return rows;
    };
    const keep = (tables: Tables) => {
      // A reading that failed replaces none.
      const printed = tables.failure ? this.printedTables : hash.digest('hex');
      if (this.lastTables === undefined || printed !== this.printedTables) this.lastTables = tables;
      this.printedTables = printed;
      this.currentTables = this.lastTables;
      return this.lastTables as Tables;
    };
    this.currentTables = this.dialect.readColumns(read).then(
      (all) => keep(new Tables(all)),
      (error) => keep(new Tables([], error)),
    );
    return this.currentTables;
  }

  forgetTables(): void {
    this.currentTables = undefined;
  }

  forget(): void {
    this.reading = undefined;
    this.forgetTables();
  }

  /** Runs the work on a table, again if the catalogue proves out of date. `missing` answers if there is no such table. */
  async withShape<T>(
    find: (catalogue: Catalogue) => MaybePromise<Shape | undefined>,
    work: (shape: Shape) => Promise<T>,
    missing: () => T,
  ): Promise<T> {
    for (let tries = 1; ; tries++) {
      const wasRead = this.reading !== undefined;
      const shape = await find(await this.catalogue());
      if (shape === undefined && (!wasRead || tries > 1)) return missing();
      try {
        if (shape) return await work(shape);
      } catch (error) {
        const isStale = (error as Error | undefined)?.name === 'StaleCatalogue';
        if ((!isStale && this.faultOf(error) !== 'schema') || tries >= (isStale ? 5 : 2)) throw error;
      }
      this.forget();
    }
  }
}

const connections = new WeakMap<object, Connection>();

export function connectionOf(driver: Driver): Connection {
  return cached(connections, driver.client, () => new Connection(driver));
}
