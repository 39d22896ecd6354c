import { cached, digest, type Values } from '@fixturesmith/core';
import { Statement, transactAlone } from '@fixturesmith/sql';
import { type Client, hasMethods, type Library, type Wire } from './client.ts';
import { jsonText } from './values.ts';

interface Pg {
  query(config: { text: string; values?: unknown[]; name?: string | undefined }): Promise<{ rows: Values[] }>;
}

interface Pool extends Pg {
  connect(): Promise<Pg & { release(): void }>;
}

/** A statement that is prepared stays on the server, and a batch's is seldom the same twice. */
export const MOST_PREPARED_PARAMS: number = 100;

/** A pooler has lost the statement, or a migration has changed what `*` means. */
const UNPREPARED = /^(26000|42P05|0A000)$/;

/** Spares the server the planning of each insert. Only for a pool: in a transaction, a failure could not be tried again. */
export function preparing(query: Client['query']): Client['write'] {
  let names: Map<string, string> | undefined = new Map();
  return async (statement) => {
    if (names === undefined || statement.params.length > MOST_PREPARED_PARAMS) return query(statement);
    const text = statement.parts.join('\0');
    const name = cached(names, text, () => `fixturesmith_write_${digest(text)}`);
    try {
      return await query(statement, name);
    } catch (error) {
      if (!UNPREPARED.test(String((error as Values).code))) throw error;
      names = undefined;
      return query(statement);
    }
  };
}

const isPool = (db: Pg): db is Pool => 'totalCount' in db;

const turns = new WeakMap<Pg, Promise<unknown>>();

/** A client, unlike a pool, is not to be given a query while it runs another. */
function send(db: Pg, config: Parameters<Pg['query']>[0]): ReturnType<Pg['query']> {
  if (isPool(db)) return db.query(config);
  const query = () => db.query(config);
  const result = turns.get(db)?.then(query, query) ?? query();
  turns.set(db, result);
  return result;
}

export const pgWire: Wire = {
  dialect: 'postgres',
  print: ({ parts, params }) => [parts.reduce((before, part, at) => `${before}$${at}${part}`), params],
  // As text, so that no driver takes an array for a SQL array, or encodes the JSON a second time.
  bind: (value, isJson) => (isJson ? new Statement(['', '::text::json'], [jsonText(value)]) : value),
};

export const pg: Library<Pg> = {
  name: 'pg',
  oldest: '8.0.3',
  owns: (value) => hasMethods(value, 'query', 'connect') && ('totalCount' in value || 'getTypeParser' in value),
  clientOf(db) {
    const query: Client['query'] = async (statement, name) => {
      const [text, values] = pgWire.print(statement);
      return (await send(db, { text, values, name })).rows;
    };
    return {
      ...pgWire,
      query,
      write: isPool(db) ? preparing(query) : undefined,
      async transaction(work) {
        if (!isPool(db)) return transactAlone(db, work);
        const client = await db.connect();
        await transactAlone(client, work).finally(() => client.release());
      },
    };
  },
};
