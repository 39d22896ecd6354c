/** Which table a model means. A name can mean another from one statement to the next, so the last write has the word. */

import { FixturesmithError } from '@fixturesmith/core';
import type { Catalogue } from '../catalogue/catalogue.ts';
import type { Shape } from '../catalogue/shape.ts';
import type { Connection } from '../connection.ts';
import type { Model } from '../model.ts';
import type { Baseline } from '../ownership/baseline.ts';
import type { TableFacts } from '../rules/facts.ts';

export class Place {
  readonly connection: Connection;
  readonly model: Model;
  /** Where the model last wrote, or was last found to point. */
  last: Shape | undefined;
  /** A baseline of all that leads to the table, taken for the call that is about to begin. */
  fresh: { readonly shape: Shape; readonly baseline: Baseline } | undefined;
  private hasWritten = false;

  constructor(connection: Connection, model: Model) {
    this.connection = connection;
    this.model = model;
  }

  takeFresh(): Place['fresh'] {
    const { fresh } = this;
    this.fresh = undefined;
    return fresh;
  }

  wroteTo(shape: Shape): void {
    this.last = shape;
    this.hasWritten = true;
  }

  /** The table under the model's view, if it is on one. */
  private get base(): TableFacts | undefined {
    return this.connection.lastTables?.find(this.model.schema, this.model.table)?.base?.table;
  }

  /** Runs the work on the table that the model probably means, without asking. The work must check. */
  expecting<T>(work: (shape: Shape) => Promise<T>): Promise<T> {
    return this.with((catalogue) => this.guess(catalogue), work);
  }

  /** Runs the work on the table that the model means now. */
  resolving<T>(work: (shape: Shape) => Promise<T>): Promise<T> {
    const { connection, model } = this;
    this.takeFresh();
    return this.with(async (catalogue) => {
      if (model.isSchemaHidden && !this.hasWritten && catalogue.namesakes(model.table).length > 1) {
        throw new FixturesmithError(
          `several schemas have a table "${model.table}", and the client does not say which it uses.\nName the schema in the model, or create a record of it first.`,
        );
      }
      if (model.isSchemaHidden || model.schema !== undefined || !connection.server.resolve)
        return this.guess(catalogue);
      return catalogue.withId(await connection.server.resolve(model.table));
    }, work);
  }

  private guess(catalogue: Catalogue): Shape | undefined {
    const { model, last } = this;
    const isStill = last !== undefined && (model.isSchemaHidden || catalogue.withId(last.raw.id) === last);
    return (isStill ? catalogue.named(last.name) : undefined) ?? catalogue.find(model.schema, model.table);
  }

  private with<T>(find: Parameters<Connection['withShape']>[0], work: (shape: Shape) => Promise<T>): Promise<T> {
    const { schema, table } = this.model;
    const run = (shape: Shape) => {
      this.last = shape;
      return work(shape);
    };
    const findUnder = async (catalogue: Catalogue) => {
      await this.connection.tables();
      return this.base && catalogue.find(this.base.schema, this.base.name);
    };
    const findAny = async (catalogue: Catalogue) => (await find(catalogue)) ?? findUnder(catalogue);
    return this.connection.withShape(findAny, run, () => {
      const isElsewhere = schema !== undefined && !this.connection.dialect.hasSchemas;
      const fix = isElsewhere
        ? `Pass a client whose own database is "${schema}".`
        : 'Run the migrations on it before the tests. For a view of several tables, define the factory on one of those.';
      throw new FixturesmithError(`the database has no table "${[schema, table].filter(Boolean).join('.')}".\n${fix}`);
    });
  }
}
