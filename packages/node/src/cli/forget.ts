import { plural } from '@fixturesmith/core';
import { forgetCopy, listCopies } from '../copies.ts';
import { type JournalFile, listJournals, readJournal, returnJournal, takeJournal } from '../journal/files.ts';
import { type Entry, print } from '../journal/format.ts';
import { stateDirectory } from '../settings.ts';
import { type Command, usageError } from './command.ts';

/** `--json` prints this as it is, so its shape is public. */
interface Forgotten {
  readonly directory: string;
  records: number;
  /** Those that lost entries, or were removed. */
  journals: number;
  /** Notes of private databases. */
  copies: number;
  readonly left: { readonly file: string; readonly reason: keyof typeof REASONS }[];
}

const REASONS = {
  live: 'its process is running',
  sweeping: 'it is being swept',
  newer: 'it is in the format of a newer fixturesmith',
  damaged: 'it is damaged, so its databases are not known',
  unreadable: 'it cannot be read',
};

export const forget: Command = {
  help: `Usage: fixturesmith forget [options]

Drops the journal entries of runs that have ended, for a database that is gone. It deletes no row,
and no later run will sweep those rows. The journals of running tests stay.

Options:
  --database HASH  Only the entries of this database, as fixturesmith status shows it
  --json           Print the result as JSON
  -h, --help       Show this text

It reads FIXTURESMITH_DIR, by default node_modules/.cache/fixturesmith.`,
  options: { database: '52557eea' },

  run(options) {
    const database = options.get('database');
    if (database !== undefined && !/^[\da-f]{8,}$/.test(database)) {
      throw usageError(`--database cannot be "${database}".\nCopy it from the column Database of fixturesmith status.`);
    }
    const result: Forgotten = { directory: stateDirectory(), records: 0, journals: 0, copies: 0, left: [] };
    for (const journal of listJournals(result.directory)) {
      const reason = journal.state === 'dead' ? forgetIn(journal, database, result) : journal.state;
      if (reason) result.left.push({ file: journal.file, reason });
    }
    const copies = database ? [] : listCopies(result.directory).filter(({ state }) => state !== 'live');
    for (const { name } of copies) forgetCopy(name);
    result.copies = copies.length;
    if (options.has('json')) return JSON.stringify(result, null, 2);
    const forgotten = [
      result.journals > 0 && `${plural(result.records, 'record')} in ${plural(result.journals, 'journal')}`,
      result.copies > 0 && plural(result.copies, 'private database'),
    ].filter(Boolean);
    return [
      forgotten.length === 0
        ? `There is nothing to forget in ${result.directory}.`
        : `Forgot ${forgotten.join(', and ')}. No row was deleted.`,
      ...result.left.map(({ file, reason }) => `Left ${file}: ${REASONS[reason]}.`),
    ].join('\n');
  },
};

/** Returns why it left the journal alone, if it had to. */
function forgetIn(
  journal: JournalFile,
  database: string | undefined,
  result: Forgotten,
): keyof typeof REASONS | undefined {
  const isForgotten = ({ place }: Entry) => place.startsWith(database ?? '');
  let preview: ReturnType<typeof readJournal>;
  try {
    preview = readJournal(journal.file);
  } catch {
    return 'unreadable';
  }
  if (preview?.flaw === 'newer' || (preview?.flaw === 'damaged' && database)) return preview.flaw;
  if (database && !preview?.entries.some(isForgotten)) return undefined;

  // Taken as a sweep takes it, so that neither works on what the other has changed.
  const taken = takeJournal(journal);
  const contents = taken && readJournal(taken);
  if (!taken || !contents) return 'sweeping';
  const kept = contents.entries.filter((entry) => !isForgotten(entry));
  returnJournal(journal, taken, kept.length > 0 ? print(contents.run, kept) : undefined);
  result.records += contents.entries.filter((entry) => isForgotten(entry) && !entry.search).length;
  result.journals++;
  return undefined;
}
