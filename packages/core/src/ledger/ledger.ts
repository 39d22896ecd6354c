import { digest, isThenable, type MaybePromise, unlessThrown } from '../base/index.ts';
import type { Heading, Host, Journal, SearchKind, Ticket } from '../contracts/host.ts';
import { copies, isCopy, type Row, type Search, type Table, type Tracker, type Watch } from '../contracts/table.ts';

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

/** A search that cleanup is going to run. */
export interface Pending extends Ticket {
  readonly kind: SearchKind;
  readonly table: Table;
  readonly factory: string;
  readonly search: Search;
}

type Identity = MaybePromise<string | undefined>;

/** The ledgers of this process that hold rows now. */
const holding = new Set<Ledger>();

let scopes = 0;
let lastIdentity: readonly [string, string] = ['', digest('')];

/** What the journal calls a database. Only this hash is stored, because an identity may hold a credential. */
export function placeOf(identity: string): string {
  if (lastIdentity[0] !== identity) lastIdentity = [identity, digest(identity)];
  return lastIdentity[1];
}

/** What a scope has to undo: the rows that it owns, in the order they were made, and more. The journal gets a copy. */
export class Ledger {
  readonly host: Host;
  readonly watches: readonly Watch[];
  rows: Held[] = [];
  searches: Pending[] = [];
  readonly deferred: (() => unknown)[] = [];
  /** The calls that may still write, with their titles. */
  readonly inFlight: Map<Promise<unknown>, string> = new Map();
  /** Set when cleanup has taken stock. Not even a hook may write after that. */
  isSealed = false;
  /** Whether the rows are left for inspection. */
  isKept = false;
  /** Whether a row may be listed twice, as an adopted one can. */
  mayRepeat = false;
  /** Called after each write. Once cleanup has begun, it deletes the rows that came too late for that. */
  afterWrite: () => void = () => {};
  /** Set by `$keep`: nothing is held or journalled any more. */
  isAbandoned = false;
  /** Set when the test may still be running, so that the application can add rows after cleanup has searched. */
  private lateTables: Set<Table> | undefined;
  private readonly scope = ++scopes;

  constructor(host: Host, watches: readonly Watch[]) {
    this.host = host;
    this.watches = watches;
  }

  /** Whether cleanup has nothing to do. */
  get isIdle(): boolean {
    return (
      this.rows.length + this.searches.length + this.inFlight.size + this.deferred.length + this.watches.length === 0
    );
  }

  /** The identity of a table's database, if anything needs it. */
  identify({ database }: Table): Identity {
    return this.host.journal || copies.size > 0 ? database.identify(this.host.context()) : undefined;
  }

  /** What one insert reports its rows to. They are also added to `tracked`, and stay `writing` until the caller says. */
  trackerFor(table: () => Table, factory: string, identity: string | undefined, tracked: Held[]): Tracker {
    return {
      isInCopy: isCopy(identity),
      track: (rows) => {
        for (const row of rows as Held[]) if (row.state === undefined) tracked.push(row);
        this.hold(table(), factory, rows, 'writing', identity);
      },
      untrack: (rows) => this.release(rows),
    };
  }

  /** Without the `identity` of their database, the rows are not journalled. */
  hold(table: Table, factory: string, rows: readonly Row[], state: Held['state'], identity: Identity): Held[] {
    const held = rows as Held[];
    const stale = held.filter((row) => row.line !== undefined).map(({ line }) => ({ line }));
    for (const row of held) {
      if (row.state !== undefined && row.state !== 'released') continue;
      row.table = table;
      row.factory = factory;
      row.state = this.isAbandoned ? 'released' : state;
      if (!this.isAbandoned) this.rows.push(row);
    }
    if (!this.isAbandoned) holding.add(this);
    this.record(table, factory, identity, (journal, heading) => {
      const live = held.filter((row) => row.key !== undefined && row.state !== 'released');
      if (live.length > 0) journal.addRows(heading, live);
      // The new line is written first, so that there is no moment without either.
      if (stale.length > 0) journal.drop(stale);
    });
    return held;
  }

  /** For rows that the application wrote. If their database cannot be identified, they only cannot be swept. */
  holdFound(table: Table, factory: string, rows: readonly Row[]): Held[] {
    const identity = unlessThrown(() => this.identify(table));
    return this.hold(table, factory, rows, 'stored', identity);
  }

  expect(kind: SearchKind, table: Table, factory: string, search: Search, identity: string | undefined): void {
    if (this.isAbandoned) return;
    const pending: Pending = { kind, table, factory, search };
    this.searches.push(pending);
    const { saved } = search;
    if (saved === undefined) return;
    this.record(table, factory, identity, (journal, heading) => journal.addSearch(heading, kind, saved, pending));
  }

  /** For rows that are deleted, or that turn out not to be ours. */
  release(rows: readonly Row[]): void {
    for (const row of rows as Held[]) row.state = 'released';
    const late = this.lateTables;
    this.host.journal?.drop(late ? (rows as Held[]).filter((row) => !late.has(row.table)) : (rows as Held[]));
  }

  /** Leaves the searches, and the rows that they start from, in the journal: the next run looks again. */
  interrupt(): void {
    this.lateTables = new Set(this.searches.flatMap(({ kind, table }) => (kind === 'dependents' ? [table] : [])));
  }

  /** Forgets the searches. Those that are `unfinished` stay in the journal, for the next run. */
  finishSearches(unfinished: readonly Pending[]): void {
    if (!this.lateTables) this.host.journal?.drop(this.searches.filter((pending) => !unfinished.includes(pending)));
    this.searches = [];
  }

  /** Leaves every row for inspection, and for a later run to sweep. */
  keep(): void {
    const rows = this.rows.filter((row) => row.state === 'stored' || row.state === 'writing');
    for (const row of rows) row.state = 'kept';
    this.host.journal?.keep([...rows, ...this.searches]);
    this.searches = [];
  }

  /** The stored rows that are this scope's to delete. It no longer lists them, nor has a share in watched ones. */
  takeStored(): Held[] {
    for (const row of this.rows) row.owners?.delete(this);
    const stored = this.rows.filter((row) => row.state === 'stored' && !row.owners?.size);
    this.rows = this.rows.filter((row) => row.state === 'writing');
    holding.delete(this);
    return stored;
  }

  /** What the other open scopes of this process made or adopted. */
  rowsOfOthers(): Held[] {
    const rows = [...holding].flatMap((other) => (other === this ? [] : other.rows));
    return rows.filter((row) => !row.owners && row.state !== 'released');
  }

  abandon(): void {
    holding.delete(this);
    this.isAbandoned = true;
    this.lateTables = undefined;
    this.release(this.rows);
    this.finishSearches([]);
    this.rows = [];
  }

  private record(table: Table, factory: string, identity: Identity, write: (to: Journal, as: Heading) => void): void {
    const { journal } = this.host;
    const retry = (known: string | undefined) => this.record(table, factory, known, write);
    if (isThenable(identity)) identity.then(retry, () => {});
    else if (journal && !this.isAbandoned && identity !== undefined && !isCopy(identity)) {
      write(journal, { place: placeOf(identity), table: table.name, factory, scope: this.scope });
    }
  }
}
