import { cached, plural, showKey } from '../base/index.ts';
import type { SearchKind } from '../contracts/host.ts';
import type { Row, Search, Table, TableRow, TableRows } from '../contracts/table.ts';
import type { Budget, Ending } from './budget.ts';

export interface Searcher<S> {
  readonly budget: Budget;
  readonly context: unknown;
  /** The rows that are owned so far, those that earlier searches found included. */
  rows(): readonly TableRow[];
  /** Rows that have another owner, and that a claim must not take. */
  taken?(): readonly TableRow[];
  found(rows: TableRows, by: S): void;
  /** Told of each search that failed or hung. */
  failed(search: S, ending: Ending<never>): void;
}

/** Tells rows apart by their database, table and key. */
export class RowSet {
  private readonly keys = new Map<object, Set<string>>();

  constructor(rows: readonly TableRow[] = []) {
    for (const row of rows) this.add(row.table, row);
  }

  /** False if it had the row already. A row without a key is always new. */
  add(table: Table, row: Row): boolean {
    const keys = cached(this.keys, table.database, () => new Set<string>());
    return row.key === undefined || keys.size < keys.add(`${table.name}\n${JSON.stringify(row.key)}`).size;
  }
}

/** Runs claims and then the searches for dependents. Returns the rows that matched but must stay. */
export async function runSearches<S extends { kind: SearchKind; table: Table; search: Search }>(
  searches: readonly S[],
  searcher: Searcher<S>,
): Promise<TableRows[]> {
  const known = new RowSet(searcher.rows());

  const spared: TableRows[] = [];
  for (const pending of searches.toSorted((a, b) => Number(b.kind === 'claim') - Number(a.kind === 'claim'))) {
    const { table } = pending;
    const own = searcher.rows().filter((row) => row.table.database === table.database && row.table.name === table.name);
    const ending = await searcher.budget.wait(() => pending.search.run(own, searcher.context));
    if (ending === undefined || 'error' in ending) {
      searcher.failed(pending, ending);
      continue;
    }
    const taken = new RowSet(pending.kind === 'claim' ? searcher.taken?.() : []);
    // Findings come children first, and a ledger is oldest first.
    for (const found of ending.value.owned.toReversed()) {
      const rows = found.rows.filter((row) => taken.add(found.table, row) && known.add(found.table, row)).reverse();
      if (rows.length > 0) searcher.found({ table: found.table, rows }, pending);
    }
    spared.push(...ending.value.spared);
  }
  return spared
    .map(({ table, rows }) => ({ table, rows: rows.filter((row) => known.add(table, row)) }))
    .filter(({ rows }) => rows.length > 0);
}

export function describeSpared(spared: readonly TableRows[], owner: string): string {
  const count = spared.reduce((sum, { rows }) => sum + rows.length, 0);
  const lines = spared.map(({ table, rows }) => {
    const more = rows.length > 20 ? ` and ${rows.length - 20} more` : '';
    const keys = rows.slice(0, 20).map((row) => showKey(row.key));
    return `  ${table.name} ${keys.join('; ')}${more}`;
  });
  return [
    `${plural(count, 'row')} matched a claim or pointed at a record of ${owner}, but may have existed before it, and stayed:`,
    ...lines,
    'If the test changed such a row, have it change the row back in factory.$defer(...), or give the suite a private database (fixturesmith/database).',
  ].join('\n');
}
