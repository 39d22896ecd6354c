import { FixturesmithError, type MaybePromise } from '@fixturesmith/core';
import type { Ask, Dialect } from '../dialects/dialect.ts';
import { Postgres } from '../dialects/postgres.ts';
import { Sqlite } from '../dialects/sqlite.ts';
import { isAboutSchema, withoutValues } from '../errors.ts';
import type { Driver, Model } from '../model.ts';
import { PARAM } from '../sql.ts';
import type { Catalogue, Shape } from './catalogue.ts';

class StaleCatalogue extends Error {
  override readonly name = 'StaleCatalogue';
}

/** Starts the surrounding `withShape` again if a migration has changed the table since the catalogue was read. */
export function checkRevision(shape: Shape, revision: unknown): void {
  if (shape.raw.revision !== revision) throw new StaleCatalogue(`the definition of "${shape.name}" keeps changing`);
}

/** One connection: its statements, and what it knows of the database's tables. */
export class Connection {
  readonly dialect: Dialect;
  readonly ask: Ask;
  /** The last that was read, which may be out of date. */
  known: Catalogue | undefined;
  private reading: Promise<Catalogue> | undefined;
  private identity: MaybePromise<string | undefined> | null = null;

  constructor(driver: Driver) {
    this.ask = async (statement, param) => {
      try {
        const rows = await driver.query(statement.split(PARAM), param === undefined ? [] : [JSON.stringify(param)]);
        return rows.map((row) => JSON.parse(row.v as string));
      } catch (error) {
        throw withoutValues(error);
      }
    };
    this.dialect = driver.dialect === 'postgres' ? new Postgres(this.ask) : new Sqlite(this.ask, driver);
  }

  identify(): MaybePromise<string | undefined> {
    if (this.identity !== null) return this.identity;
    this.identity = this.dialect.identify().then(
      (identity) => {
        this.identity = identity;
        return identity;
      },
      (error) => {
        this.identity = null;
        throw error;
      },
    );
    return this.identity;
  }

  catalogue(): Promise<Catalogue> {
    this.reading ??= this.dialect.readCatalogue().then(
      (catalogue) => {
        this.known = catalogue;
        return catalogue;
      },
      (error) => {
        this.forget();
        throw error;
      },
    );
    return this.reading;
  }

  forget(): void {
    this.reading = undefined;
  }

  /** Runs the work on a table, again if the catalogue proves out of date. `missing` answers if there is no such table. */
  async withShape<T>(target: Model | string, work: (shape: Shape) => Promise<T>, missing?: () => T): Promise<T> {
    for (let tries = 1; ; tries++) {
      const wasRead = this.reading !== undefined;
      const catalogue = await this.catalogue();
      const shape = typeof target === 'string' ? catalogue.named(target) : catalogue.find(target.schema, target.table);
      if (shape === undefined && (!wasRead || tries > 1)) {
        if (missing) return missing();
        const name = typeof target === 'string' ? target : [target.schema, target.table].filter(Boolean).join('.');
        throw new FixturesmithError(
          `the database has no table "${name}".\nRun the migrations on it before the tests. For a view, define the factory on its table.`,
        );
      }
      try {
        if (shape) return await work(shape);
      } catch (error) {
        const isStale = (error as Error | undefined)?.name === 'StaleCatalogue';
        if (!isStale && !isAboutSchema(error)) throw error;
        if (tries >= (isStale ? 5 : 2)) throw error;
      }
      this.forget();
    }
  }
}
