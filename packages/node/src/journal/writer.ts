import {
  cached,
  clock,
  type Heading,
  type Journal,
  type Json,
  type Row,
  realm,
  type SearchKind,
  type Ticket,
} from '@fixturesmith/core';
import { disk, patiently, unlessGone } from '../disk.ts';
import { codeOf, every, fs, path } from '../runtime.ts';
import { warnUnwritable } from '../unwritable.ts';
import { journalFolder, replaceFile, SUFFIX } from './files.ts';
import { headerLine, markLine, parse, print, rowsLine, searchLine } from './format.ts';
import { HEARTBEAT, newOwnerName, runToken } from './owner.ts';

/** A journal is rewritten once it has dropped this many more entries than it holds. */
const SLACK = 5_000;

/**
 * This process's journal. The file exists only while it holds something, because Vitest and Jest give a worker no
 * moment at exit to remove it. Writes are synchronous and not flushed: they outlive the process, not the machine.
 */
class FileJournal implements Journal {
  private readonly dir: string;
  private file = '';
  private descriptor: number | undefined;
  /** In bytes, as of the last write that was whole. */
  private size = 0;
  private stopHeartbeat: (() => void) | undefined;
  private next = 1;
  private live = 0;
  private dropped = 0;
  private isBroken = false;

  constructor(dir: string) {
    this.dir = dir;
  }

  addRows(heading: Heading, rows: readonly (Row & Ticket)[]): void {
    this.add(rows, () => rowsLine(this.next, heading, rows));
  }

  addSearch(heading: Heading, kind: SearchKind, saved: Json, ticket: Ticket): void {
    this.add([ticket], () => searchLine(this.next, heading, kind, saved));
  }

  drop(tickets: readonly Ticket[]): void {
    const lines = linesOf(tickets);
    if (lines.length === 0) return;
    for (const ticket of tickets) ticket.line = undefined;
    this.live -= lines.length;
    this.dropped += lines.length;
    this.attempt(() => {
      if (this.live === 0) this.remove();
      else this.append(markLine('drop', lines));
      if (this.dropped > SLACK + 4 * this.live) this.compact();
    });
  }

  keep(tickets: readonly Ticket[]): void {
    const lines = linesOf(tickets);
    if (lines.length > 0) this.attempt(() => this.append(markLine('keep', lines)));
  }

  private add(tickets: readonly Ticket[], line: () => string): void {
    this.attempt(() => {
      this.append(line());
      for (const ticket of tickets) ticket.line = this.next++;
      this.live += tickets.length;
    });
  }

  private attempt(write: () => void): void {
    if (this.isBroken) return;
    try {
      write();
    } catch (error) {
      this.isBroken = true;
      warnUnwritable(this.dir, error);
      // A journal that cannot record drops would list rows that are no longer ours.
      try {
        this.remove();
      } catch {
        // The warning above covers it.
      }
    }
  }

  private append(line: string): void {
    const isNew = this.descriptor === undefined;
    const descriptor = this.descriptor ?? this.open();
    const text = isNew ? headerLine(runToken()) + line : line;
    patiently((isRepeat) => {
      // Half a line in the middle would make the whole journal worthless.
      if (isRepeat && fs.fstatSync(descriptor).size > this.size) fs.truncateSync(this.file, this.size);
      fs.appendFileSync(descriptor, text);
    });
    this.size += realm.Buffer.byteLength(text);
  }

  private open(): number {
    this.file ||= path.join(journalFolder(this.dir), newOwnerName() + SUFFIX);
    let descriptor: number;
    try {
      descriptor = disk.openSync(this.file, 'a');
    } catch (error) {
      if (codeOf(error) !== 'ENOENT') throw error;
      disk.mkdirSync(journalFolder(this.dir), { recursive: true });
      descriptor = disk.openSync(this.file, 'a');
    }
    this.descriptor = descriptor;
    this.stopHeartbeat = every(HEARTBEAT, () => {
      const now = clock.date() / 1000;
      this.attempt(() => disk.futimesSync(descriptor, now, now));
    });
    return descriptor;
  }

  private close(): void {
    const { descriptor } = this;
    this.descriptor = undefined;
    this.dropped = 0;
    this.size = 0;
    this.stopHeartbeat?.();
    try {
      if (descriptor !== undefined) fs.closeSync(descriptor);
    } catch {
      // A second try could close another file that has taken the number.
    }
  }

  private remove(): void {
    this.close();
    try {
      unlessGone(() => disk.unlinkSync(this.file));
    } catch {
      // An empty file lists no rows either, and the next write goes on in it.
      disk.writeFileSync(this.file, '');
    }
  }

  private compact(): void {
    const { run, entries } = parse(disk.readFileSync(this.file, 'utf8'));
    const text = print(run, entries);
    this.close();
    replaceFile(this.file, text);
    this.open();
    this.size = realm.Buffer.byteLength(text);
  }
}

function linesOf(tickets: readonly Ticket[]): number[] {
  const lines: number[] = [];
  for (const { line } of tickets) if (line !== undefined) lines.push(line);
  return lines;
}

const journals = new Map<string, Journal>();

export function journalIn(dir: string): Journal {
  return cached(journals, dir, () => new FileJournal(dir));
}
