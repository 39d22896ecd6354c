import { isPlainObject, type Values } from '@fixturesmith/core';
import { hasMethods, type Library, type Work } from './client.ts';
import { pgWire } from './pg.ts';
import { bufferOf, isDate } from './values.ts';

interface PGlite {
  query(text: string, params: unknown[]): Promise<{ rows: Values[] }>;
  /** A transaction has none. */
  transaction?(work: Work): Promise<unknown>;
}

function textOf(item: unknown): string {
  if (isDate(item)) return item.toISOString();
  if (ArrayBuffer.isView(item)) return `\\x${bufferOf(item).toString('hex')}`;
  return isPlainObject(item) ? JSON.stringify(item) : String(item);
}

/** PGlite encodes only the arrays whose types were there when it started, and so not those of a migration's enums. */
function arrayLiteral(item: unknown): string {
  if (Array.isArray(item)) return `{${item.map(arrayLiteral)}}`;
  return item === null || item === undefined ? 'NULL' : `"${textOf(item).replace(/["\\]/g, '\\$&')}"`;
}

export const pglite: Library<PGlite> = {
  name: '@electric-sql/pglite',
  oldest: '0.2.17',
  owns: (value) => hasMethods(value, 'query', 'exec', 'sql'),
  clientOf: (db) => ({
    dialect: pgWire.dialect,
    query: async (statement) => (await db.query(...pgWire.print(statement))).rows,
    transaction: (work) => db.transaction?.(work) ?? work(db),
    bind: (value, isJson) => (Array.isArray(value) && !isJson ? arrayLiteral(value) : pgWire.bind(value, isJson)),
  }),
};
