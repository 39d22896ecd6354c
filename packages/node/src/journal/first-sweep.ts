/** The sweep that needs no set-up: each database once a process, as soon as it can be reached. */

import { cached, type Database, type FactorySet, type Table, tablesOf } from '@fixturesmith/core';
import { warnUnwritable } from '../unwritable.ts';
import { listJournals } from './files.ts';
import { Sweep, type SweepRequest } from './sweep.ts';

export type Occasion = Omit<SweepRequest, 'databases'>;

class FirstSweep {
  /** Looked up once. With nothing to sweep, which is usual, no database is asked anything. */
  hasWork: boolean;
  private readonly sets = new WeakSet<FactorySet>();
  private readonly known = new Set<Database>();
  /** A store may need the `context` that only some scopes have, so each database is tried without and with one. */
  private readonly tried = [new WeakSet<Database>(), new WeakSet<Database>()] as const;
  private running: Promise<void> | undefined;

  constructor(dir: string) {
    this.hasWork = hasLeftovers(dir);
  }

  /** `writing` is about to be written to, so it is asked even if it has not connected yet. */
  ensure(set: FactorySet, occasion: () => Occasion, writing?: Table): Promise<void> | undefined {
    if (!this.hasWork) return undefined;
    if (!this.sets.has(set)) for (const table of tablesOf(set)) this.known.add(table.database);
    this.sets.add(set);
    if (writing) this.known.add(writing.database);

    const request = occasion();
    const tried = this.tried[request.context === undefined ? 0 : 1];
    const databases = [...this.known].filter((database) => database === writing?.database || database.connected());
    if (databases.every((database) => tried.has(database))) return this.running;
    for (const database of databases) tried.add(database);

    const running = (this.running ?? Promise.resolve())
      .then(() => new Sweep({ ...request, databases }).run())
      .catch((error) => warnUnwritable(request.dir, error))
      .then(() => {
        if (this.running !== running) return;
        this.running = undefined;
        this.hasWork = hasLeftovers(request.dir);
      });
    this.running = running;
    return running;
  }
}

function hasLeftovers(dir: string): boolean {
  try {
    return listJournals(dir).some(({ state }) => state !== 'live');
  } catch (error) {
    warnUnwritable(dir, error);
    return false;
  }
}

const sweeps = new Map<string, FirstSweep>();

/** Whether a later scope may still have something to sweep. */
export function hasSweeping(dir: string): boolean {
  return sweeps.get(dir)?.hasWork !== false;
}

export function sweepOnce(
  dir: string,
  set: FactorySet,
  occasion: () => Occasion,
  writing?: Table,
): Promise<void> | undefined {
  return cached(sweeps, dir, () => new FirstSweep(dir)).ensure(set, occasion, writing);
}
