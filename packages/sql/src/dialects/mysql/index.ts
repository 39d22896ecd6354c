import type { Dialect, Fault } from '../dialect.ts';
import { isCurrent } from './catalogue.ts';
import { readMysqlColumns } from './columns.ts';
import { openMysql } from './server.ts';
import { among, apart, array, asText, collect, moment, NOW, print, qualified, quote, text } from './syntax.ts';
import { trailSql } from './trace.ts';

/** Drivers give an error's name, and Prisma its number. */
const FAULTS: readonly [RegExp, Fault][] = [
  [
    /^(ER_(DUP_ENTRY|ROW_IS_REFERENCED|NO_REFERENCED_ROW|BAD_NULL|SIGNAL|CHECK_|CONSTRAINT_|FK_DEPTH).*|1062|145[12]|121[67]|1048|1644|3819|4025|3008)$/,
    'row',
  ],
  [/^(ER_(NO_SUCH_TABLE|BAD_FIELD_ERROR|BAD_DB_ERROR)|1146|1054|1049)$/, 'schema'],
  [/^(ER_LOCK_DEADLOCK|1213)$/, 'clash'],
  // Not a server that is shutting down, or a code of a driver's own.
  [/^(?!.*(SHUTDOWN|CONNECTION|SOCKET|POOL|1053|1927))(ER_\w+|WARN_\w+|[134]\d{3})$/, 'other'],
];

export const mysql: Dialect = {
  title: 'MySQL',
  names: ['mysql', 'mysql2', 'mariadb'],
  hasSchemas: false,
  takesDefault: true,
  insertId: 'last_insert_id()',
  placeholder: () => '?',
  faultOf: (code) => FAULTS.find(([pattern]) => pattern.test(code))?.[1],
  open: openMysql,
  readColumns: readMysqlColumns,

  quote,
  source: qualified,
  isMainSchema: (_, table) => table.isVisible,
  fold: (name) => name.toLowerCase(),

  now: NOW,
  array,
  collect,
  json: asText,
  text,
  print,
  moment,
  zone: { lacks: ({ type }) => type.startsWith('datetime'), offset: 'timestampdiff(second, utc_timestamp(), now())' },
  among,
  apart,
  highest: (shape, { name }) => asText(`coalesce((select max(${quote(name)}) from ${shape.sql}), '')`),
  isCurrent,

  trail: trailSql,
  // Only its texts could tell a row under another key from any other row.
  strays: (shape) =>
    String(shape.raw.columns.some((one) => one.family === 'text' && !shape.key.includes(one) && !shape.isLink(one))),
};
