/** What a client calls the columns. Its renaming is code of the user's, so it is tried out on rows made for the purpose. */

import { cached, type Values } from '@fixturesmith/core';
import { type Dialect, Statement, type Tables } from '@fixturesmith/sql';
import type { Client, Place } from './clients/client.ts';

/** It is valid as JSON, as a number and as a date, in case that code also parses. */
const SAMPLE = '1';

/** PostgreSQL selects at most 1,664 columns. */
const MOST_COLUMNS = 1000;

async function namesIn(client: Client, row: Values, place: Place): Promise<string[]> {
  try {
    return Object.keys((await client.present?.([row], place))?.[0] ?? {});
  } catch {
    // It needs a whole row, so it computes something rather than renames.
    return [];
  }
}

export class Names {
  private readonly client: Client;
  private readonly dialect: Dialect;
  private readonly known = new Map<string, string>();
  private readonly learnt = new WeakMap<Tables, Promise<void>>();

  constructor(client: Client, dialect: Dialect) {
    this.client = client;
    this.dialect = dialect;
  }

  of(column: string): string {
    return this.known.get(column) ?? column;
  }

  learn(tables: Tables): Promise<void> {
    return cached(this.learnt, tables, () =>
      this.tryOut(tables).catch((error) => {
        this.learnt.delete(tables);
        throw error;
      }),
    );
  }

  private async tryOut({ all }: Tables): Promise<void> {
    const { client, known } = this;
    const tables = all.map(({ schema, name, columns }) => ({
      schema,
      table: name,
      columns: columns.map((one) => one.name),
    }));
    if (client.fetch) await this.select([...new Set(tables.flatMap(({ columns }) => columns))]);
    for (const table of client.present ? tables : []) {
      const added = await namesIn(client, {}, table);
      for (const column of table.columns.filter((one) => !known.has(one))) {
        const names = await namesIn(client, { [column]: SAMPLE }, table);
        known.set(column, names.includes(column) ? column : (names.find((name) => !added.includes(name)) ?? column));
      }
    }
  }

  /** Each column's value is its position, by which it is found again under its new name. */
  private async select(columns: readonly string[]): Promise<void> {
    for (let start = 0; start < columns.length; start += MOST_COLUMNS) {
      const items = columns.slice(start, start + MOST_COLUMNS).map((one, at) => `${at} as ${this.dialect.quote(one)}`);
      const [row = {}] = (await this.client.fetch?.(new Statement(`select ${items.join(', ')}`))) ?? [];
      for (const [name, at] of Object.entries(row)) this.known.set(columns[start + Number(at)] as string, name);
    }
  }
}
