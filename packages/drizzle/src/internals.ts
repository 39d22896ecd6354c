/** The parts of Drizzle that are used, including some that it does not document. */

import { checkVersion, FixturesmithError, isObject, missingInternal, type Values } from '@fixturesmith/core';
import { transactAlone } from '@fixturesmith/sql';
import { type Column, entityKind, getTableColumns, isTable, type SQL, type Table } from 'drizzle-orm';
import { npmVersion } from 'drizzle-orm/version';

export interface Prepared {
  execute(values: Values): Promise<Values[]>;
}

export interface Insert {
  /** The oldest versions lack it. */
  overridingSystemValue?(): Insert;
  values(rows: readonly Values[]): PromiseLike<unknown> & {
    returning(fields: Values): PromiseLike<Values[]> & { toSQL(): { sql: string }; prepare(name: string): Prepared };
  };
}

/** A Drizzle database, whichever its driver. It has either `all` and `run`, or `execute`. */
export interface Db {
  /** From 1.0 it has no `casing`, and a column's name is already the database's. */
  readonly dialect: { readonly casing?: { getColumnCasing(column: Column): string } };
  readonly session?: {
    readonly client?: { query(config: Values): Promise<{ rows: Values[] }> };
    readonly logger?: { logQuery(text: string, params: readonly unknown[]): void };
  };
  /** Only with `withReplicas`. */
  readonly $primary?: Db;
  select(fields: Values): { from(table: Table): { where(where: SQL | undefined): PromiseLike<Values[]> } };
  transaction(work: (transaction: Db) => Promise<void>): Promise<void>;
  insert(table: Table): Insert;
  update(table: Table): {
    set(changes: Values): {
      where(where: SQL | undefined): PromiseLike<unknown> & { returning?(): PromiseLike<Values[]> };
    };
  };
  execute(statement: SQL): PromiseLike<unknown>;
  all?(statement: SQL): Values[] | PromiseLike<Values[]>;
  run?(statement: SQL): unknown;
}

function kindOf(entity: unknown): string | undefined {
  return isObject(entity) ? (entity.constructor as { [entityKind]?: string } | undefined)?.[entityKind] : undefined;
}

/** `'Pg'`, `'SQLite'`, `'MySQL'` and so on. */
export function familyOf(entity: unknown): string | undefined {
  return kindOf(entity)
    ?.replace(/(Sync|Async)?(Dialect|Table)$/, '')
    .replace('MySql', 'MySQL');
}

export function checkLibrary(): void {
  checkVersion('Drizzle', npmVersion, '0.34.0');
}

/** The family of a database, or `undefined` if it is none. Effect's databases return no promises, so are one of their own. */
export function familyOfDb(db: unknown): string | undefined {
  const kind = kindOf(db);
  if (kind?.includes('Effect')) return 'Effect';
  const family = isObject(db) ? familyOf(db.dialect) : undefined;
  if (family === undefined && /(Database|Transaction)$/.test(kind ?? '')) {
    throw missingInternal('Drizzle', npmVersion, 'db.dialect');
  }
  return family;
}

export function columnName(db: Db, column: Column): string {
  return db.dialect.casing?.getColumnCasing(column) ?? column.name;
}

/** An insert that may give values to identities that are generated always. */
export function overriding(insert: Insert): Insert {
  if (insert.overridingSystemValue) return insert.overridingSystemValue();
  throw new FixturesmithError(
    `Drizzle ${npmVersion} cannot give a value to a column that is generated always.\nUpgrade Drizzle, or leave the column out.`,
  );
}

/** `execute` gives the driver's own result: the rows, an object that has them, or mysql2's pair of rows and fields. */
export function rowsOf(result: unknown): Values[] {
  if (!Array.isArray(result)) return (result as { rows: Values[] }).rows;
  return Array.isArray(result[0]) ? result[0] : result;
}

/** The first key that an insert generated, under the names that Drizzle's drivers have for it. */
export function insertIdOf(result: unknown): unknown {
  const [head] = [result].flat() as (Values | undefined)[];
  return head?.insertId ?? head?.lastInsertId;
}

/** Whether inserts may be prepared: the driver is `pg`, and a column's `mapToDriverValue` is all that encodes a value. */
export function preparesInserts(db: Db): boolean {
  return kindOf(db.session) === 'NodePgSession' && db.dialect.casing !== undefined;
}

/** Runs a prepared statement, which Drizzle has no way to do for raw SQL. `undefined` if the driver is not `pg`. */
export function queryPrepared(
  { session }: Db,
  name: string,
  text: string,
  values: readonly string[],
): Promise<Values[]> | undefined {
  if (kindOf(session) !== 'NodePgSession' || !session?.client?.query) return undefined;
  session.logger?.logQuery(text, values);
  return session.client.query({ name, text, values }).then(({ rows }) => rows);
}

/** The driver's own pool or connection. */
export const nativeOf = (db: Db): unknown => (db.$primary ?? db).session?.client;

/** On a single client of `pg`, Drizzle's own transaction would take in everybody's statements. */
export function transact(given: Db, work: (transaction: Db) => Promise<void>): Promise<void> {
  const db = given.$primary ?? given;
  const { session } = db;
  if (kindOf(session) !== 'NodePgSession' || !session?.client || 'totalCount' in session.client)
    return given.transaction(work);
  return transactAlone(session.client, (own) =>
    work(Object.create(db, { session: { value: Object.create(session, { client: { value: own } }) } })),
  );
}

/** One end of a declared relation. */
export interface End {
  readonly table: Table;
  readonly fields: readonly string[];
}

interface Join {
  readonly source: End;
  readonly target: End;
  /** The plain values that it asks of the target's rows. */
  readonly where?: Values | undefined;
}

/** From 1.0, a relation wraps its columns. */
type RelationColumn = Column | { readonly _: { readonly column: Column } };

interface DeclaredRelation {
  readonly sourceTable: Table;
  /** Before 1.0. */
  readonly referencedTable?: Table;
  readonly config?: { readonly fields?: readonly Column[]; readonly references?: readonly Column[] };
  /** From 1.0. */
  readonly targetTable?: Table;
  readonly sourceColumns?: readonly RelationColumn[];
  readonly targetColumns?: readonly RelationColumn[];
  readonly throughTable?: Table;
  readonly through?: { readonly source: readonly RelationColumn[]; readonly target: readonly RelationColumn[] };
  readonly where?: unknown;
  readonly isFilterReversed?: boolean;
}

type DeclaredTables = Readonly<
  Record<string, { readonly table?: Table; readonly relations: Readonly<Record<string, DeclaredRelation>> }>
>;

function declaredIn(db: Db): { schema?: DeclaredTables; relations?: DeclaredTables; fullSchema?: Values } {
  return (db as { _?: object })._ ?? {};
}

function endOf(table: Table | undefined, columns: readonly RelationColumn[] = []): End | undefined {
  const entries = Object.entries(isTable(table) ? getTableColumns(table) : {});
  const own = columns.map((column) => (column as { _?: { column?: Column } })._?.column ?? column);
  const fields = own.flatMap((column) => entries.find(([, one]) => one === column)?.[0] ?? []);
  return table && fields.length > 0 && fields.length === columns.length ? { table, fields } : undefined;
}

/** The relations that the database was given. One that goes through a third table is two. */
export function joinsOf(db: Db): Join[] {
  const { schema, relations } = declaredIn(db);
  const all = [schema, relations].flatMap((tables) =>
    Object.values(tables ?? {}).flatMap((one) => Object.values(one.relations)),
  );
  return all.flatMap(({ config, through, throughTable, where, ...relation }) => {
    const source = endOf(relation.sourceTable, config?.fields ?? relation.sourceColumns);
    const target = endOf(
      relation.referencedTable ?? relation.targetTable,
      config?.references ?? relation.targetColumns,
    );
    const values = isObject(where) && !relation.isFilterReversed && !through ? Object.values(where) : [];
    const isPlain = values.length > 0 && !values.some(isObject);
    const pairs = through
      ? [
          [source, endOf(throughTable, through.source)],
          [target, endOf(throughTable, through.target)],
        ]
      : [[source, target]];
    return pairs.flatMap(([from, to]) =>
      from && to ? [{ source: from, target: to, where: isPlain ? (where as Values) : undefined }] : [],
    );
  });
}

/** The tables that the database was given. */
export function tablesOf(db: Db): Table[] {
  const { fullSchema, relations } = declaredIn(db);
  return [...Object.values(fullSchema ?? {}), ...Object.values(relations ?? {}).map(({ table }) => table)].filter(
    isTable,
  );
}

export interface Conversions {
  toDriver?(value: unknown): unknown;
  fromDriver?(value: unknown): unknown;
}

/** Those of a custom type, or `undefined` for any other. */
export function conversionsOf(column: Column): Conversions | undefined {
  return (column as unknown as { config?: { customTypeParams?: Conversions } }).config?.customTypeParams;
}
