/** Most inserts are of one row, with the same fields as the last. Building and planning each anew costs more than running it. */

import { cached, digest, isObject, type Values } from '@fixturesmith/core';
import { type Column, isSQLWrapper, sql } from 'drizzle-orm';
import type { Insert, Prepared } from './internals.ts';

/** The connection lost the statement, as behind a pooler, or the table has changed under it. It did nothing. */
const OUTDATED = /^(0A|22|26|42|XX)...$/;
const IN_FAILED_TRANSACTION = '25P02';

function codeOf(error: unknown): string {
  const own = isObject(error) && isObject(error.cause) ? error.cause : error;
  return isObject(own) ? String(own.code) : '';
}

/** Makes the query for some rows. Apart from them, it depends only on the stamp. */
export type Build = (rows: readonly Values[]) => ReturnType<ReturnType<Insert['values']>['returning']>;

export class PreparedInserts {
  private readonly columns: Readonly<Record<string, Column>>;
  /** Drizzle runs these columns' defaults while it builds a statement. */
  private readonly computed: readonly string[];
  private statements: Map<string, Prepared> | undefined = new Map();

  constructor(columns: Readonly<Record<string, Column>>) {
    this.columns = columns;
    this.computed = Object.keys(columns).filter((name) => columns[name]?.defaultFn || columns[name]?.onUpdateFn);
  }

  async insert(build: Build, inputs: readonly Values[], stamp = ''): Promise<Values[]> {
    const plainly = async () => build(inputs);
    try {
      const running = inputs.length === 1 ? this.run(build, inputs[0] as Values, stamp) : undefined;
      if (running) return await running;
    } catch (error) {
      if (!OUTDATED.test(codeOf(error))) throw error;
      const rows = await plainly().catch((again) =>
        Promise.reject(codeOf(again) === IN_FAILED_TRANSACTION ? error : again),
      );
      this.statements = undefined;
      return rows;
    }
    return plainly();
  }

  private run(build: Build, input: Values, stamp: string): Promise<Values[]> | undefined {
    const { columns, statements } = this;
    const names = Object.keys(input).filter((name) => input[name] !== undefined);
    if (statements === undefined || this.computed.some((name) => input[name] === undefined)) return undefined;
    const values: Values = {};
    for (const name of names) {
      const value = input[name];
      if (columns[name] === undefined || isSQLWrapper(value)) return undefined;
      values[name] = value === null ? null : columns[name].mapToDriverValue(value);
      if (isSQLWrapper(values[name])) return undefined;
    }
    const statement = cached(statements, `${names} ${stamp}`, () => {
      const placeholders = Object.fromEntries(names.map((name) => [name, sql`${sql.placeholder(name)}`]));
      const query = build([placeholders]);
      const types = Object.values(columns).map((column) => column.getSQLType());
      return query.prepare(`fixturesmith_${digest(`${query.toSQL().sql} ${types}`)}`);
    });
    return statement.execute(values);
  }
}
