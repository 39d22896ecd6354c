/** Statements on a `DataSource`, or in a transaction of it. */

import { cached, isObject, type Values } from '@fixturesmith/core';
import { type Driver, dialectNamed, joinParts, Statement } from '@fixturesmith/sql';
import { type DataSource, dataSourceOf, type Manager, nativeOf, type QueryRunner } from './internals.ts';

export class Connection {
  readonly dataSource: DataSource;
  readonly driver: Driver;
  private readonly manager: Manager;

  constructor(manager: Manager) {
    this.manager = manager;
    this.dataSource = dataSourceOf(manager);
    this.driver = {
      client: manager,
      dialect: dialectNamed('fixturesmith/typeorm', this.dataSource.options.type),
      query: (parts, params) => this.run(new Statement([...parts], [...params])),
      isShared: () => true,
      native: () => nativeOf(this.dataSource),
      transaction: (first, work) => {
        const run = async (inner: Manager) => {
          await connectionOf(inner).run(new Statement(first));
          await work(connectionOf(inner));
        };
        return manager.queryRunner?.isTransactionActive ? run(manager) : manager.transaction(run);
      },
    };
  }

  /** A transaction is often over before the cleanup, which then takes a connection of its own. */
  async withRunner<T>(work: (runner: QueryRunner) => Promise<T>): Promise<T> {
    const given = this.manager.queryRunner;
    if (given && !given.isReleased) return work(given);
    const runner = this.dataSource.createQueryRunner();
    try {
      return await work(runner);
    } finally {
      await runner.release();
    }
  }

  readonly run = ({ parts, params }: Statement): Promise<Values[]> =>
    this.withRunner(async (runner) => {
      try {
        const { records, raw } = await runner.query(joinParts(this.driver.dialect, parts), params, true);
        return isObject(raw) && 'affectedRows' in raw ? [raw] : records;
      } catch (error) {
        // TypeORM's own error holds every value of the statement.
        throw (isObject(error) && error.driverError) || error;
      }
    });

  /** The names as the database has them. */
  placeOf({ tablePath, tableName }: { tablePath: string; tableName: string }): {
    driver: Driver;
    schema: string | undefined;
    table: string;
  } {
    const schema = tablePath.slice(0, -tableName.length - 1);
    return { driver: this.driver, schema: schema || undefined, table: tableName };
  }
}

const connections = new WeakMap<Manager, Connection>();

export function connectionOf(manager: Manager): Connection {
  return cached(connections, manager, () => new Connection(manager));
}
