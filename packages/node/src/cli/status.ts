import { cached, type Json, plural, type SearchKind, showKey } from '@fixturesmith/core';
import { listCopies, type NotedCopy } from '../copies.ts';
import { type JournalFile, listJournals, readJournal } from '../journal/files.ts';
import type { Contents, Entry } from '../journal/format.ts';
import { pidOf } from '../journal/owner.ts';
import { sum } from '../profile/summary.ts';
import { stateDirectory } from '../settings.ts';
import type { Command } from './command.ts';
import { showCount, showDate, showTable, tableOf } from './text.ts';

const SHOWN_KEYS = 3;

interface Group {
  readonly factory: string;
  readonly table: string;
  /** The journal's hash of the database's identity. */
  readonly database: string;
  readonly kept: boolean;
  readonly keys: Json[];
  readonly searches: SearchKind[];
}

/** `--json` prints these as they are, so their shape is public. */
interface JournalStatus {
  readonly file: string;
  readonly state: JournalFile['state'];
  readonly pid: number | null;
  readonly lastSeen: string;
  readonly flaw: Contents['flaw'] | 'unreadable' | null;
  readonly records: number;
  readonly groups: readonly Group[];
}

interface CopyStatus extends Pick<NotedCopy, 'name' | 'server' | 'source' | 'state'> {
  readonly pid: number | null;
  readonly made: string;
  /** The test whose data a kept database holds. */
  readonly test: string | null;
}

const STATES = { live: 'running', dead: 'ended', sweeping: 'ended, and being swept' };

const FLAWS = {
  torn: 'Its last line is torn, so the records of its last write are not listed, and will not be swept.',
  newer: 'It is in the format of a newer fixturesmith. Upgrade fixturesmith to list and sweep it.',
  damaged: 'It is damaged, and will not be swept. Delete by hand the rows that it lists, and then the file.',
  unreadable: 'It cannot be read. Make it a readable file, or delete it.',
};

export const status: Command = {
  help: `Usage: fixturesmith status [options]

Lists the records that the journal still holds: those of running tests, of killed runs, and those
that FIXTURESMITH_KEEP left. It lists this project's private databases in the same way. It changes
nothing, and connects to no database.

Options:
  --json      Print everything as JSON, with every key
  -h, --help  Show this text

It reads FIXTURESMITH_DIR, by default node_modules/.cache/fixturesmith.`,
  options: {},

  run(options) {
    const directory = stateDirectory();
    const files = listJournals(directory).sort((a, b) => b.lastSeen - a.lastSeen);
    const journals = files.flatMap((file) => statusOf(file) ?? []);
    const records = sum(journals, (journal) => journal.records);
    const copies = listCopies(directory).map(copyStatusOf);
    const hasCopies = copies.length > 0;
    if (options.has('json'))
      return JSON.stringify({ directory, records, journals, ...(hasCopies && { copies }) }, null, 2);
    const contents = journals.length === 0 ? 'is empty' : `holds ${plural(records, 'record')}`;
    return [
      `The journal in ${directory} ${contents}.`,
      ...journals.map(show),
      ...(hasCopies ? [showCopies(copies)] : []),
    ].join('\n\n');
  },
};

function statusOf({ file, owner, state, lastSeen }: JournalFile): JournalStatus | undefined {
  let contents: { entries: readonly Entry[]; flaw?: JournalStatus['flaw'] } | undefined;
  try {
    contents = readJournal(file);
  } catch {
    contents = { entries: [], flaw: 'unreadable' };
  }
  if (contents === undefined) return undefined;
  const groups = groupsOf(contents.entries);
  return {
    file,
    state,
    pid: pidOf(owner) || null,
    lastSeen: new Date(lastSeen).toISOString(),
    flaw: contents.flaw ?? null,
    records: sum(groups, ({ keys }) => keys.length),
    groups,
  };
}

function groupsOf(entries: readonly Entry[]): Group[] {
  const groups = new Map<string, Group>();
  for (const { factory, table, place: database, kept = false, search, key } of entries) {
    const blank = () => ({ factory, table, database, kept, keys: [], searches: [] });
    const group = cached(groups, JSON.stringify([factory, table, database, kept]), blank);
    if (search) group.searches.push(search);
    else group.keys.push(key as Json);
  }
  return [...groups.values()];
}

function describe({ keys, searches, kept }: Group): string {
  const claims = searches.filter((kind) => kind === 'claim').length;
  const parts = [
    ...keys
      .slice(0, SHOWN_KEYS)
      .map(showKey)
      .map((key) => (key.includes(', ') ? `(${key})` : key)),
    keys.length > SHOWN_KEYS && `${showCount(keys.length - SHOWN_KEYS)} more`,
    claims > 0 && plural(claims, 'claim'),
    searches.includes('dependents') && 'any dependents',
  ];
  return `${parts.filter(Boolean).join(', ')}${kept ? ' (kept)' : ''}`;
}

function show({ file, state, pid, lastSeen, flaw, groups }: JournalStatus): string {
  const unless = groups.some(({ kept }) => kept) ? ' without FIXTURESMITH_KEEP' : '';
  const forgetting = [...new Set(groups.map(({ database }) => database.slice(0, 8)))].map(
    (database) => `If the database ${database} is gone, run: fixturesmith forget --database ${database}`,
  );
  const notes = [
    ...(flaw ? [FLAWS[flaw], file] : []),
    ...(state === 'dead' && groups.length > 0
      ? [`The next run${unless} on the same database deletes these, unless other rows point at them.`, ...forgetting]
      : []),
  ];
  const title = `Process ${pid ?? 'unknown'}: ${STATES[state]}, last seen ${showDate(lastSeen)}`;
  return showTable(
    tableOf(
      title,
      groups,
      [
        { heading: 'Factory', cell: ({ factory }) => factory },
        { heading: 'Table', cell: ({ table }) => table },
        { heading: 'Database', cell: ({ database }) => database.slice(0, 8) },
        { heading: 'Records', isNumber: true, cell: ({ keys }) => showCount(keys.length) },
        { heading: 'Keys', cell: describe },
      ],
      notes,
    ),
  );
}

function copyStatusOf({ name, server, source, state, owner, made, keptFor }: NotedCopy): CopyStatus {
  return {
    name,
    server,
    source,
    state,
    pid: pidOf(owner) || null,
    made: new Date(made).toISOString(),
    test: keptFor ?? null,
  };
}

function showCopies(copies: readonly CopyStatus[]): string {
  const stateOf = ({ state, pid, test }: CopyStatus) =>
    state === 'kept' ? `kept for "${test}"` : `process ${pid ?? 'unknown'}: ${STATES[state]}`;
  const isLeft = copies.some(({ state }) => state !== 'live');
  const unless = copies.some(({ state }) => state === 'kept') ? ' without FIXTURESMITH_KEEP' : '';
  return showTable(
    tableOf(
      'Private databases',
      copies,
      [
        { heading: 'Database', cell: ({ server, name }) => `${server}/${name}` },
        { heading: 'Source', cell: ({ source }) => source },
        { heading: 'Made', cell: ({ made }) => showDate(made) },
        { heading: 'State', cell: stateOf },
      ],
      isLeft ? [`The next run${unless} on the same source drops those that are not in use.`] : [],
    ),
  );
}
