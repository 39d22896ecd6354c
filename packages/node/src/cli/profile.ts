import { FixturesmithError, messageOf, warn } from '@fixturesmith/core';
import { readLatestRun } from '../profile/read.ts';
import { type Summary, summarize } from '../profile/summary.ts';
import { codeOf, fs, path } from '../runtime.ts';
import { stateDirectory } from '../settings.ts';
import { type Command, usageError } from './command.ts';
import { pageOf } from './page/page.ts';
import { headline, profileTables } from './profile-tables.ts';
import { printableLines, showTable } from './text.ts';

const LIMIT = 10;

export const profile: Command = {
  help: `Usage: fixturesmith profile [options]

Shows where factory time went in the latest run with FIXTURESMITH_PROFILE=1, over all its workers:
the factories by time, the slowest tests, and where $reuse or shared() would save most.

Options:
  --html FILE  Also write one self-contained page, with a flame graph of the cascades
  --limit N    Print N rows of each table (default: ${LIMIT})
  --json       Print everything as JSON
  -h, --help   Show this text

It reads FIXTURESMITH_DIR, by default node_modules/.cache/fixturesmith.`,
  options: { html: 'profile.html', limit: '25' },

  run(options) {
    const limit = options.get('limit') ?? `${LIMIT}`;
    if (!/^[1-9]\d*$/.test(limit)) throw usageError(`--limit cannot be "${limit}".\nGive a whole number, 1 or more.`);
    const summary = summarize(readLatestRun(stateDirectory()));
    for (const warning of summary.warnings) warn(printableLines(warning));
    const page = options.get('html');
    if (page !== undefined) writePage(page, summary);

    if (options.has('json')) return JSON.stringify(summary, toMicroseconds, 2);
    const tables = profileTables(summary, Number(limit)).map(showTable);
    return [headline(summary), ...tables, ...(page === undefined ? [] : [`Wrote ${page}`])].join('\n\n');
  },
};

function toMicroseconds(_: string, value: unknown): unknown {
  return typeof value === 'number' ? Math.round(value * 1000) / 1000 : value;
}

function writePage(file: string, summary: Summary): void {
  const html = pageOf(summary);
  try {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, html);
  } catch (error) {
    throw new FixturesmithError(
      `cannot write ${file} (${codeOf(error) ?? messageOf(error)}).\nGive --html the name of a file in a writable directory.`,
    );
  }
}
