import type { CallSite } from '../base/call-site.ts';
import type { Row } from './table.ts';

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

/** One `create`, `createMany`, `draft` or `adopt`. */
export interface Act {
  /** As the user wrote it: `user.createMany(3)`. */
  readonly title: string;
  readonly factory: string;
  readonly site: CallSite;
  /** Whether a hook made it, so that its time is already part of another act. */
  readonly isNested: boolean;
  /** Whether the user has yet to await it. */
  isIgnored?: boolean;
  readonly origins: Origin[];
  ms: number;
}
