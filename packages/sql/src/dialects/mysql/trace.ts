/**
 * Rows have no version here. What the server does know is whether a table was truncated or altered, and so whether its
 * counter can have given a key twice.
 */

import type { Shape } from '../../catalogue/shape.ts';
import type { Case, Fate, Session } from '../dialect.ts';
import type { MysqlTable } from './catalogue.ts';
import { array, asText, hashOf, literal } from './syntax.ts';

export interface Trail {
  /** Of the row's values. */
  readonly hash: string;
  readonly era: string;
  /** In whole seconds. */
  readonly time: number;
  /** A checksum of the name of the session's database, which a bare table name means. */
  readonly database: string;
}

const DATABASE = "crc32(coalesce(database(), ''))";

export function trailSql(shape: Shape, alias: string): string {
  const parts = [hashOf(alias, shape.raw.columns), (shape.raw as MysqlTable).eraSql, 'unix_timestamp()', DATABASE];
  return asText(`concat_ws(' ', ${parts.join(', ')})`);
}

export function readTrail(trail: string): Trail {
  const [hash = '', era = '', time, database = ''] = trail.split(' ');
  return { hash, era, time: Number(time), database };
}

/** The checksum that the table's catalogue was read under. */
export const databaseOf = (shape: Shape): string => shape.raw.revision.split('.')[0] as string;

export async function trace(session: Session, shape: Shape, cases: readonly Case[]): Promise<Fate[]> {
  const { schema, name, eraSql } = shape.raw as MysqlTable;
  const items = [
    asText(eraSql),
    `(select unix_timestamp(create_time) from information_schema.tables
      where table_schema = ${literal(schema)} and table_name = ${literal(name)} limit 1)`,
    asText(DATABASE),
  ];
  const [[era, altered, database] = []] = await session.ask<[string, number | null, string]>(
    `select ${asText(array(items))} as v`,
  );
  return cases.map(({ written }): Fate => {
    const then = readTrail(written.trail);
    if (then.database !== databaseOf(shape)) {
      const error = new Error(
        'the connection used another database when the row was written: undo the USE before the test ends',
      );
      throw then.database === database ? Object.assign(error, { name: 'StaleCatalogue' }) : error;
    }
    // ALTER TABLE and CREATE TABLE set this time, and TRUNCATE does not.
    if ((altered ?? 0) > then.time) return { is: 'unknown', isDoubtful: true };
    if (!era || !then.era) return { is: 'unknown' };
    if (era !== then.era) return { is: 'emptied' };
    // In the very second of the insert, an ALTER TABLE may have set the counter back.
    return { is: 'unknown', isReserved: (altered ?? Infinity) < then.time };
  });
}
