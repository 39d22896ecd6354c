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

export interface Finder {
  /** Whether it also looks inside transactions. */
  readonly hasTransactions: boolean;
  /** Returns the rows that are to go, but for those that it has met before. */
  find(name: string, filter: Filter, judge: Judge): Promise<MongoRow[]>;
}

/** `own` are the scope's rows in the table. With `only`, no other collection may be searched. */
export async function runSearch(
  table: Searched,
  site: Site,
  own: readonly MongoRow[],
  search: (finder: Finder) => Promise<unknown>,
  only?: string,
): Promise<Findings> {
  const transactions = await transactionsOfScope(site, own, table.name);
  const findings = { owned: [] as TableRows[], spared: [] as TableRows[] };
  const met = new Set<string>();
  let surveying: Promise<Survey> | undefined;

  // A view is passed over: it only shows rows that are stored elsewhere.
  const find = async (name: string, filter: Filter, judge: Judge) => {
    surveying ??= site.run((db) => survey(db, only));
    const known = await surveying;
    const { type } = known[0].get(name) ?? {};
    const outside = type === undefined || type === 'view' ? [] : [undefined];
    // A transaction cannot write to the other kinds, and reading them would abort it.
    const inside = type === undefined || type === 'collection' ? transactions : [];
    const [owned, spared]: [MongoRow[], MongoRow[]] = [[], []];
    for (const transaction of [...outside, ...inside]) {
      const reading = await read(site, name, filter, transaction, known);
      const committed = await committedAmong(site, reading, known);
      for (const stored of reading.rows) {
        const [key, isOwned] = [textOf(stored.values._id, site.driver), judge(stored, reading)];
        if (isOwned === undefined || met.has(`${name}\n${key}`)) continue;
        met.add(`${name}\n${key}`);
        (isOwned && !committed.has(key) ? owned : spared).push(provenRow(site, reading, stored));
      }
    }
    const home = name === table.name ? table : table.database.table(name);
    findings.owned.unshift({ table: home, rows: owned });
    findings.spared.push({ table: home, rows: spared });
    return owned;
  };

  const finder = { find, hasTransactions: transactions.length > 0 };
  return search(finder).then(() => findings, ifGone({ owned: [], spared: [] }));
}

/** A committed row that matches only as a transaction sees it may have changed since, or may change back. */
async function committedAmong(site: Site, { name, rows, transaction }: Reading, known: Survey): Promise<Set<string>> {
  if (transaction === undefined || rows.length === 0) return new Set();
  const outside = await read(site, name, byIds(rows.map(({ values }) => values._id)), undefined, known);
  return new Set(outside.rows.map(({ values }) => textOf(values._id, site.driver)));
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
