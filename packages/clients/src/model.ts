/** A client's tables as models. All that they know comes from the catalogue. */

import { cached, FixturesmithError, kindOf, type Values } from '@fixturesmith/core';
import {
  type Cells,
  type Driver,
  describe,
  describeTable,
  dialectNamed,
  insertRows,
  type Model,
  type Run,
  Statement,
  type Tables,
  updateRow,
} from '@fixturesmith/sql';
import type { Client, Place } from './clients/client.ts';
import { clientOf } from './clients/index.ts';
import { Names } from './names.ts';

const idOf = (schema: string | undefined, table: string) => JSON.stringify([schema, table]);

const runOf = ({ fetch, write, query }: Client): Run => fetch ?? write ?? query;

/** One client, and the models of its tables. */
class Schema {
  private readonly client: Client;
  private readonly driver: Driver;
  private readonly names: Names;
  private readonly models = new Map<string, Model>();
  private readonly given = new Map<string, Model>();
  private tables: Tables | undefined;

  constructor(connection: object) {
    const client = clientOf(connection);
    const dialect = dialectNamed('fixturesmith/sql', client.dialect);
    const { transaction } = client;
    this.client = client;
    this.names = new Names(client, dialect);
    this.driver = {
      client: connection,
      dialect,
      query: async (parts, params, name) => client.query(new Statement([...parts], [...params]), name),
      isShared: client.isShared,
      native: client.native ?? (() => connection),
      transaction:
        transaction &&
        ((first, work) =>
          transaction(async (inner) => {
            const within = clientOf(inner);
            await within.query(new Statement(first));
            await work(within);
          })),
    };
  }

  /** The model that the user means by `users` or `billing.invoices`. */
  called(name: string): Model {
    return cached(this.given, name, () => {
      const dot = name.indexOf('.');
      const written = { schema: dot < 0 ? undefined : name.slice(0, dot), table: name.slice(dot + 1) };
      return this.at(this.client.locate?.(written) ?? written, name);
    });
  }

  /** Once the catalogue is read, two spellings of one table, such as `users` and `public.users`, are one model. */
  private at(place: Place, name = place.table): Model {
    const factsOf = ({ schema, table }: Place) => this.tables?.find(schema, table);
    return cached(this.models, idOf(place.schema, place.table), () => {
      const facts = factsOf(place);
      return (facts && [...this.models.values()].find((one) => factsOf(one) === facts)) ?? this.newModel(place, name);
    });
  }

  private newModel(place: Place, name: string): Model {
    const { client, driver, names } = this;
    const present = async (rows: Values[]) => (await client.present?.(rows, place)) ?? rows;
    const cellsOf = (values: Values): Cells => {
      const cells = new Map<string, unknown>();
      for (const { name: field, column, type } of describe(model).fields) {
        const value = values[field];
        if (value !== undefined) cells.set(column, value === null ? null : client.bind(value, /^jsonb?$/i.test(type)));
      }
      return cells;
    };
    const model: Model = {
      ...place,
      name,
      driver,
      isSchemaless: true,
      learn: (tables) => {
        this.tables = tables;
        return names.learn(tables);
      },
      describe: () =>
        describeTable(model, {
          nameOf: (column) => names.of(column),
          modelOf: (schema, table) => this.at({ schema, table }),
        }),
      async insert(write) {
        await insertRows(model, write, {
          run: runOf((write.transaction as Client | undefined) ?? client),
          cellsOf,
          recordsOf: present,
        });
      },
      async update(record, changes, key) {
        const where = cellsOf(Object.fromEntries(key.map((field) => [field, record[field]])));
        Object.assign(record, ...(await present(await updateRow(model, cellsOf(changes), where, runOf(client)))));
      },
    };
    return model;
  }
}

const schemas = new WeakMap<object, Schema>();

export function checkName(name: unknown): asserts name is string {
  if (typeof name === 'string' && /^[^\0.][^\0]*(?<!\.)$/.test(name)) return;
  const got = typeof name === 'string' ? JSON.stringify(name) : kindOf(name);
  throw new FixturesmithError(
    `${got} is not a table's name.\nWrite fromTable(client, 'users'), or 'billing.invoices'.`,
  );
}

export function modelOf(connection: unknown, name: string): Model {
  return cached(schemas, connection as object, () => new Schema(connection as object)).called(name);
}
