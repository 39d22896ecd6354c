/** The columns and constraints of every table and updatable view of a MySQL or MariaDB database, in one statement. */

import { cached } from '@fixturesmith/core';
import type { CheckFacts, ColumnFacts, ReadRows, TableFacts } from '../../rules/facts.ts';
import { withJsonTexts } from '../../rules/json-texts.ts';
import { columnsIn, textOf } from '../../rules/tokens.ts';
import { standard, unescaped } from './columns-spelling.ts';
import { fillingOf } from './columns-types.ts';

// One row a fact: MariaDB cuts an aggregate short, and is slow to join these views. Prisma 6 takes a text in a
// binary collation for bytes.
const facts = (part: string, table: string, items: string, from: string) =>
  `select convert(json_array('${part}', ${table}, ${items}) using utf8mb4) collate utf8mb4_general_ci as v
  from information_schema.${from}`;
const HERE = 'table_schema = database()';

// Only the server that a comment names, from that version on, runs what is in it.
const STATEMENT = [
  facts(
    'table',
    'table_name',
    'table_schema, @@lower_case_table_names, version()',
    `tables where ${HERE} and table_type <> 'SEQUENCE'`,
  ),
  facts(
    'column',
    'table_name',
    `ordinal_position, column_name, convert(column_type using utf8mb4), is_nullable, convert(column_default using utf8mb4),
      extra, convert(generation_expression using utf8mb4)`,
    `columns where ${HERE}`,
  ),
  facts(
    'unique',
    'table_name',
    'seq_in_index, index_name, column_name, sub_part /*!80013 , convert(expression using utf8mb4) */',
    `statistics where ${HERE} and non_unique = 0`,
  ),
  facts(
    'link',
    'table_name',
    'ordinal_position, constraint_name, column_name, referenced_table_schema, referenced_table_name, referenced_column_name',
    `key_column_usage where ${HERE} and referenced_table_name is not null`,
  ),
  facts(
    'partition',
    'table_name',
    'partition_ordinal_position, partition_method, partition_expression, partition_description',
    `partitions where ${HERE} and partition_description is not null`,
  ),
  facts(
    'trigger',
    'event_object_table',
    'convert(action_statement using utf8mb4)',
    "triggers where trigger_schema = database() and event_manipulation = 'INSERT'",
  ),
  facts('view', 'table_name', 'is_updatable, view_definition', `views where ${HERE}`),
]
  .join(' union all ')
  .concat(
    ` /*M!100222 union all ${facts('check', 'table_name', 'constraint_name, check_clause', 'check_constraints where constraint_schema = database()')} */`,
    ` /*!80016 union all ${facts(
      'check',
      'table_name',
      'constraint_name, convert(check_clause using utf8mb4)',
      `check_constraints join information_schema.table_constraints using (constraint_schema, constraint_name)
        where constraint_schema = database() and constraint_type = 'CHECK' and enforced = 'YES'`,
    )} */`,
    ` /*!80013 union all ${facts('indexed', 'table_name', 'convert(expression using utf8mb4)', `statistics where ${HERE} and expression is not null`)} */`,
  );

type Text = string | null;

/** The facts of one table. Those that have an order begin with their place in it. */
interface Parts {
  table?: [schema: string, foldsCase: number, version: string][];
  column?: [number, name: string, type: string, isNullable: string, initial: Text, extra: string, generated: Text][];
  unique?: [number, name: string, column: Text, prefix: number | null, expression?: Text][];
  link?: [number, name: string, column: string, schema: string, table: string, reference: string][];
  partition?: [number, method: string, expression: string, bound: string][];
  trigger?: [code: Text][];
  view?: [isUpdatable: string, query: string][];
  indexed?: [sql: string][];
  check?: [name: string, sql: string][];
}

function inOrder<T extends readonly [number, ...unknown[]]>(rows: readonly T[] = []): T[] {
  return rows.toSorted((a, b) => a[0] - b[0]);
}

function byName<T extends readonly [number, string, ...unknown[]]>(rows: readonly T[] | undefined): [string, T[]][] {
  const groups = new Map<string, T[]>();
  for (const row of inOrder(rows)) cached(groups, row[1], () => []).push(row);
  return [...groups];
}

function boundsOf(partitions: Parts['partition']): CheckFacts[] {
  const all = inOrder(partitions);
  const [, method = '', key = '', last = ''] = all.at(-1) ?? [];
  if (all.length === 0 || /MAXVALUE|DEFAULT/.test(last) || /`\s*,/.test(key)) return [];
  const sql = method.startsWith('LIST') ? `${key} in (${all.map((row) => row[3])})` : `${key} < ${last}`;
  return [{ name: 'the bounds of its partitions', anyOf: [standard(sql)] }];
}

function tableOf(name: string, parts: Parts): TableFacts[] {
  const [schema, foldsCase, version] = parts.table?.[0] ?? [];
  const [isUpdatable, query] = parts.view?.[0] ?? [];
  if (schema === undefined || isUpdatable === 'NO') return [];
  const isMariadb = /mariadb/i.test(version ?? '');
  const spelt = (sql: string) => standard(isMariadb ? sql : unescaped(sql));
  const checks = (parts.check ?? []).map(([own, sql]) => ({ name: own, anyOf: [spelt(sql)] }));

  const columns = inOrder(parts.column).map(([, own, declared, nullable, initial, extra, generated]): ColumnFacts => {
    // MariaDB's JSON is a text with this check.
    const isJson =
      declared === 'longtext' && checks.some(({ anyOf }) => anyOf[0] === standard(`json_valid(\`${own}\`)`));
    const type = isJson ? 'json' : declared;
    // MySQL gives a constant as it is, where MariaDB gives SQL.
    const isSql = isMariadb || /DEFAULT_GENERATED/.test(extra) || /^current_timestamp/i.test(initial ?? '');
    const sql = generated || (initial === 'NULL' && isMariadb ? null : initial);
    const prefixes = parts.unique?.flatMap((row) => (row[2] === own && row[3] ? [Number(row[3])] : [])) ?? [];
    return {
      name: own,
      type,
      filling: fillingOf(type, prefixes[0]),
      isNullable: nullable === 'YES',
      default: sql === null ? undefined : isSql || generated ? spelt(sql) : textOf([{ kind: 'string', text: sql }]),
      isSerial: /auto_increment/.test(extra),
      isGenerated: Boolean(generated),
    };
  });
  const all = columns.map((column) => column.name);
  const uniques = byName(parts.unique).map(([own, rows]) => ({
    name: own,
    columns: rows.flatMap(([, , column, , expression]) => column ?? columnsIn(spelt(expression ?? ''), all)),
    expressions: rows.flatMap((row) => (row[4] ? spelt(row[4]) : [])),
  }));
  const foreignKeys = byName(parts.link).map(([own, rows]) => ({
    name: own,
    columns: rows.map((row) => row[2]),
    schema: rows[0]?.[3] as string,
    table: rows[0]?.[4] as string,
    references: rows.map((row) => row[5]),
    isDeferrable: false,
  }));
  return [
    {
      schema,
      name,
      isVisible: true,
      foldsCase: Number(foldsCase) > 0,
      columns: withJsonTexts(columns, checks, parts.indexed?.flat().map(spelt) ?? []),
      primaryKey: uniques.find((unique) => unique.name === 'PRIMARY')?.columns ?? [],
      uniques,
      foreignKeys,
      checks: [...checks, ...boundsOf(parts.partition)],
      hasInsertTrigger: parts.trigger !== undefined,
      triggers: parts.trigger?.map(([code]) => code ?? '') ?? [],
      query: query && standard(query),
    },
  ];
}

export async function readMysqlColumns(read: ReadRows): Promise<TableFacts[]> {
  const tables = new Map<string, Record<string, unknown[]>>();
  for (const [part, table, ...items] of await read<[string, string, ...unknown[]]>(STATEMENT)) {
    const parts = cached(tables, table, (): Record<string, unknown[]> => ({}));
    parts[part] ??= [];
    parts[part].push(items);
  }
  return [...tables].flatMap(([name, parts]) => tableOf(name, parts));
}
