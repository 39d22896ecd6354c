import type { Values } from '@fixturesmith/core';
import { Statement } from '@fixturesmith/sql';
import { hasMethods, type Library, type Wire, type Work } from './client.ts';
import { jsonText } from './values.ts';

interface Pg {
  query(config: { text: string; values?: unknown[]; name?: string | undefined }): Promise<{ rows: Values[] }>;
}

interface Pool extends Pg {
  connect(): Promise<Pg & { release(): void }>;
}

const turns = new WeakMap<Pg, Promise<unknown>>();

/** A client, unlike a pool, is not to be given a query while it runs another. */
function send(db: Pg, config: Parameters<Pg['query']>[0]): ReturnType<Pg['query']> {
  if ('totalCount' in db) return db.query(config);
  const query = () => db.query(config);
  const result = turns.get(db)?.then(query, query) ?? query();
  turns.set(db, result);
  return result;
}

async function transactOn(client: Pg, work: Work): Promise<void> {
  const run = (text: string) => send(client, { text });
  // Only a transaction can take a savepoint, and the user's own must not be committed.
  const isOpen = await run('savepoint fixturesmith').then(Boolean, () => false);
  if (isOpen) return work(client);
  await run('begin');
  try {
    await work(client);
  } catch (error) {
    await run('rollback');
    throw error;
  }
  await run('commit');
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
  clientOf: (db) => ({
    ...pgWire,
    async query(statement, name) {
      const [text, values] = pgWire.print(statement);
      return (await send(db, { text, values, name })).rows;
    },
    async transaction(work) {
      if (!('totalCount' in db)) return transactOn(db, work);
      const client = await (db as Pg as Pool).connect();
      await transactOn(client, work).finally(() => client.release());
    },
  }),
};
