/** The tables, keys and foreign keys of the connection's database, and of the databases that point into it. */

import { cached, clock } from '@fixturesmith/core';
import type { Column, RawTable, Shape } from '../../catalogue/shape.ts';
import type { Session } from '../dialect.ts';
import type { Flavour } from './flavour.ts';
import { array, asText, hashColumn, literal, type MysqlColumn, NOW, qualified } from './syntax.ts';

/** A table with the SQL that tells whether it is still the same. */
export interface MysqlTable extends RawTable {
  /** Gives `revision`, which all tables share, for as long as no foreign key has come or gone. */
  readonly revisionSql: string;
  /** Gives InnoDB's number for the table, which `TRUNCATE` changes, or an empty text. */
  readonly eraSql: string;
  /** Whether `TRUNCATE` sets the time at which it was made. `undefined` for InnoDB, where it never does. */
  readonly datesTruncate: boolean | undefined;
  /** A checksum of the names of its database's tables and views. */
  readonly siblings: number;
  /** Of its columns. */
  readonly checksum: number;
  /** By `clock.now`, when the second in which it was last made or altered is over. */
  readonly settlesAt: number;
}

const FAMILIES: readonly [RegExp, Column['family']][] = [
  [/^(\w*int(eger)?\b(?<!point)|decimal|float|double|bit|year)/, 'number'],
  [/^(\w*binary|\w*blob|geo|\w*point|\w*linestring|\w*polygon|vector)/, 'bytes'],
  [/^(\w*char|\w*text|uuid)/, 'text'],
  [/^(date|timestamp)/, 'time'],
];

/** As InnoDB writes a name. Letters beyond ASCII have a table of their own, so such a name gives nothing. */
function inInnodb(name: string, { foldsCase }: Flavour): string | undefined {
  if (/[^ -~]/.test(name)) return undefined;
  return (foldsCase ? name.toLowerCase() : name).replace(/\W/g, (one) => `@00${one.charCodeAt(0).toString(16)}`);
}

function revisionSql(schemas: readonly string[], flavour: Flavour): string {
  const inner = schemas.map((schema) => inInnodb(schema, flavour));
  const [item, from] =
    // MariaDB opens every table to list their constraints, but InnoDB has them at hand.
    flavour.isMariadb && flavour.seesInnodb && !inner.includes(undefined)
      ? [
          'id, for_name, ref_name, type',
          `innodb_sys_foreign where substring_index(ref_name, '/', 1) in ('${inner.join("', '")}')`,
        ]
      : [
          'constraint_name, table_name, referenced_table_name, delete_rule',
          `referential_constraints where constraint_schema in (${schemas.map(literal)})`,
        ];
  return `(select concat(crc32(coalesce(database(), '')), '.', coalesce(sum(crc32(concat(${item}))), 0)) from information_schema.${from})`;
}

function eraSql(schema: string, table: string, flavour: Flavour): string {
  const names = [schema, table].map((name) => inInnodb(name, flavour));
  if (!flavour.seesInnodb || names.includes(undefined)) return "''";
  const tables = flavour.isMariadb ? 'innodb_sys_tables' : 'innodb_tables';
  // Each partition has a number of its own, and its name after a `#`.
  return `coalesce((select max(table_id) from information_schema.${tables} where binary substring_index(name, '#', 1) = '${names.join('/')}'), '')`;
}

const CHECKSUM = "crc32(concat_ws(' ', binary column_name, binary column_type, binary column_key, binary extra))";

export const hasSameLinks = ({ raw }: Shape): string => `${(raw as MysqlTable).revisionSql} = '${raw.revision}'`;

/** A table that is made again can have the same foreign keys, and another key. */
export function isCurrent(shape: Shape, others: readonly Shape[] = []): string {
  const bySchema = new Map<string, MysqlTable[]>();
  for (const { raw } of new Set([shape, ...others])) cached(bySchema, raw.schema, () => []).push(raw as MysqlTable);
  const tests = [...bySchema].map(
    ([schema, tables]) => `(select sum(${CHECKSUM}) from information_schema.columns
      where table_schema = ${literal(schema)} and table_name in (${tables.map(({ name }) => literal(name))}))
      = ${tables.reduce((sum, { checksum }) => sum + checksum, 0)}`,
  );
  return [hasSameLinks(shape), ...tests].join(' and ');
}

type Text = string | null;

/** One row a fact, since MariaDB is slow to join these views. */
async function readSchema(
  session: Session,
  schema: string,
  flavour: Flavour,
): Promise<Omit<MysqlTable, 'revision' | 'isVisible' | 'revisionSql' | 'eraSql'>[]> {
  const ask = async <T extends unknown[]>(items: string, view: string, key: string, more = '') => {
    const statement = `select ${asText(array([items]))} as v from information_schema.${view} where ${key} = ${literal(schema)} ${more}`;
    const byTable = new Map<string, T[]>();
    for (const [table, ...rest] of await session.ask<[string, ...T]>(statement))
      cached(byTable, table, () => []).push(rest);
    return (table: string) => byTable.get(table) ?? [];
  };
  const names = await session.ask<[name: string, age: number | null, engine: Text, type: string, checksum: number]>(
    `select ${asText(array([`table_name, ${NOW} - 1000 * unix_timestamp(create_time), engine, table_type, crc32(table_name)`]))} as v from information_schema.tables
    where table_schema = ${literal(schema)}`,
  );
  const readAt = clock.now();
  const columnsOf = await ask<
    [name: string, type: string, nullable: string, initial: Text, extra: string, rights: string, checksum: number]
  >(
    `table_name, column_name, ${asText('column_type')}, is_nullable, ${asText('column_default')}, extra, privileges, ${CHECKSUM}`,
    ...(['columns', 'table_schema', 'order by ordinal_position'] as const),
  );
  const uniquesOf = await ask<[index: string, column: Text]>(
    'table_name, index_name, column_name',
    ...(['statistics', 'table_schema', 'and non_unique = 0 order by seq_in_index'] as const),
  );
  const linksOf = await ask<[name: string, column: string, schema: string, table: string, reference: string]>(
    'table_name, constraint_name, column_name, referenced_table_schema, referenced_table_name, referenced_column_name',
    ...([
      'key_column_usage',
      'table_schema',
      'and referenced_table_name is not null order by ordinal_position',
    ] as const),
  );
  const rulesOf = await ask<[name: string, rule: string]>(
    'table_name, constraint_name, delete_rule',
    'referential_constraints',
    'constraint_schema',
  );
  const triggersOf = await ask(
    'event_object_table',
    'triggers',
    'trigger_schema',
    "and event_manipulation = 'INSERT' and action_timing = 'BEFORE'",
  );

  const siblings = names.reduce((sum, row) => sum + row[4], 0);
  const tables = names.filter((row) => /^(BASE TABLE|SYSTEM VERSIONED)$/.test(row[3]));
  return tables.map(([name, age, engine]) => {
    const columns = columnsOf(name).map(([own, type, nullable, initial, extra]): MysqlColumn => {
      const family = FAMILIES.find(([pattern]) => pattern.test(type))?.[1] ?? 'other';
      const counts = extra.includes('auto_increment');
      return {
        name: own,
        type,
        family,
        notNull: nullable === 'NO',
        default: initial === 'NULL' ? null : initial,
        counts,
        isVirtual: extra.includes('VIRTUAL'),
        isRenewed: /on update/i.test(extra),
      };
    });
    const uniques = groups(uniquesOf(name)).filter(([, rows]) =>
      rows.every(([, one]) => columns.some((column) => column.name === one)),
    );
    const keys = new Map(uniques.map(([index, rows]) => [index, rows.map(([, column]) => column as string)]));
    return {
      id: qualified({ schema, name }),
      schema,
      name,
      veil: columnsOf(name).every((row) => row[5].includes('select')) ? null : 'privilege',
      datesTruncate: engine === 'InnoDB' ? undefined : flavour.isMariadb && /^(MyISAM|Aria)$/.test(engine ?? ''),
      siblings,
      settlesAt: readAt + 1030 - Math.max(0, age ?? Infinity),
      checksum: columnsOf(name).reduce((sum, row) => sum + row[6], 0),
      rewritesRows: triggersOf(name).length > 0,
      address: [hashColumn(columns)],
      columns,
      primaryKey: keys.get('PRIMARY') ?? [],
      uniques: [...keys.values()],
      foreignKeys: groups(linksOf(name)).map(([own, rows]) => ({
        name: own,
        columns: rows.map((row) => row[1]),
        target: qualified({ schema: rows[0]?.[2] as string, name: rows[0]?.[3] as string }),
        references: rows.map((row) => row[4]),
        // A rule that the account may not read is taken for the one that reaches furthest.
        onDelete: rulesOf(name).find((rule) => rule[0] === own)?.[1] ?? 'CASCADE',
      })),
    };
  });
}

function groups<T extends readonly [string, ...unknown[]]>(rows: readonly T[]): [string, T[]][] {
  const found = new Map<string, T[]>();
  for (const row of rows) cached(found, row[0], () => []).push(row);
  return [...found];
}

export async function readTables(session: Session, flavour: Flavour): Promise<MysqlTable[]> {
  const [[current] = []] = await session.ask<[Text]>(`select ${asText(array([asText('database()')]))} as v`);
  if (!current) return [];
  const crossings = await session.ask<[from: string, to: string]>(
    `select distinct ${asText(array(['table_schema, referenced_table_schema']))} as v
    from information_schema.key_column_usage where referenced_table_schema <> table_schema`,
  );
  const schemas = new Set([current]);
  for (const schema of schemas) for (const [from, to] of crossings) if (to === schema) schemas.add(from);
  // Before the tables, so that a migration in between makes the catalogue look old.
  const sql = revisionSql([...schemas], flavour);
  const [revision = ''] = await session.ask<string>(`select ${asText(`json_quote(${asText(sql)})`)} as v`);
  const tables: MysqlTable[] = [];
  for (const schema of schemas) {
    for (const table of await readSchema(session, schema, flavour)) {
      const era = eraSql(schema, table.name, flavour);
      tables.push({ ...table, isVisible: schema === current, revision, revisionSql: sql, eraSql: era });
    }
  }
  return tables;
}
