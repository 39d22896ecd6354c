/** What claims and dependents share: where to look, and sorting what is found into what goes and what stays. */

import { type Findings, type Table, type TableRows, warn } from '@fixturesmith/core';
import { type Filter, implicitSession } from '../../internals.ts';
import { type MongoRow, provenRow } from '../proof/proofs.ts';
import { type Reading, read, type Stored, type Survey, survey } from '../proof/read.ts';
import { byIds, textOf } from '../server/keys.ts';
import type { Line } from '../server/line.ts';
import { ifGone, type Site } from '../server/site.ts';
import { endsSoon, openTransactions, type Transaction, transactionOf } from '../server/transactions.ts';

/** A table, and through it the others of its database. */
export type Searched = { readonly database: Line & { table(name: string): Table } } & Table;

/** Whether a row is to go, is to stay and be reported, or (`undefined`) is not what was looked for. */
export type Judge = (row: Stored, reading: Reading) => boolean | undefined;

export class Finder {
  readonly site: Site;
  private readonly table: Searched;
  private readonly known: Survey;
  readonly transactions: readonly Transaction[];
  private readonly seen = new Set<string>();
  private readonly owned: TableRows[] = [];
  private readonly spared: TableRows[] = [];

  private constructor(table: Searched, site: Site, known: Survey, transactions: readonly Transaction[]) {
    this.table = table;
    this.site = site;
    this.known = known;
    this.transactions = transactions;
  }

  /** `own` are the scope's rows in the table. With `only`, no other collection may be searched. */
  static run(
    table: Searched,
    site: Site,
    own: readonly MongoRow[],
    search: (finder: Finder) => Promise<void>,
    only?: string,
  ): Promise<Findings> {
    const running = async () => {
      const transactions = await transactionsOfScope(site, own, table.name);
      const finder = new Finder(table, site, await site.run((db) => survey(db, only)), transactions);
      await search(finder);
      return { owned: finder.owned.reverse(), spared: finder.spared };
    };
    return running().catch(ifGone({ owned: [], spared: [] }));
  }

  /** False if it has met the row before. */
  meet(name: string, { key }: MongoRow): boolean {
    return this.seen.size < this.seen.add(`${name}\n${JSON.stringify(key)}`).size;
  }

  /** Returns the rows that are to go. A view is passed over: it only shows rows that are stored elsewhere. */
  async find(name: string, filter: Filter, judge: Judge): Promise<MongoRow[]> {
    const { type } = this.known[0].get(name) ?? {};
    const outside = type === undefined || type === 'view' ? [] : [undefined];
    // A transaction cannot write to the other kinds, and reading them would abort it.
    const inside = type === undefined || type === 'collection' ? this.transactions : [];
    const [owned, spared]: [MongoRow[], MongoRow[]] = [[], []];
    for (const transaction of [...outside, ...inside]) {
      const reading = await read(this.site, name, filter, transaction, this.known);
      const committed = await this.committedAmong(reading);
      for (const stored of reading.rows) {
        const isOwned = judge(stored, reading);
        const row = isOwned === undefined ? undefined : provenRow(this.site, reading, stored);
        if (row && this.meet(name, row))
          (isOwned && !committed.has(JSON.stringify(row.key)) ? owned : spared).push(row);
      }
    }
    const table = name === this.table.name ? this.table : this.table.database.table(name);
    if (owned.length > 0) this.owned.push({ table, rows: owned });
    if (spared.length > 0) this.spared.push({ table, rows: spared });
    return owned;
  }

  /** A committed row that matches only as a transaction sees it may have changed since, or may change back. */
  private async committedAmong({ name, rows, transaction }: Reading): Promise<Set<string>> {
    if (transaction === undefined || rows.length === 0) return new Set();
    const outside = await read(this.site, name, byIds(rows.map(({ values }) => values._id)), undefined, this.known);
    return new Set(outside.rows.map(({ values }) => textOf(values._id, this.site.driver)));
  }
}

/**
 * The open transactions that the scope has written in, or is closing in. Any other of this client is not ours to use,
 * so if it does not end, the user is told what may be missed.
 */
async function transactionsOfScope(site: Site, own: readonly MongoRow[], name: string): Promise<Transaction[]> {
  const ours = new Set([transactionOf(implicitSession(site.connection.base)), ...own.map((row) => row.transaction)]);
  const open = openTransactions(site.client);
  if (!(await endsSoon(() => open.every((transaction) => ours.has(transaction) || !transaction.isOpen)))) {
    warn(
      `a transaction was still open when cleanup looked for claimed or dependent rows of "${name}". Any that it has written stay if it commits.\n` +
        'Commit or abort it before the test ends, or give the tests a private database (fixturesmith/database).',
    );
  }
  return open.filter((transaction) => ours.has(transaction) && transaction.isOpen);
}
