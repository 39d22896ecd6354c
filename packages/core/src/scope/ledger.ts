import type { Heading, Journal, SearchKind, Ticket } from '../contracts/host.ts';
import type { Row, Search, Table } from '../contracts/table.ts';
import { digest } from '../hash.ts';
import { isThenable } from '../objects.ts';

/** A row that a scope owns. */
export interface Held extends Row, Ticket {
  table: Table;
  factory: string;
  /** A row is `writing` until its insert has ended: deleting it earlier could come before the write. */
  state: 'writing' | 'stored' | 'kept' | 'released';
  beforeDelete: readonly (() => unknown)[] | undefined;
  /** The scopes that could own a watched row. The last of them to end deletes it. */
  owners: Set<Ledger> | undefined;
}

export interface Pending extends Ticket {
  readonly kind: SearchKind;
  readonly table: Table;
  readonly factory: string;
  readonly search: Search;
}

let scopes = 0;
let lastIdentity: readonly [string, string] = ['', digest('')];

/** What the journal calls a database. Only this hash is stored, because an identity may hold a credential. */
export function placeOf(identity: string): string {
  if (lastIdentity[0] !== identity) lastIdentity = [identity, digest(identity)];
  return lastIdentity[1];
}

/** A scope's list of the rows that it owns, in the order they were made. Every change is copied to the journal. */
export class Ledger {
  rows: Held[] = [];
  searches: Pending[] = [];
  /** Set by `$keep`: nothing is held or journalled any more. */
  isAbandoned = false;
  private readonly journal: Journal | undefined;
  private readonly context: () => unknown;
  private readonly scope = ++scopes;

  constructor(journal: Journal | undefined, context: () => unknown) {
    this.journal = journal;
    this.context = context;
  }

  /** `identity` is the database's, if the caller has it at hand. */
  hold(table: Table, factory: string, rows: readonly Row[], state: Held['state'], identity?: string | null): Held[] {
    const held = rows as Held[];
    const known = held.filter((row) => row.line !== undefined);
    const stale = known.map(({ line }) => ({ line }));
    for (const row of held) {
      if (row.state !== undefined && row.state !== 'released') continue;
      row.table = table;
      row.factory = factory;
      row.state = this.isAbandoned ? 'released' : state;
      if (!this.isAbandoned) this.rows.push(row);
    }
    this.record(table, factory, identity, (heading) => {
      const live = held.filter((row) => row.key !== undefined && row.state !== 'released');
      if (live.length > 0) this.journal?.addRows(heading, live);
      // The new line is written first, so that there is no moment without either.
      if (stale.length > 0) this.journal?.drop(stale);
    });
    return held;
  }

  expect(kind: SearchKind, table: Table, factory: string, search: Search): void {
    if (this.isAbandoned) return;
    const pending: Pending = { kind, table, factory, search };
    this.searches.push(pending);
    const { saved } = search;
    if (saved === undefined) return;
    this.record(table, factory, undefined, (heading) => {
      if (this.searches.includes(pending)) this.journal?.addSearch(heading, kind, saved, pending);
    });
  }

  /** For rows that are deleted, or that turn out not to be ours. */
  release(rows: readonly Row[]): void {
    for (const row of rows as Held[]) row.state = 'released';
    this.journal?.drop(rows as Held[]);
  }

  finish(searches: readonly Pending[]): void {
    this.searches = this.searches.filter((pending) => !searches.includes(pending));
    this.journal?.drop(searches);
  }

  /** Leaves every row for inspection, and for a later run to sweep. */
  keep(): void {
    const rows = this.rows.filter((row) => row.state === 'stored' || row.state === 'writing');
    for (const row of rows) row.state = 'kept';
    this.journal?.keep([...rows, ...this.searches]);
    this.searches = [];
  }

  abandon(): void {
    this.isAbandoned = true;
    this.release(this.rows);
    this.finish(this.searches);
    this.rows = [];
  }

  private record(
    table: Table,
    factory: string,
    known: string | null | undefined,
    write: (heading: Heading) => void,
  ): void {
    if (this.journal === undefined || this.isAbandoned || known === null) return;
    const withIdentity = (identity: string | undefined) => {
      if (identity !== undefined) write({ place: placeOf(identity), table: table.name, factory, scope: this.scope });
    };
    try {
      const identity = known ?? table.database.identify(this.context());
      if (isThenable(identity)) identity.then(withIdentity as never, () => {});
      else withIdentity(identity);
    } catch {
      // The rows are in the ledger either way; without an identity they only cannot be swept.
    }
  }
}
