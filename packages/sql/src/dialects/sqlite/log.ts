/**
 * SQLite gives the key of a deleted row to the next one, and keeps no version of a row. So temporary triggers log each
 * key that this connection inserts, changes or deletes. Nothing of it reaches the database file.
 */

import { randomUUID } from 'node:crypto';
import { cached, FixturesmithError, hash32 } from '@fixturesmith/core';
import { StaleCatalogue } from '../../catalogue/catalogue.ts';
import { idOf, type Key, type Shape } from '../../catalogue/shape.ts';
import type { Session, Sighting } from '../dialect.ts';
import { doubleQuote, param } from '../statement.ts';
import { REVISION } from './catalogue.ts';
import { among, collect, keySql } from './syntax.ts';

const LOG = 'fixturesmith_log_1';

/** A key that went, came, or both. A rollback takes an event back, and the next has its number but not its token. */
type Event = [number: number, token: string, was: Key | null, now: Key | null];

interface State {
  /** By table. Triggers go with their table and their connection, so their random name vouches for an unbroken log. */
  readonly logs: ReadonlyMap<string, readonly [name: string, lastEvent: string | null]>;
  /** Changes when another connection writes, which the log does not see. */
  readonly others: string;
  readonly revision: string;
  /** The temporary tables and views, in lower case. Their names come before those of the file. */
  readonly shadows: readonly string[];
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

/** Triggers outlast a table that another connection makes again, perhaps with another key. */
const kindOf = (shape: Shape) => `${LOG}_${hash32(keySql(shape, 'new'))}_`;

const OTHERS = "(select data_version || '' from pragma_data_version)";

export class Log {
  private readonly session: Session;
  private turn: Promise<unknown> = Promise.resolve();
  /** Whether the log's table is thought to exist. It goes with the connection, or with a rollback. */
  private exists = false;

  constructor(session: Session) {
    this.session = session;
  }

  watch(shapes: readonly Shape[], bare: string | undefined): Promise<(string | undefined)[]> {
    // In turn, or two callers would each add triggers.
    const anchors = this.turn.then(() => this.anchor(shapes, bare));
    this.turn = anchors.catch(() => {});
    return anchors;
  }

  /** For each anchor, `undefined` if the log has been broken since. */
  async since(shape: Shape, anchors: readonly (string | undefined)[]): Promise<(History | undefined)[]> {
    const { logs, others } = await this.state();
    const [name] = logs.get(shape.raw.name) ?? [];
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

  /**
   * Runs a statement about those of the rows that have provably kept their keys since their anchors, which it gets as a
   * condition on the table under its own name. Without a log there are none.
   */
  async askUnmoved<T>(shape: Shape, rows: readonly Sighting[], statement: (where: string) => string): Promise<T[]> {
    const lists = rows.flatMap(({ key, anchor }) => (anchor ? [[...key, ...anchor.split(' ')]] : []));
    if (!this.exists || lists.length === 0) return [];
    const item = (at: number) => `json_extract(j.value, '$[${shape.key.length + at}]')`;
    const key = shape.key.map((_, at) => item(at));
    const [name, others, number, token] = [0, 1, 2, 3].map((at) => item(key.length + at));
    const events = `select 1 from ${LOG} e where e.name = ${name} and e.number`;
    const isUnmoved = `${others} = ${OTHERS} and ${name} in (select name from temp.sqlite_master)
      and exists (${events} = ${number} and e.token = ${token})
      and not exists (${events} > ${number} and json_array(${key}) in (e.was, e.now))`;
    return (await this.askLog<T>(statement(among(doubleQuote(shape.raw.name), shape.key, lists, isUnmoved)))) ?? [];
  }

  /** Gives nothing if the log has gone. */
  private askLog<T>(statement: string): Promise<T[] | undefined> {
    return this.session.ask<T>(statement).catch((error) => {
      if (!error.message.includes(`no such table: ${LOG}`)) throw error;
      this.exists = false;
      return undefined;
    });
  }

  private async state(): Promise<State> {
    const last = `(select number || ' ' || token from ${LOG} e where e.name = m.name order by number desc limit 1)`;
    const item = `json_array(tbl_name, json_array(name, ${this.exists ? last : 'null'}))`;
    const logs = collect(item, `temp.sqlite_master m where name glob '${LOG}_*_insert'`);
    const shadows = collect('lower(name)', "temp.sqlite_master where type in ('table', 'view')");
    const [found] =
      (await this.askLog<[[string, [string, string | null]][], string, string, string[]]>(
        `select json_array(${logs}, ${OTHERS}, ${REVISION}, ${shadows}) as v`,
      )) ?? [];
    return found ? { logs: new Map(found[0]), others: found[1], revision: found[2], shadows: found[3] } : this.state();
  }

  private async anchor(shapes: readonly Shape[], bare: string | undefined): Promise<(string | undefined)[]> {
    if (shapes.length === 0) return [];
    let state = await this.state();
    if (bare && state.shadows.includes(bare.replace(/[A-Z]/g, (letter) => letter.toLowerCase()))) {
      throw new FixturesmithError(
        `a temporary table hides "${bare}", and its rows could not be cleaned up.\nDrop it, or give it another name.`,
      );
    }
    // A trigger that names a column which the table has lost would fail every write to it.
    if (shapes[0]?.raw.revision !== state.revision) throw new StaleCatalogue(shapes[0]?.name as string);
    const nameOf = (shape: Shape) => state.logs.get(shape.raw.name)?.[0];
    const unwatched = shapes.filter((shape) => !nameOf(shape)?.startsWith(kindOf(shape)));
    if (unwatched.length > 0 || !this.exists) {
      try {
        for (const shape of unwatched) await this.install(shape, nameOf(shape));
      } catch {
        // A host that refuses triggers gives no anchors.
        return [];
      }
      this.exists = true;
      state = await this.state();
    }
    return shapes.map(({ raw }) => {
      const [name, lastEvent] = state.logs.get(raw.name) ?? [];
      return name && `${name} ${state.others} ${lastEvent ?? 0}`;
    });
  }

  private async install(shape: Shape, present: string | undefined): Promise<void> {
    const [was, now] = [keySql(shape, 'old'), keySql(shape, 'new')];
    const stem = kindOf(shape) + randomUUID().slice(-12);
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
  }
}
