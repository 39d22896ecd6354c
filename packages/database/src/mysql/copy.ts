import type { Address } from '../base/address.ts';
import type { Copy, Undo } from '../base/engine.ts';
import { codeOf, openTransaction } from '../base/problems.ts';
import { type Client, connect, identifier, literal } from './client.ts';
import {
  clone,
  createEmpty,
  defaultsOf,
  dropDatabase,
  endTransactions,
  isBlocked,
  readSequences,
  setCounter,
} from './databases.ts';
import { digestQuery, EMPTY, readTables, revert, save, type Table } from './rows.ts';
import { createItems, dropItems, type Item, keyOf, ofKind, readSchema, type Schema, type Survey } from './schema.ts';

/** A table's rows at a mark. */
interface Saved {
  readonly digest: string;
  /** The temporary table that holds them, if there are any. */
  readonly place: string | undefined;
}

interface Mark extends Survey {
  readonly rows: ReadonlyMap<string, Saved>;
  /** The statements that rewind the sequences. */
  readonly sequences: readonly string[];
  /** How many temporary tables this mark and the earlier ones need. */
  readonly places: number;
}

const placeAt = (at: number) => `fixturesmith_saved_${at}`;

const isIn = (schema: Schema, item: Item) => schema.get(keyOf(item))?.statement === item.statement;

export async function makeCopy(client: Client, source: string, address: Address): Promise<Copy> {
  await clone(client, source, address.database);
  return new MysqlCopy(client, address, (await defaultsOf(client, address.database)) as string);
}

class MysqlCopy implements Copy {
  private readonly client: Client;
  private readonly address: Address;
  private readonly name: string;
  private readonly defaults: string;
  private last: Mark | undefined;
  private places = 0;
  private known: { schema: Schema; tables: Map<string, Table> } | undefined;

  constructor(client: Client, address: Address, defaults: string) {
    this.client = client;
    this.address = address;
    this.name = address.database;
    this.defaults = defaults;
  }

  /** The tables of `schema`, which the copy must have. It prepares the queries for their digests. */
  private async tablesOf(schema: Schema): Promise<Map<string, Table>> {
    const wanted = ofKind(schema, 'table');
    const { known } = this;
    if (known?.tables.size === wanted.length && wanted.every((table) => isIn(known.schema, table))) return known.tables;
    const all = await readTables(this.client, this.name);
    const tables = new Map(wanted.map(({ name }) => [name, all.get(name) as Table]));
    const prepare = (name: string, isLocking: boolean) =>
      `prepare ${name} from ${literal(digestQuery([...tables.values()], isLocking))}`;
    this.known = undefined;
    await this.client.each([prepare('committed', false), prepare('settled', true)]);
    this.known = { schema, tables };
    return tables;
  }

  private async digestsOf(
    tables: ReadonlyMap<string, Table>,
    query: 'committed' | 'settled',
  ): Promise<Map<string, string>> {
    const names = [...tables.keys()];
    const rows = await this.client.rows(`execute ${query}`);
    return new Map(rows.map(([at, digest]) => [names[Number(at)] as string, digest as string]));
  }

  async mark(): Promise<Undo> {
    const { client, last } = this;
    const survey = await readSchema(client, this.name);
    const tables = await this.tablesOf(survey.schema);
    const digests = await this.digestsOf(tables, 'committed');
    const rows = new Map<string, Saved>();
    for (const table of ofKind(survey.schema, 'table')) {
      const digest = digests.get(table.name) as string;
      const before = last && isIn(last.schema, table) ? last.rows.get(table.name) : undefined;
      rows.set(
        table.name,
        before?.digest === digest ? before : await this.save(tables.get(table.name) as Table, digest),
      );
    }
    // Restarting a sequence empties its cache, so that the first test gets the same numbers as the next.
    const sequences = await readSequences(client, ofKind(survey.schema, 'sequence'));
    await client.each(sequences);
    const mark: Mark = { ...survey, rows, sequences, places: this.places };
    this.last = mark;
    return (force) => this.patiently(mark, force);
  }

  private async save(table: Table, digest: string): Promise<Saved> {
    if (digest === EMPTY) return { digest, place: undefined };
    await this.client.rows(save(table, placeAt(this.places)));
    return { digest, place: placeAt(this.places++) };
  }

  /** Each try starts from what it finds, so one that was cut short does no harm. */
  private async patiently(mark: Mark, force: boolean, tries = 3): Promise<void> {
    try {
      await this.restore(mark);
    } catch (error) {
      if (isBlocked(error) && (!force || tries === 0)) throw openTransaction(error);
      if (tries === 0) throw error;
      if (isBlocked(error)) await endTransactions(this.client, this.name);
      else if (codeOf(error) === 'ER_BAD_DB_ERROR') await createEmpty(this.client, this.name, this.defaults);
      else if (codeOf(error) !== 'ER_LOCK_DEADLOCK') throw error;
      await this.patiently(mark, force, tries - 1);
    }
  }

  private async restore(mark: Mark): Promise<void> {
    const { client } = this;
    const found = await readSchema(client, this.name);
    const lacking = [...mark.schema.values()].filter((item) => !isIn(found.schema, item));
    await dropItems(
      client,
      [...found.schema.values()].filter((item) => !isIn(mark.schema, item)),
    );
    await createItems(
      client,
      lacking.filter(({ kind }) => kind !== 'trigger'),
    );
    const remade = lacking.filter(({ kind }) => kind === 'table').map(({ name }) => name);

    const tables = await this.tablesOf(mark.schema);
    const digests = await this.digestsOf(tables, 'settled');
    const changed = [...tables.keys()].filter((name) => digests.get(name) !== mark.rows.get(name)?.digest);
    const counted = [...tables.keys()].filter(
      (name) => remade.includes(name) || found.counters.get(name) !== mark.counters.get(name),
    );

    // A trigger cannot be switched off. All of a table's are made again together, which keeps their order.
    const touched = new Set([...changed, ...remade, ...lacking.map(({ table }) => table)]);
    const triggers = ofKind(mark.schema, 'trigger').filter(({ table }) => touched.has(table));
    await dropItems(client, triggers);
    await client.each([
      ...changed.flatMap((name) => revert(tables.get(name) as Table, mark.rows.get(name)?.place)),
      ...counted.map((name) => setCounter(name, mark.counters.get(name))),
      ...mark.sequences,
    ]);
    await createItems(client, triggers);

    this.last = mark;
    while (this.places > mark.places) await client.rows(`drop temporary table ${placeAt(--this.places)}`);
  }

  async keep(name: string): Promise<void> {
    try {
      await clone(this.client, this.name, name);
    } finally {
      await this.client.rows(`use ${identifier(this.name)}`);
    }
  }

  async drop(): Promise<void> {
    const client = this.client.isLost() ? await connect(this.address) : this.client;
    try {
      await dropDatabase(client, this.name);
    } finally {
      await client.end();
    }
  }
}
