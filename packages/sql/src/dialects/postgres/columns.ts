/** The columns and constraints of every table and updatable view of a PostgreSQL database, in one statement. */

import type { CheckFacts, ColumnFacts, ForeignKeyFacts, ReadRows, TableFacts } from '../../rules/facts.ts';
import { withJsonTexts } from '../../rules/json-texts.ts';
import { columnsIn, listAt, literalIn, respelt, textOf, tokensOf } from '../../rules/tokens.ts';
import { type RawType, resolveType, type Typed } from './columns-types.ts';

const names = (table: string, numbers: string) => `array(
  select a.attname from unnest(${numbers}) with ordinality n(number, at)
  join pg_attribute a on a.attrelid = ${table} and a.attnum = n.number order by n.at)`;

const checks = (owner: string) => `array(
  select json_build_array(k.conname, pg_get_expr(k.conbin, k.conrelid)) from pg_constraint k
  where ${owner} and k.contype = 'c' order by k.conname)`;

const typed = (id: string, modifier: string) => `'typeId', ${id}::text, 'type', format_type(${id}, ${modifier})`;

const COLUMNS = `array(
  select json_build_object('name', a.attname, ${typed('a.atttypid', 'a.atttypmod')}, 'notNull', a.attnotnull,
    'default', pg_get_expr(d.adbin, d.adrelid), 'identity', a.attidentity, 'isComputed', a.attgenerated <> '')
  from pg_attribute a left join pg_attrdef d on d.adrelid = a.attrelid and d.adnum = a.attnum
  where a.attrelid = c.oid and a.attnum > 0 and not a.attisdropped order by a.attnum)`;

// The column that says whether nulls are distinct came with version 15.
const UNIQUES = `array(
  select json_build_object('name', x.relname, 'isPrimary', i.indisprimary,
    'columns', ${names('c.oid', '(i.indkey::int2[])[0:i.indnkeyatts - 1]')},
    'expressions', pg_get_expr(i.indexprs, c.oid), 'where', pg_get_expr(i.indpred, c.oid),
    'countsNulls', to_json(i) -> 'indnullsnotdistinct')
  from pg_index i join pg_class x on x.oid = i.indexrelid
  where i.indrelid = c.oid and (i.indisunique or i.indisexclusion) order by i.indexrelid)`;

// A key to a partitioned table is repeated for each partition, under a parent of the same table.
const FOREIGN_KEYS = `array(
  select json_build_object('name', f.conname, 'columns', ${names('f.conrelid', 'f.conkey')},
    'schema', ts.nspname, 'table', t.relname, 'references', ${names('f.confrelid', 'f.confkey')},
    'isDeferrable', f.condeferrable)
  from pg_constraint f join pg_class t on t.oid = f.confrelid join pg_namespace ts on ts.oid = t.relnamespace
  where f.conrelid = c.oid and f.contype = 'f'
    and not exists (select from pg_constraint p where p.oid = f.conparentid and p.conrelid = c.oid)
  order by f.conname)`;

const BOUNDS = `case when c.relkind = 'p' or c.relispartition then array(
  select coalesce(pg_get_partition_constraintdef(p.relid), 'true') from pg_partition_tree(c.oid) p
  where p.isleaf order by p.relid::oid desc) end`;

const IS_OURS = "s.nspname not in ('pg_catalog', 'information_schema')";

// In `tgtype`, and in what `pg_relation_is_updatable` returns, the bits 4 and 8 stand for an insert.
const TABLES = `array(
  select json_build_object('schema', s.nspname, 'name', c.relname, 'isVisible', pg_table_is_visible(c.oid),
    'columns', ${COLUMNS}, 'uniques', ${UNIQUES}, 'foreignKeys', ${FOREIGN_KEYS},
    'checks', ${checks('k.conrelid = c.oid')}, 'bounds', ${BOUNDS},
    'indexed', array(select concat_ws(', ', pg_get_expr(i.indexprs, c.oid), pg_get_expr(i.indpred, c.oid)) from pg_index i
      where i.indrelid = c.oid and coalesce(i.indexprs, i.indpred) is not null order by i.indexrelid),
    'triggers', array(select p.prosrc from pg_trigger g join pg_proc p on p.oid = g.tgfoid
      where g.tgrelid = c.oid and not g.tgisinternal and g.tgtype & 4 > 0 order by g.tgname),
    'query', case when c.relkind = 'v' then pg_get_viewdef(c.oid) end)
  from pg_class c join pg_namespace s on s.oid = c.relnamespace
  where ${IS_OURS} and not pg_is_other_temp_schema(s.oid)
    and case when c.relkind = 'v' then pg_relation_is_updatable(c.oid, true) & 8 > 0 else c.relkind in ('r', 'p') end)`;

const TYPES = `array(
  select json_build_object('id', t.oid::text, 'name', t.typname, 'form', case when e.oid is null then t.typtype else 'a' end,
    'inner', json_build_object(${typed('coalesce(e.oid, r.rngsubtype, t.typbasetype)', 't.typtypmod')}),
    'notNull', t.typnotnull, 'default', t.typdefault, 'checks', ${checks("t.typtype = 'd' and k.contypid = t.oid")},
    'labels', array(select l.enumlabel from pg_enum l where l.enumtypid = t.oid order by l.enumsortorder),
    'members', array(
      select json_build_object(${typed('a.atttypid', 'a.atttypmod')}) from pg_attribute a
      where a.attrelid = t.typrelid and a.attnum > 0 and not a.attisdropped order by a.attnum))
  from pg_type t join pg_namespace s on s.oid = t.typnamespace
  left join pg_type e on e.typarray = t.oid left join pg_range r on r.rngtypid = t.oid
  left join pg_class c on c.oid = coalesce(e.typrelid, t.typrelid)
  where ${IS_OURS} and coalesce(c.relkind, 'c') = 'c')`;

interface RawColumn extends Typed {
  readonly name: string;
  readonly notNull: boolean;
  readonly default: string | null;
  /** `a` for always, `d` for by default. */
  readonly identity: string;
  readonly isComputed: boolean;
}

interface RawTable extends Pick<TableFacts, 'schema' | 'name' | 'isVisible' | 'triggers'> {
  readonly columns: readonly RawColumn[];
  readonly uniques: readonly {
    readonly name: string;
    readonly isPrimary: boolean;
    readonly columns: readonly string[];
    readonly expressions: string | null;
    readonly where: string | null;
    readonly countsNulls: boolean | null;
  }[];
  readonly foreignKeys: readonly ForeignKeyFacts[];
  readonly checks: readonly (readonly [name: string, sql: string])[];
  readonly indexed: readonly string[];
  readonly bounds: readonly string[] | null;
  readonly query: string | null;
}

/** What the ranges that an index or a generated column makes of two columns ask of those. */
function rangeChecksOf({ uniques, columns }: RawTable): string[] {
  const all = columns.map(({ name }) => name);
  const endsIn = (sql: string | null) => /(\w*)range\((\w+|"[^"]+"), (\w+|"[^"]+")[,)]/.exec(sql ?? '') ?? [];
  const sqlOf = (name: string) =>
    columns.find((one) => one.isComputed && one.name === name)?.default ?? textOf([{ kind: 'name', text: name }]);
  // Where no other column keeps two rows apart, each period has to end before the next begins.
  const short = uniques.flatMap((index) => {
    const sql = [index.expressions, ...index.columns.map(sqlOf)].join();
    const [, kind = '', from, to] = endsIn(sql);
    if (!/^(date|ts)/.test(kind) || columnsIn(sql, all).length > 2) return [];
    return `(${to} = ${from} + '1 ${kind === 'date' ? 'day' : 'hour'}'::interval) is true`;
  });
  const ordered = [...uniques.map((one) => one.expressions), ...columns.map((one) => one.default)].flatMap((sql) => {
    const [, , from, to] = endsIn(sql);
    return to === undefined ? [] : `${from} <= ${to}`;
  });
  return [...short, ...ordered];
}

function tableOf(raw: RawTable, types: ReadonlyMap<string, RawType>): TableFacts {
  const checks: CheckFacts[] = raw.checks.map(([name, sql]) => ({ name, anyOf: [sql] }));
  if (raw.bounds?.length) checks.push({ name: 'the bounds of its partitions', anyOf: raw.bounds });
  const columns = raw.columns.map((column): ColumnFacts => {
    const { type, filling, domains } = resolveType(column, types);
    for (const { checks: own, isOfItems } of domains) {
      const value = textOf([{ kind: 'name', text: column.name }]) + (isOfItems ? '[1]' : '');
      for (const [name, sql] of own) checks.push({ name, anyOf: [textOf(respelt(tokensOf(sql), { value }))] });
    }
    const outer = domains.filter(({ isOfItems }) => !isOfItems);
    const initial = column.default ?? outer[0]?.default ?? undefined;
    return {
      name: column.name,
      type,
      filling,
      isNullable: !column.notNull && !outer.some(({ notNull }) => notNull),
      default: literalIn(initial) === null ? undefined : initial,
      isSerial: column.identity !== '' || /^nextval\(/.test(column.default ?? ''),
      isGenerated: column.isComputed || column.identity === 'a',
    };
  });
  const all = columns.map(({ name }) => name);
  checks.push(...rangeChecksOf(raw).map((sql) => ({ name: 'the ends of a range', anyOf: [sql] })));
  return {
    ...raw,
    foldsCase: false,
    hasInsertTrigger: raw.triggers.length > 0,
    columns: withJsonTexts(columns, checks, raw.indexed),
    checks,
    primaryKey: raw.uniques.find(({ isPrimary }) => isPrimary)?.columns ?? [],
    uniques: raw.uniques.map(({ name, columns: plain, expressions, where, countsNulls }) => ({
      name,
      columns: [...new Set([...plain, ...columnsIn(expressions ?? '', all)])],
      expressions: expressions ? listAt(tokensOf(`(${expressions})`), 0).map(textOf) : [],
      where: where ?? undefined,
      countsNulls: countsNulls === true,
    })),
    query: raw.query ?? undefined,
  };
}

export async function readPostgresColumns(read: ReadRows): Promise<TableFacts[]> {
  const rows = await read<[RawTable[], RawType[]]>(`select json_build_array(${TABLES}, ${TYPES})::text as v`);
  const [tables = [], types = []] = rows[0] ?? [];
  const byId = new Map(types.map((type) => [type.id, type]));
  return tables.map((raw) => tableOf(raw, byId));
}
