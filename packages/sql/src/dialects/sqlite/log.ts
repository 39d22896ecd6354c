/**
 * SQLite gives the key of a deleted row to the next one, and keeps no version of a row. So temporary triggers log each
 * key that this connection inserts, changes or deletes. Nothing of it reaches the database file.
 */

import { randomUUID } from 'node:crypto';
import { cached, hash32 } from '@fixturesmith/core';
import { StaleCatalogue } from '../../catalogue/catalogue.ts';
import { idOf, type Key, type Shape } from '../../catalogue/shape.ts';
import type { Session } from '../dialect.ts';
import { param } from '../statement.ts';
import { REVISION } from './catalogue.ts';
import { array, collect, keySql } from './syntax.ts';

const LOG = 'fixturesmith_log_1';

/** A key that went, came, or both. A rollback takes an event back, and the next has its number but not its token. */
type Event = [number: number, token: string, was: Key | null, now: Key | null];

interface State {
  /** By table. Triggers go with their table and their connection, so their random name vouches for an unbroken log. */
  readonly names: ReadonlyMap<string, string>;
  /** Changes when another connection writes, which the log does not see. */
  readonly others: string;
  readonly revision: string;
}

/** What the log shows of one table since an anchor. */
export interface History {
  /** Whether no other connection has written. */
  readonly isWhole: boolean;
  /** Whether the last write before the anchor was rolled back. */
  readonly isUndone: boolean;
  /** The key that the row under this one has now, or `undefined` if it was deleted or replaced. */
  follow(key: Key): Key | undefined;
  /** Whether the row that is under this key was inserted. */
  isNew(key: Key): boolean;
}

function historyOf(events: readonly Event[], isWhole: boolean, isUndone: boolean): History {
  /** For each key that was touched, the key that its row had at the anchor, if it has a row and that had one. */
  const origins = new Map<string, string | undefined>();
  const fresh = new Set<string>();
  for (const [, , was, now] of events) {
    const from = was ? idOf(was) : undefined;
    const origin = from !== undefined && origins.has(from) ? origins.get(from) : from;
    const isNew = from === undefined || fresh.delete(from);
    if (from !== undefined) origins.set(from, undefined);
    if (now) origins.set(idOf(now), origin);
    if (now && isNew) fresh.add(idOf(now));
  }
  const moves = new Map([...origins].map(([now, origin]) => [origin, now]));
  return {
    isWhole,
    isUndone,
    follow(key) {
      const moved = moves.get(idOf(key));
      return moved ? JSON.parse(moved) : origins.has(idOf(key)) ? undefined : key;
    },
    isNew: (key) => fresh.has(idOf(key)),
  };
}

export class Log {
  private readonly session: Session;
  private turn: Promise<unknown> = Promise.resolve();

  constructor(session: Session) {
    this.session = session;
  }

  watch(shapes: readonly Shape[]): Promise<(string | undefined)[]> {
    // In turn, or two callers would each add triggers.
    const anchors = this.turn.then(() => this.anchor(shapes));
    this.turn = anchors.catch(() => {});
    return anchors;
  }

  /** For each anchor, `undefined` if the log has been broken since. */
  async since(shape: Shape, anchors: readonly (string | undefined)[]): Promise<(History | undefined)[]> {
    const { names, others } = await this.state();
    const name = names.get(shape.raw.name);
    const marks = new Map(anchors.flatMap((one) => (one?.startsWith(`${name} `) ? [[one, one.split(' ')]] : [])));
    if (marks.size === 0) return [];
    const first = [...marks.values()].reduce((least, [, , number]) => Math.min(least, Number(number)), Infinity);
    const events = await this.session.ask<Event>(
      `select json_array(number, token, json(was), json(now)) as v from ${LOG}
      where name = ${param(name as string)} and number >= ${first} order by number`,
    );
    const histories = new Map<string, History>();
    return anchors.map((anchor = '') => {
      const [, seen, number, token] = marks.get(anchor) ?? [];
      if (seen === undefined) return undefined;
      return cached(histories, anchor, () => {
        const isUndone = number !== '0' && !events.some((event) => event[1] === token);
        return historyOf(
          events.filter(([at]) => at > Number(number)),
          seen === others,
          isUndone,
        );
      });
    });
  }

  private async state(): Promise<State> {
    const triggers = collect('json_array(tbl_name, name)', `temp.sqlite_master where name glob '${LOG}_*_insert'`);
    const [found] = await this.session.ask<[[string, string][], number, string]>(
      `select json_array(${triggers}, (select data_version from pragma_data_version), ${REVISION}) as v`,
    );
    return { names: new Map(found?.[0]), others: String(found?.[1]), revision: String(found?.[2]) };
  }

  private async anchor(shapes: readonly Shape[]): Promise<string[]> {
    const { names, others, revision } = await this.state();
    if (shapes.length === 0) return [];
    // A trigger that names a column which the table has lost would fail every write to it.
    if (shapes[0]?.raw.revision !== revision) throw new StaleCatalogue(shapes[0]?.name as string);
    const all: string[] = [];
    try {
      for (const shape of shapes) all.push(await this.install(shape, names.get(shape.raw.name)));
    } catch {
      // A host that refuses triggers gives no anchors.
      return [];
    }
    const last = `select number || ' ' || token from ${LOG} where name = t.value order by number desc limit 1`;
    const anchor = `t.value || ' ${others} ' || coalesce((${last}), 0)`;
    const found = await this.session.ask<[string]>(
      `select ${array([anchor])} as v from json_each(${param(JSON.stringify(all))}) t order by t.key`,
    );
    return found.flat();
  }

  /** Triggers outlast a table that another connection makes again, perhaps with another key. */
  private async install(shape: Shape, present: string | undefined): Promise<string> {
    const [was, now] = [keySql(shape, 'old'), keySql(shape, 'new')];
    const kind = `${LOG}_${hash32(now)}_`;
    if (present?.startsWith(kind)) return present;
    const stem = kind + randomUUID().slice(-12);
    const trigger = (event: string, keys: string, when = '1') =>
      `create temp trigger ${stem}_${event} after ${event} on ${shape.sql} when ${when} begin
        insert into ${LOG} (name, token, was, now) values ('${stem}_insert', hex(randomblob(6)), ${keys}); end`;
    const statements = [
      ...(present
        ? ['insert', 'update', 'delete'].map((event) => `drop trigger temp.${present.slice(0, -6)}${event}`)
        : []),
      `create temp table if not exists ${LOG} (number integer primary key, name, token, was, now)`,
      `create index if not exists temp.${LOG}_name on ${LOG} (name)`,
      trigger('delete', `${was}, null`),
      trigger('update', `${was}, ${now}`, `${was} <> ${now}`),
      // Last, because its name stands for all three.
      trigger('insert', `null, ${now}`),
    ];
    for (const statement of statements) await this.session.run(statement);
    return `${stem}_insert`;
  }
}
