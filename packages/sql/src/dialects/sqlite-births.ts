/**
 * SQLite gives the key of a deleted row to the next one, and keeps no version of a row. So a temporary trigger logs
 * the key of each insert on this connection. Nothing of it reaches the database file.
 */

import { randomUUID } from 'node:crypto';
import type { Driver } from '../model.ts';
import type { Shape } from '../store/catalogue.ts';
import { type Key, keySql } from '../store/stamp.ts';
import type { Ask, Dialect } from './dialect.ts';

const LOG = 'fixturesmith_births';

/** A trigger goes with its table and its connection, so its random name vouches for an unbroken log. */
interface State {
  readonly triggers: ReadonlyMap<string, string>;
  /** Changes when another connection writes, which the log does not see. */
  readonly others: number;
}

export class Births {
  private readonly dialect: Dialect;
  private readonly ask: Ask;
  private readonly driver: Driver;
  private marking: Promise<unknown> = Promise.resolve();

  constructor(dialect: Dialect, ask: Ask, driver: Driver) {
    this.dialect = dialect;
    this.ask = ask;
    this.driver = driver;
  }

  mark(shapes: readonly Shape[]): Promise<string[]> {
    // In turn, or two callers would each add a trigger. A host that refuses triggers gives no marks.
    const marks = this.marking.then(() => this.markNow(shapes)).catch(() => shapes.map(() => ''));
    this.marking = marks;
    return marks;
  }

  /** With `onlyIfAlone`, a count is unknown once another connection has written. */
  async since(
    shape: Shape,
    marked: readonly (readonly [Key, string])[],
    onlyIfAlone: boolean,
  ): Promise<(number | undefined)[]> {
    const { triggers, others } = await this.state();
    const trigger = triggers.get(shape.raw.name);
    if (trigger === undefined) return marked.map(() => undefined);
    const { dialect } = this;
    const counts = await this.ask<number>(
      `select (select count(*) from ${LOG} where name = ${dialect.part(0)} and key = ${dialect.part(1)}
        and number > ${dialect.part(2)}) || '' as v from ${dialect.keys} order by at`,
      marked.map(([key, mark]) => [trigger, JSON.stringify(key), Number(mark.split(' ')[2] ?? 0)]),
    );
    return marked.map(([, mark], at) => {
      const [name, seen] = mark.split(' ');
      const count = counts[at] as number;
      return name === trigger && (!onlyIfAlone || count > 1 || seen === String(others)) ? count : undefined;
    });
  }

  private async state(): Promise<State> {
    const triggers = this.dialect.collect(
      'json_array(tbl_name, name)',
      "temp.sqlite_master where type = 'trigger' and name like 'fixturesmith%'",
    );
    const [found] = await this.ask<[[string, string][], number]>(
      `select json_array(${triggers}, (select data_version from pragma_data_version)) as v`,
    );
    const [pairs, others] = found as [[string, string][], number];
    return { triggers: new Map(pairs), others };
  }

  private async markNow(shapes: readonly Shape[]): Promise<string[]> {
    const { triggers, others } = await this.state();
    const names: string[] = [];
    for (const shape of shapes) names.push(triggers.get(shape.raw.name) ?? (await this.install(shape)));
    const [last] = await this.ask<number>(`select coalesce(max(number), 0) || '' as v from ${LOG}`);
    return names.map((name) => `${name} ${others} ${last}`);
  }

  private async install(shape: Shape): Promise<string> {
    const name = `fixturesmith_${randomUUID().replaceAll('-', '').slice(0, 12)}`;
    const statements = [
      `create temp table if not exists ${LOG} (number integer primary key, name text, key text)`,
      `create index if not exists temp.${LOG}_key on ${LOG} (name, key)`,
      `create temp trigger ${name} after insert on ${shape.sql} begin
        insert into ${LOG} (name, key) values ('${name}', ${keySql(this.dialect, shape, 'new')}); end`,
    ];
    for (const statement of statements) await this.driver.execute?.(statement);
    return name;
  }
}
