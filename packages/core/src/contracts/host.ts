import type { CallSite, Json } from '../base/index.ts';
import type { Row, Table } from './table.ts';

/** Something that a journal can hold. The journal notes its place there in `line`. */
export interface Ticket {
  line?: number;
}

/** Whose rows they are, and where. */
export interface Heading {
  /** A hash of the database's identity. */
  readonly place: string;
  readonly table: string;
  readonly factory: string;
  /** Tells the scopes of one process apart. */
  readonly scope: number;
}

/** The ledger's copy on disk. No method throws: a journal that cannot be written says so once and does nothing. */
export interface Journal {
  addRows(heading: Heading, rows: readonly (Row & Ticket)[]): void;
  addSearch(heading: Heading, kind: SearchKind, saved: Json, ticket: Ticket): void;
  drop(tickets: readonly Ticket[]): void;
  /** Marks rows that are left for inspection. */
  keep(tickets: readonly Ticket[]): void;
}

export type SearchKind = 'claim' | 'dependents';

/** How one stored record came to be. The failure report and the profile are made from these. */
export interface Origin {
  readonly factory: string;
  readonly traits: readonly string[];
  readonly role: 'asked' | 'parent' | 'child' | 'embedded' | 'adopted';
  /** The record that it was made for, and the field that holds it there. */
  readonly owner?: Origin;
  readonly field?: string;
  row?: Row;
  /** Its share of the time that its batch took to store. */
  ms: number;
}

/** One `create`, `createMany`, `draft`, `adopt` or `claim`, as the failure report and the profile show it. */
export interface LoggedCall {
  /** As the user wrote it: `user.createMany(3)`. */
  readonly title: string;
  readonly factory: string;
  readonly site: CallSite;
  /** Whether a hook made it, so that its time is already part of another call. */
  readonly isNested: boolean;
  /** Whether the user has yet to await it. */
  isIgnored: boolean;
  readonly origins: Origin[];
  ms: number;
}

/** Sees where a scope's time goes. It adds no error of its own. */
export interface Profiler {
  /** Runs the work of one call. */
  time<T>(call: LoggedCall, run: () => Promise<T>): Promise<T>;
  /** Cleanup begins. Returns what to call when it has ended. */
  closing(): () => void;
}

/** What a scope needs from its surroundings. */
export interface Host {
  /** The test's titles, for messages. */
  readonly label: string;
  readonly level: 'test' | 'suite';
  readonly journal?: Journal;
  /** faker's reference date. */
  readonly day: number;
  /** Whether records are left for inspection whatever the outcome. */
  readonly keepsAll: boolean;
  /** The sweep that began when the scope opened, if there was anything to sweep. It never rejects. */
  readonly ready?: Promise<void>;
  readonly profiler?: Profiler;
  /** Set for a scope that only builds, because nothing would close it: why it refuses to write, and the fix. */
  readonly refusal?: string;
  seed(): number;
  nextSeq(): number;
  context(): unknown;
  /** Lets the sweep finish before the first write to a table. It never rejects. */
  beforeWrite?(table: Table): Promise<void> | undefined;
  /** Shows a create or a cleanup in the runner's trace. */
  step?<T>(title: string, run: () => Promise<T>, stack: () => string): Promise<T>;
}
