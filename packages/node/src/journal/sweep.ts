/** Deletes the rows that the journals of dead processes hold. */

import {
  Budget,
  cached,
  can,
  clock,
  type Database,
  describeSpared,
  type Json,
  placeOf,
  plural,
  printable,
  type Row,
  refusalLines,
  removeAll,
  runSearches,
  type SweepResult,
  type Table,
  warn,
} from '@fixturesmith/core';
import { warnOnce } from '../runtime.ts';
import { type JournalFile, listJournals, readJournal, returnJournal, takeJournal } from './files.ts';
import { type Contents, type Entry, print } from './format.ts';
import { HEARTBEAT, runToken } from './owner.ts';

export interface SweepRequest {
  readonly dir: string;
  readonly databases: Iterable<Database>;
  readonly context: unknown;
  /** Whether this run keeps records itself, and so leaves those that others kept. */
  readonly sparesKept: boolean;
  readonly timeout: number;
}

type Found = Row & { table: Table; factory: string; entry: Entry };

const FLAWS = {
  torn: 'ends in a torn line, so the records of its last write may remain.\nThe rest of it is swept; nothing needs doing.',
  newer: 'is in the format of a newer fixturesmith, and is left as it is.\nUpgrade fixturesmith to sweep it.',
  damaged: 'is damaged, and is left as it is.\nDelete by hand the rows that it lists, and then the file.',
};

/** How often a sweep looks whether another has finished. */
const POLL = 25;

export class Sweep {
  readonly result: SweepResult = { deleted: 0, remaining: 0, spared: 0, problems: [] };
  private readonly request: SweepRequest;
  private readonly budget: Budget;
  private readonly places = new Map<string, Database[]>();
  private readonly tables = new Map<string, Promise<Table | undefined>>();

  constructor(request: SweepRequest) {
    this.request = request;
    this.budget = new Budget(request.timeout);
  }

  async run(): Promise<SweepResult> {
    await this.identify();
    const done = new Set<string>();
    const giveUp = clock.now() + this.request.timeout / 2;
    for (;;) {
      const journals = listJournals(this.request.dir).filter(
        ({ owner, state }) => state !== 'live' && !done.has(owner),
      );
      if (journals.length === 0 || (clock.now() > giveUp && journals.every(({ state }) => state === 'sweeping'))) break;
      // Rows that another process is sweeping must be gone, too, before this one's tests run.
      const dead = journals.filter(({ state }) => state === 'dead').sort((a, b) => b.lastSeen - a.lastSeen);
      if (dead.length === 0) await clock.sleep(POLL);
      for (const journal of dead) if (await this.sweepJournal(journal)) done.add(journal.owner);
    }
    return this.result;
  }

  private async identify(): Promise<void> {
    const identify = async (database: Database) => {
      const ending = await this.budget.wait(() => database.identify(this.request.context));
      if (ending && 'value' in ending && ending.value !== undefined) {
        cached(this.places, placeOf(ending.value), () => []).push(database);
      }
    };
    await Promise.all([...this.request.databases].map(identify));
  }

  private tableOf({ place, table: name }: Entry): Promise<Table | undefined> {
    return cached(this.tables, `${place} ${name}`, async () => {
      const found = new Set<Table>();
      for (const database of this.places.get(place) ?? []) {
        const ending = await this.budget.wait(() => database.table(name));
        if (ending && 'value' in ending && ending.value) found.add(ending.value);
      }
      // Connections to one database agree on what a name means. A user's stores, each its own database, need not.
      if ([...found].filter((table) => table.database.isNamedByUser).length < 2) return [...found][0];
      this.report(
        `several stores of factories called "${printable(name)}" have the same id, so their rows were not swept.\nGive each store an id of its own.`,
      );
      return undefined;
    });
  }

  private isDue(entry: Entry, { run }: Contents): boolean {
    // What a finished worker of this same run kept is still wanted.
    return this.places.has(entry.place) && !(entry.kept && (this.request.sparesKept || run === runToken()));
  }

  /** False if another sweep took the file first. */
  private async sweepJournal(journal: JournalFile): Promise<boolean> {
    const preview = readJournal(journal.file);
    if (preview === undefined) return false;
    const isUnreadable = preview.flaw === 'newer' || preview.flaw === 'damaged';
    if (isUnreadable || (preview.entries.length > 0 && !preview.entries.some((entry) => this.isDue(entry, preview)))) {
      if (isUnreadable) this.noteFlaw(journal, preview);
      this.result.remaining += preview.entries.filter((entry) => !entry.search).length;
      return true;
    }

    const taken = takeJournal(journal);
    const contents = taken === undefined ? undefined : readJournal(taken);
    if (taken === undefined || contents === undefined) return false;
    const left = new Set(contents.entries);
    try {
      this.noteFlaw(journal, contents);
      await this.sweepEntries(contents, left, journal.lastSeen + HEARTBEAT);
    } finally {
      this.result.remaining += [...left].filter((entry) => !entry.search).length;
      returnJournal(journal, taken, left.size > 0 ? print(contents.run, [...left]) : undefined);
    }
    return true;
  }

  private async sweepEntries(contents: Contents, left: Set<Entry>, until: number): Promise<void> {
    const { budget, result } = this;
    const rows: Found[] = [];
    const searches = new Map<number, { entry: Entry; table: Table }[]>();
    for (const entry of contents.entries) {
      const table = this.isDue(entry, contents) && (await this.tableOf(entry));
      if (!table) continue;
      if (entry.search) cached(searches, entry.scope, () => []).push({ entry, table });
      else rows.push({ key: entry.key, proof: entry.proof, table, factory: printable(entry.factory), entry });
    }
    for (const [scope, saved] of searches) await this.search(scope, saved, rows, left, until);

    const refusals = await removeAll(rows, {
      budget,
      context: this.request.context,
      pointsAt: () => false,
      release(gone) {
        result.deleted += gone.length;
        for (const row of gone) left.delete((row as Found).entry);
      },
    });
    const foreign = refusals.filter((refusal) => refusal.foreign);
    const stuck = refusals.filter((refusal) => !refusal.foreign);
    result.deleted -= foreign.length;
    result.spared += foreign.length;
    if (foreign.length > 0) {
      const heading = `${plural(foreign.length, 'row')} under keys of a dead run could be somebody else's, and stayed:`;
      this.report([heading, ...refusalLines(foreign), 'Delete them by hand if they are test data.'].join('\n'));
    }
    if (stuck.length > 0) {
      // A store's own fix is about the definition or the test, and neither can reach these rows any more.
      const fix =
        'Remove what is in the way by hand, and the next run tries again. npx fixturesmith forget gives them up.';
      const heading = `${plural(stuck.length, 'row')} of a dead run could not be swept:`;
      this.report([heading, ...refusalLines(stuck), fix].join('\n'));
    }
  }

  /** Adds to `rows` what one dead scope's claims and dependents find. */
  private async search(
    scope: number,
    saved: readonly { entry: Entry; table: Table }[],
    rows: Found[],
    left: Set<Entry>,
    until: number,
  ): Promise<void> {
    const searches = saved.flatMap(({ entry, table }) => {
      left.delete(entry);
      const search = can(table, 'restore') && table.restore(entry.saved as Json, until);
      return search && entry.search ? [{ kind: entry.search, table, search, entry }] : [];
    });
    let line = [...left, ...saved.map(({ entry }) => entry)].reduce((most, entry) => Math.max(most, entry.line), 0);
    const spared = await runSearches(searches, {
      budget: this.budget,
      context: this.request.context,
      rows: () => rows.filter(({ entry }) => entry.scope === scope),
      found({ table, rows: found }, by) {
        for (const row of found) {
          const { key, proof } = row;
          const entry = {
            place: by.entry.place,
            table: table.name,
            factory: table.name,
            scope,
            line: ++line,
            key,
            proof,
          };
          if (key !== undefined) left.add(entry);
          rows.push(Object.assign(row, { table, factory: table.name, entry }));
        }
      },
      failed: ({ entry }) => {
        left.add(entry);
        this.report(
          `the search for ${printable(entry.factory)} rows that a dead run's application created failed.\nThe next run tries again.`,
        );
      },
    });
    this.result.spared += spared.reduce((sum, batch) => sum + batch.rows.length, 0);
    if (spared.length > 0) this.report(describeSpared(spared, 'a dead run'));
  }

  private noteFlaw({ file }: JournalFile, { flaw }: Contents): void {
    if (flaw === undefined) return;
    const text = `the journal ${printable(file)} ${FLAWS[flaw]}`;
    this.result.problems.push(text);
    warnOnce(`${flaw} ${this.request.dir}`, text);
  }

  /** A store may quote what the journal gave it. */
  private report(lines: string): void {
    const text = lines.split('\n').map(printable).join('\n');
    this.result.problems.push(text);
    warn(text);
  }
}
