import type { Values } from '@fixturesmith/core';
import { hasMethods, type Library, type Wire } from './client.ts';
import { scalarOf } from './values.ts';

interface Promised {
  query(options: object, params: unknown[]): Promise<[unknown, unknown]>;
}

type Mysql2 = Promised | { promise(): Promised };

export const mysql2Wire: Wire = {
  dialect: 'mysql',
  print({ parts, params }) {
    const values: unknown[] = [];
    const pieces = parts.map((part, at) => {
      if (at > 0) values.push(params[at - 1]);
      if (params.length === 0 || !part.includes('?')) return part;
      // Some versions of the driver take a question mark inside a quoted name for a parameter.
      values.push({ toSqlString: () => part });
      return ' ? ';
    });
    return [pieces.join('?'), values];
  },
  bind: (value, isJson) => (typeof value === 'bigint' ? String(value) : scalarOf(value, isJson)),
};

export const mysql2: Library<Mysql2> = {
  name: 'mysql2',
  oldest: '2.3.0',
  owns: (value) => [value, value.pool, value.connection].some((one) => hasMethods(one, 'query', 'execute', 'promise')),
  clientOf(given) {
    const db = 'promise' in given ? given.promise() : given;
    return {
      ...mysql2Wire,
      async query(statement) {
        const [sql, params] = mysql2Wire.print(statement);
        const [rows] = await db.query({ sql, rowsAsArray: false, nestTables: false }, params);
        return [rows].flat() as Values[];
      },
    };
  },
};
