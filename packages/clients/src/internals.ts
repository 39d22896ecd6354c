/** The private parts of Knex and Kysely that are relied on. */

import { isObject, type MaybePromise, missingInternal, type Values } from '@fixturesmith/core';

interface KnexClient {
  readonly dialect: string;
  readonly driverName: string;
  readonly pool?: { readonly destroyed?: boolean };
  wrapIdentifier(name: string): string;
  postProcessResponse(rows: Values[]): MaybePromise<Values[]>;
  acquireConnection(): Promise<Values>;
  releaseConnection(connection: Values): Promise<void>;
  emit(event: string, ...details: unknown[]): void;
  _query?(connection: Values, query: object): Promise<{ response: unknown }>;
}

interface KnexTransaction {
  /** That of the instance or the transaction that it was started from. */
  readonly client: KnexClient;
  readonly outerTx: KnexTransaction | null;
  isCompleted(): boolean;
}

export interface Knex {
  readonly client: KnexClient;
  readonly context: { transaction(): unknown };
  isCompleted?(): boolean;
  transaction(work: (trx: object) => Promise<void>): Promise<unknown>;
}

/** A transaction is often over before the cleanup, which then goes through whatever it was started from. */
function liveClientOf(knex: Knex): KnexClient {
  if (!knex.isCompleted?.()) return knex.client;
  // The only way to the object behind `trx` is as the parent that a nested transaction would get.
  const spy = { _transaction: (_container: unknown, _config: unknown, parent: unknown) => parent };
  let ended = knex.context.transaction.call(spy) as KnexTransaction | undefined;
  if (!isObject(ended?.client)) throw missingInternal('Knex', undefined, "a transaction's parent");
  while (ended.outerTx?.isCompleted()) ended = ended.outerTx;
  return ended.client;
}

/** The driver's connection that each instance last ran a statement on. */
export const lastConnections: WeakMap<Knex, object> = new WeakMap();

/**
 * The driver's own response. `knex.raw` would pass it through the user's `postProcessResponse`, take a `?` in a name for
 * a parameter, and put every value into an error's message.
 */
export async function runOnKnex(knex: Knex, sql: string, bindings: unknown[], name?: string): Promise<unknown> {
  const client = liveClientOf(knex);
  if (client._query === undefined) throw missingInternal('Knex', undefined, 'client._query');
  // A destroy() that was not awaited leaves a pool on which a request would wait for its timeout.
  if (client.pool?.destroyed) throw new Error('Unable to acquire a connection');
  const connection = await client.acquireConnection();
  lastConnections.set(knex, connection);
  const { __knexUid, __knexTxId } = connection;
  const query = { method: 'raw', sql, bindings, options: name && { name }, __knexUid, __knexTxId };
  try {
    client.emit('query', query);
    return (await client._query(connection, query)).response;
  } finally {
    await client.releaseConnection(connection);
  }
}

interface Name {
  readonly name: string;
}

interface SelectNode {
  readonly from: { readonly froms: readonly { readonly table?: { schema?: Name; identifier?: Name } }[] };
}

type Result = { rows: Values[] };

interface Executor {
  readonly adapter: object;
  readonly plugins: readonly { transformResult(args: { result: Result; queryId: object }): Promise<Result> }[];
  withoutPlugins(): Executor;
  transformQuery(node: SelectNode, queryId: object): SelectNode;
  compileQuery(node: object, queryId: object): { sql: string; parameters: readonly unknown[] };
  executeQuery(query: object): Promise<Result & { insertId?: bigint }>;
}

export interface Kysely {
  readonly isTransaction: boolean;
  transaction(): { execute(work: (trx: object) => Promise<void>): Promise<unknown> };
  getExecutor?(): Executor;
}

export function executorOf(db: Kysely): Executor {
  if (db.getExecutor === undefined) throw missingInternal('Kysely', undefined, 'getExecutor');
  return db.getExecutor();
}

export function rawNode(sql: string): object {
  return { kind: 'RawNode', sqlFragments: [sql], parameters: [] };
}

/** `select * from table`. The builder would read a dot or an ` as ` in the name. */
export function selectAllNode(schema: string | undefined, name: string): SelectNode {
  const named = (text: string) => ({ kind: 'IdentifierNode', name: text });
  const table = { kind: 'SchemableIdentifierNode', identifier: named(name), ...(schema && { schema: named(schema) }) };
  const node = {
    kind: 'SelectQueryNode',
    from: { kind: 'FromNode', froms: [{ kind: 'TableNode', table }] },
    selections: [{ kind: 'SelectionNode', selection: { kind: 'SelectAllNode' } }],
  };
  return node;
}
