/** Where PostgreSQL put a version of a row. No two versions, of any rows, have the same. */

import type { Shape } from '../../catalogue/shape.ts';

export interface Trail {
  /** The table's or the partition's number. */
  readonly table: string;
  /** Holds the database's number too. `TRUNCATE` and every rewrite give a table a new file. */
  readonly file: string;
  /** The transaction that wrote it. */
  readonly version: string;
  readonly address: string;
  /** No later than when it was seen, in epoch seconds by the server's clock. */
  readonly time: number;
  /** Whether an insert wrote this version. Only a vacuum frees such an address, whereas pruning frees others too. */
  readonly isInsert: boolean;
}

export function trailSql(shape: Shape, alias: string, isInsert: boolean): string {
  // An insert into a partitioned table cannot return `xmin`.
  const version = isInsert && shape.raw.isPartitioned ? 'txid_current() % 4294967296' : `${alias}.xmin`;
  const file = `pg_relation_filepath(${alias}.tableoid)`;
  return `concat_ws(' ',${alias}.tableoid,${file},${version},${alias}.ctid,date_part('epoch',now())${isInsert ? ',1' : ''})`;
}

export function readTrail(trail: string): Trail {
  const [table, file, version, address, time, flag] = trail.split(' ') as [string, string, string, string, ...string[]];
  return { table, file, version, address, time: Number(time), isInsert: flag !== undefined };
}

/** Transactions' numbers wrap around at 32 bits. */
export function isBefore(version: string, other: string): boolean {
  return ((Number(version) - Number(other)) | 0) < 0;
}
