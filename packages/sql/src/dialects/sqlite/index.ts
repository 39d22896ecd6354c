import type { Dialect } from '../dialect.ts';
import { doubleQuote } from '../statement.ts';
import { REVISION } from './catalogue.ts';
import { readSqliteColumns } from './columns.ts';
import { openSqlite } from './server.ts';
import {
  addressOf,
  among,
  array,
  collect,
  print,
  readTrail,
  summary,
  text,
  textOfFormat1,
  trailSql,
} from './syntax.ts';

export const sqlite: Dialect = {
  title: 'SQLite',
  names: ['sqlite', 'sqlite3', 'better-sqlite3', 'libsql'],
  hasSchemas: false,
  takesDefault: false,
  lacksDates: true,
  placeholder: () => '?',
  faultOf(code, reason) {
    if (code.startsWith('SQLITE_CONSTRAINT') || /constraint failed/.test(reason)) return 'row';
    return /no such (table|column)/.test(reason) ? 'schema' : undefined;
  },
  open: openSqlite,
  readColumns: readSqliteColumns,
  deferring: 'pragma defer_foreign_keys = on',

  quote: doubleQuote,
  source: ({ name }) => `"main".${doubleQuote(name)}`,
  isMainSchema: () => true,
  fold: (name) => name.toLowerCase(),

  now: "(julianday('now') - 2440587.5) * 86400000",
  array,
  collect,
  json: (items) => `cast(${items} as text)`,
  text,
  print,
  moment: (alias, { name }) => `(${alias}.${doubleQuote(name)} || '')`,
  among,
  highest: (shape, { name }) => `(select coalesce(max(${doubleQuote(name)}) || '', '') from ${shape.sql})`,
  isCurrent: (shape) => `${REVISION} = '${shape.raw.revision}'`,

  trail: trailSql,
  whole: (shape, alias) => summary(shape.raw.columns.map((column) => text(alias, column))),
  strays(shape, alias, trails) {
    const [column, read] = [addressOf(shape), trails.map(readTrail)];
    if (!column || read.some(({ revision, address }) => !address || revision !== shape.raw.revision)) return '1';
    return among(
      alias,
      [column],
      read.map(({ address }) => [address as string]),
    );
  },
  couldBeOne(earlier, later) {
    const [a, b] = [readTrail(earlier), readTrail(later)];
    return a.revision !== b.revision || a.address === b.address;
  },

  format1: { trail: (era) => era, summary, text: textOfFormat1, moment: textOfFormat1 },
};
