/** The journal's format, which docs/reference/state-directory.md describes: one JSON object a line. */

import { type Heading, isObject, type Json, type Row, type SearchKind } from '@fixturesmith/core';

export const VERSION = 1;

/** A row, or a search, that a journal still holds. */
export interface Entry extends Heading {
  readonly line: number;
  readonly key?: Json;
  readonly proof?: Json;
  readonly search?: SearchKind;
  readonly saved?: Json;
  kept?: boolean;
}

export interface Contents {
  /** The run that wrote it. */
  readonly run: string;
  /** Oldest first. */
  readonly entries: readonly Entry[];
  /** `torn`: the last line was cut short, and the rest is good. The others leave nothing that can be trusted. */
  readonly flaw?: 'torn' | 'newer' | 'damaged';
}

const toLine = (value: unknown) => `${JSON.stringify(value)}\n`;

export function headerLine(run: string): string {
  return toLine({ fixturesmith: 'journal', version: VERSION, run });
}

/** The rows are numbered from `first` on. */
export function rowsLine(first: number, { place, table, factory, scope }: Heading, rows: readonly Row[]): string {
  const keys = rows.map(({ key, proof }) => (proof === undefined ? [key] : [key, proof]));
  return toLine({ add: first, place, table, factory, scope, rows: keys });
}

export function searchLine(
  line: number,
  { place, table, factory, scope }: Heading,
  search: SearchKind,
  saved: Json,
): string {
  return toLine({ add: line, place, table, factory, scope, search, saved });
}

/** The numbers are written as ranges, first and last. */
export function markLine(mark: 'drop' | 'keep', lines: readonly number[]): string {
  const ranges: [number, number][] = [];
  for (const line of Float64Array.from(lines).sort()) {
    const last = ranges.at(-1);
    if (last?.[1] === line - 1) last[1] = line;
    else ranges.push([line, line]);
  }
  return toLine({ [mark]: ranges });
}

/** A whole journal that holds just these entries. */
export function print(run: string, entries: readonly Entry[]): string {
  const lines = entries.map((entry) =>
    entry.search
      ? searchLine(entry.line, entry, entry.search, entry.saved as Json)
      : rowsLine(entry.line, entry, [entry as Row]),
  );
  const kept = entries.filter((entry) => entry.kept).map((entry) => entry.line);
  return headerLine(run) + lines.join('') + (kept.length > 0 ? markLine('keep', kept) : '');
}

export function parse(text: string): Contents {
  const lines = text.split('\n');
  const tail = lines.pop();
  const [header, ...changes] = lines.map(parseLine);
  const flaw = tail ? 'torn' : undefined;
  if (lines.length === 0) return { run: '', entries: [], flaw };
  if (header?.fixturesmith !== 'journal' || typeof header.version !== 'number')
    return { run: '', entries: [], flaw: 'damaged' };
  if (header.version > VERSION) return { run: '', entries: [], flaw: 'newer' };

  const run = String(header.run);
  const entries = new Map<number, Entry>();
  const bad = changes.findIndex((change) => change === undefined || !apply(change, entries));
  // A lost line in the middle may have dropped rows that are no longer ours, so nothing after it can be trusted.
  if (bad >= 0 && (bad < changes.length - 1 || tail)) return { run, entries: [], flaw: 'damaged' };
  return { run, entries: [...entries.values()], flaw: bad >= 0 ? 'torn' : flaw };
}

function parseLine(line: string): Record<string, unknown> | undefined {
  try {
    const value: unknown = JSON.parse(line);
    return isObject(value) ? value : undefined;
  } catch {
    return undefined;
  }
}

function apply(change: Record<string, unknown>, entries: Map<number, Entry>): boolean {
  const ranges = change.drop ?? change.keep;
  if (Array.isArray(ranges)) {
    if (
      !ranges.every(
        (range) => Array.isArray(range) && range.every(Number.isSafeInteger) && range[1] - range[0] < entries.size,
      )
    )
      return false;
    for (const [first, last] of ranges) {
      for (let line = first; line <= last; line++) {
        const entry = entries.get(line);
        if (change.drop) entries.delete(line);
        else if (entry) entry.kept = true;
      }
    }
    return true;
  }
  const { add, place, table, factory, scope, rows, search, saved } = change;
  if (typeof add !== 'number' || typeof place !== 'string' || typeof table !== 'string') return false;
  const heading = { place, table, factory: String(factory), scope: Number(scope) };
  if (search === 'claim' || search === 'dependents') {
    entries.set(add, { ...heading, line: add, search, saved: saved as Json });
    return true;
  }
  if (!Array.isArray(rows) || !rows.every((row) => Array.isArray(row) && row[0] !== undefined && row[0] !== null))
    return false;
  for (const [at, [key, proof]] of rows.entries()) entries.set(add + at, { ...heading, line: add + at, key, proof });
  return true;
}
