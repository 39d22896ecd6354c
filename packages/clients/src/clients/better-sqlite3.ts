import { cached, type Values } from '@fixturesmith/core';
import { inSavepoint } from '@fixturesmith/sql';
import { hasMethods, type Library, type Wire } from './client.ts';
import { isDate, scalarOf } from './values.ts';

interface Prepared {
  readonly reader: boolean;
  all(params: unknown[]): Values[];
  run(params: unknown[]): unknown;
}

interface Sqlite {
  prepare(text: string): Prepared;
  exec(text: string): unknown;
}

const MOST_PREPARED = 200;

export const sqliteWire: Wire = {
  dialect: 'sqlite',
  print: ({ parts, params }) => [parts.join('?'), params],
  bind(value, isJson) {
    const scalar = scalarOf(value, isJson);
    if (typeof scalar === 'boolean') return Number(scalar);
    return isDate(scalar) ? scalar.toISOString() : scalar;
  },
};

export const betterSqlite3: Library<Sqlite> = {
  name: 'better-sqlite3',
  oldest: '7.6.0',
  owns: (value) => hasMethods(value, 'prepare', 'pragma'),
  clientOf(db) {
    const prepared = new Map<string, Prepared>();
    return {
      ...sqliteWire,
      isShared: () => true,
      transaction: (work) =>
        inSavepoint(
          (text) => db.exec(text),
          '',
          () => work(db),
        ),
      query(statement) {
        const [text, params] = sqliteWire.print(statement);
        if (prepared.size > MOST_PREPARED) prepared.clear();
        const ready = cached(prepared, text, () => db.prepare(text));
        if (ready.reader) return ready.all(params);
        ready.run(params);
        return [];
      },
    };
  },
};
