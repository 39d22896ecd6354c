import type { Dialect, Fault } from '../dialect.ts';
import { doubleQuote, param, printPlain } from '../statement.ts';
import { readPostgresColumns } from './columns.ts';
import { openPostgres } from './server.ts';
import { among, array, isCurrent, qualified, text } from './syntax.ts';
import { isBefore, readTrail, trailSql } from './trail.ts';

const FAULTS: readonly [RegExp, Fault][] = [
  [/^(23...|P000.)$/, 'row'],
  [/^(42P01|42703|42704|42883|3F000)$/, 'schema'],
  [/^(40001|40P01)$/, 'clash'],
  [/^(26000|42P05)$/, 'prepared'],
  // Not a broken connection (08), a server that is shutting down (57P), or a code of Node's or Prisma's.
  [/^(?!08|57P)\d\w{4}$/, 'other'],
];

/** The size of a table that is worth reading through on the off chance. */
const SMALL = 2 ** 23;

export const postgres: Dialect = {
  title: 'PostgreSQL',
  names: ['postgres', 'postgresql', 'pg'],
  hasSchemas: true,
  takesDefault: true,
  overriding: 'overriding system value',
  placeholder: (position) => `$${position}`,
  faultOf: (code) => FAULTS.find(([pattern]) => pattern.test(code))?.[1],
  open: openPostgres,
  readColumns: readPostgresColumns,
  deferring: 'set constraints all deferred',
  typed: (parameter, type) => `${parameter}::text::${type}`,

  quote: doubleQuote,
  // Without ONLY, a statement also reaches the tables that inherit from this one, which do not share its keys.
  source: (table) => (table.isPartitioned ? qualified(table) : `only ${qualified(table)}`),
  isMainSchema: (schema) => schema === 'public',
  fold: (name) => name,

  now: "date_part('epoch', clock_timestamp()) * 1000",
  array,
  collect: (item, from) => `to_json(array(select ${item} from ${from}))`,
  json: (items) => `${items}::text`,
  text,
  print: (value) => printPlain(value, (hex) => `\\x${hex}`),
  moment(alias, column) {
    if (column.family !== 'time') return 'null';
    const value = `${alias}.${doubleQuote(column.name)}`;
    if (column.type.includes('with time')) return `date_part('epoch',${value})`;
    // Without a zone, it may be in UTC or in the session's zone. The earlier reading errs towards sparing the row.
    return `least(date_part('epoch',${value}),date_part('epoch',${value}::timestamptz))`;
  },
  zone: { lacks: ({ type }) => type.includes('without time'), offset: "date_part('timezone', now())" },
  among,
  highest(shape, column) {
    const seen = `(select max(${doubleQuote(column.name)}) from ${shape.sql})`;
    if (!shape.raw.veil) return `coalesce(${seen}::text,'')`;
    // A policy hides rows, but not how far their counter has come.
    const counter = `${column.counter ?? 'null'}::oid`;
    return `case when has_sequence_privilege(${counter}, 'select, usage')
      then coalesce(greatest(${seen}, pg_sequence_last_value(${counter}))::text, '') end`;
  },
  isCurrent: (shape, others) => isCurrent([shape], others),

  trail: trailSql,
  whole: (_, alias) => `hashtext(row(${alias}.*)::text)`,
  tableIn: (trail) => trail.slice(0, trail.indexOf(' ')),
  strays(shape, alias, trails, isThorough) {
    const oldest = trails.map((trail) => readTrail(trail).version).reduce((a, b) => (isBefore(a, b) ? a : b));
    const isNewer = `age(${alias}.xmin) <= age(${param(oldest)}::text::xid)`;
    return isThorough ? isNewer : `${isNewer} and pg_relation_size(${shape.raw.id}) < ${SMALL}`;
  },

  format1: {
    trail(era, version, address) {
      const [database, table, file] = era.split('.');
      return `${table} ${database}/${file} ${version} ${address} 0`;
    },
    summary: (texts) => `to_hex(hashtextextended(row(${texts.join()})::text, 0))`,
    moment(alias, column) {
      const value = `${alias}.${doubleQuote(column.name)}`;
      const earlier = `least(extract(epoch from ${value}), extract(epoch from ${value}::timestamptz)) * 1000`;
      return column.family === 'time' ? earlier : 'null';
    },
  },
};
