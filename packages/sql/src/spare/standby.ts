/** Suites close their client in a hook that runs before cleanup, which then takes a short-lived connection. */

import { existsSync } from 'node:fs';
import { unlessThrown } from '@fixturesmith/core';
import type { Identity } from '../dialects/dialect.ts';
import { split } from '../dialects/statement.ts';
import { codeOf, reasonOf } from '../errors.ts';
import { type Driver, joinParts } from '../model.ts';
import { isClosed, isEndedTransaction, Unreachable } from './closed.ts';
import { type Reopen, reopenerOf, type Spare } from './internals.ts';

type Sender = Pick<Driver, 'query' | 'execute'>;

export class Standby {
  /** What statements go to. */
  sender: Sender;
  private readonly driver: Driver;
  /** Called when the session changes, and with it what a role may see or a name may mean. */
  private readonly forget: () => void;
  private home: Identity | undefined;
  private reopen: Reopen | undefined;
  private opening: Promise<Spare> | undefined;
  private users = 0;

  constructor(driver: Driver, forget: () => void) {
    this.sender = driver;
    this.driver = driver;
    this.forget = forget;
  }

  /** To be called as soon as the client has answered, since a closed one has let go of its connections. */
  note(home: Identity): void {
    this.home = home;
    this.reopen = unlessThrown(() => reopenerOf(this.driver.native?.()));
  }

  /** Runs a step of cleanup, and again on a spare connection if the client is closed. Gives nothing if its file has gone. */
  async cover<T>(work: () => Promise<T[]>): Promise<T[]> {
    this.users++;
    try {
      return await work().catch(async (error) => {
        if (isEndedTransaction(error)) throw new Unreachable();
        if (!isClosed(error)) throw error;
        if (this.home?.file && !existsSync(this.home.file)) return [];
        this.opening ??= this.open();
        await this.opening;
        return work();
      });
    } finally {
      if (--this.users === 0 && this.opening) await this.close(this.opening);
    }
  }

  private async open(): Promise<Spare> {
    const { home, reopen } = this;
    if (!home?.name || !reopen) throw new Unreachable('it does not show its settings');
    const { dialect } = this.driver;
    let spare: Spare | undefined;
    try {
      spare = await reopen(home.file);
      const { query, inline } = spare;
      const send: Sender['query'] = (parts, params) =>
        inline
          ? query(
              parts.reduce((before, part, at) => before + inline(params[at - 1] as string) + part),
              [],
            )
          : query(joinParts(dialect, parts), params);
      const run = async (statement: string) => void (await send(...split(statement)));
      const ask = async (statement: string) =>
        (await send(...split(statement))).map(({ v }) => JSON.parse(v as string));
      const { name } = await dialect.open({ ask, run }).identify();
      if (name !== home.name) throw new Unreachable('its settings lead to another database');
      if (home.resume) await run(home.resume);
      this.sender = { query: send };
      this.forget();
      return spare;
    } catch (error) {
      await spare?.close().catch(() => {});
      // A refused login's message names the account.
      throw error instanceof Unreachable
        ? error
        : new Unreachable(`a new connection failed (${codeOf(error) || reasonOf(error)})`);
    }
  }

  private async close(opening: Promise<Spare>): Promise<void> {
    this.opening = undefined;
    this.sender = this.driver;
    this.forget();
    await opening.then((spare) => spare.close()).catch(() => {});
  }
}
