/**
 * Rows have no version here. What the server does know is whether a table was truncated or altered, and so whether its
 * counter can have given a key twice.
 */

import { StaleCatalogue } from '../../catalogue/catalogue.ts';
import type { RawTable, Shape } from '../../catalogue/shape.ts';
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
  /** The second in which its table was last made or altered, or 0. */
  readonly altered: number;
}

const DATABASE = "crc32(coalesce(database(), ''))";

const tablesIn = (schema: string) => `information_schema.tables where table_schema = ${literal(schema)}`;

const alteredSql = ({ schema, name }: RawTable) =>
  `ifnull((select unix_timestamp(create_time) from ${tablesIn(schema)} and table_name = ${literal(name)} limit 1), 0)`;

export function trailSql(shape: Shape, alias: string): string {
  const parts = [hashOf(alias, shape.raw.columns), (shape.raw as MysqlTable).eraSql, 'unix_timestamp()', DATABASE];
  return asText(`concat_ws(' ', ${parts.join(', ')}, ${alteredSql(shape.raw)})`);
}

export function readTrail(trail: string): Trail {
  const [hash = '', era = '', time, database = '', altered] = trail.split(' ');
  return { hash, era, time: Number(time), database, altered: Number(altered) };
}

/** The checksum that the table's catalogue was read under. */
export const databaseOf = (shape: Shape): string => shape.raw.revision.split('.')[0] as string;

export async function trace(session: Session, shape: Shape, cases: readonly Case[]): Promise<Fate[]> {
  const { eraSql, datesTruncate, schema, siblings } = shape.raw as MysqlTable;
  const items = [asText(eraSql), alteredSql(shape.raw), asText(DATABASE)];
  if (cases.some(({ found }) => !found)) items.push(`(select sum(crc32(table_name)) from ${tablesIn(schema)})`);
  const [[era, altered, database, names = siblings] = []] = await session.ask<[string, number, string, number?]>(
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
    // A table that was renamed may have left its name to a new one.
    if (names !== siblings && (era !== then.era || altered !== then.altered)) throw new StaleCatalogue(shape.name);
    // OPTIMIZE TABLE and some kinds of ALTER TABLE start an era too, and keep the rows.
    if (altered !== then.altered) return { is: 'unknown', isDoubtful: true };
    if (era && then.era && era !== then.era) return { is: 'emptied' };
    // A change in the very second of the last one leaves no sign.
    const isSettled = then.altered > 0 && then.altered < then.time;
    if (datesTruncate === undefined) return { is: 'unknown', isReserved: isSettled && Boolean(era && then.era) };
    // MyISAM counts anew within each value of a key's other columns.
    const isWhole = datesTruncate && isSettled;
    return { is: 'unknown', isDoubtful: !isWhole, isReserved: isWhole && shape.key.length === 1 };
  });
}
