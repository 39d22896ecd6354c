/** Text for a terminal. */

import { printable } from '@fixturesmith/core';

export interface Column<T> {
  readonly heading: string;
  readonly isNumber?: boolean;
  cell(item: T): string;
}

/** A heading and a grid of texts, for the terminal and the page alike. */
export interface Table {
  readonly title: string;
  readonly columns: readonly { readonly heading: string; readonly isNumber?: boolean }[];
  readonly rows: readonly (readonly string[])[];
  /** What to say below the rows, or in place of them. */
  readonly notes: readonly string[];
}

export function tableOf<T>(
  title: string,
  items: readonly T[],
  columns: readonly Column<T>[],
  notes: readonly string[],
): Table {
  return { title, columns, rows: items.map((item) => columns.map((column) => column.cell(item))), notes };
}

/** For a whole text. JSON stays valid, since such a character can only be in one of its strings. */
export function printableLines(text: string): string {
  return text.split('\n').map(printable).join('\n');
}

export function showTable({ title, columns, rows, notes }: Table): string {
  const grid = rows.length > 0 ? [columns.map(({ heading }) => heading), ...rows.map((row) => row.map(printable))] : [];
  const widths = columns.map((_, at) => grid.reduce((most, row) => Math.max(most, row[at]?.length ?? 0), 0));
  const pad = (cell: string, at: number) => cell[columns[at]?.isNumber ? 'padStart' : 'padEnd'](widths[at] ?? 0);
  const lines = [...grid.map((row) => row.map(pad).join('  ').trimEnd()), ...notes.map(printable)];
  return [printable(title), ...lines.map((line) => `  ${line}`)].join('\n');
}

export function showCount(count: number): string {
  return count.toLocaleString('en-US');
}

export function showTime(ms: number): string {
  if (ms >= 999.5) return `${(ms / 1000).toFixed(ms < 9995 ? 2 : 1)} s`;
  return `${ms.toFixed(ms < 9.95 ? 1 : 0)} ms`;
}

export function showShare(part: number, whole: number): string {
  return `${whole > 0 ? Math.round((100 * part) / whole) : 0}%`;
}

/** In the reader's time zone. Swedish happens to write dates as ISO 8601 does. */
export function showDate(iso: string): string {
  return new Date(iso).toLocaleString('sv-SE');
}
