/**
 * The journals of a directory. A file is named after its owner. A sweep takes one by renaming it to
 * `<owner>~<sweeper>.jsonl`, which only one sweep can do; if that sweep dies, the file has a dead owner again.
 */

import { disk, unlessGone } from '../disk.ts';
import { codeOf, fs, path } from '../runtime.ts';
import { type Contents, parse } from './format.ts';
import { isAlive, newOwnerName } from './owner.ts';

export const SUFFIX = '.jsonl';

export interface JournalFile {
  readonly file: string;
  readonly owner: string;
  /** `sweeping`: its owner is dead, and a live process is sweeping it. */
  readonly state: 'live' | 'dead' | 'sweeping';
  /** The owner's last sign of life, in epoch milliseconds. */
  readonly lastSeen: number;
}

export function journalFolder(dir: string): string {
  return path.join(dir, 'journal');
}

function namesIn(folder: string): string[] {
  try {
    return disk.readdirSync(folder);
  } catch (error) {
    // With a file in the place of the state directory, there is no journal either.
    if (codeOf(error) === 'ENOENT' || (codeOf(error) === 'ENOTDIR' && !fs.existsSync(folder))) return [];
    throw error;
  }
}

export function listJournals(dir: string): JournalFile[] {
  const folder = journalFolder(dir);
  return namesIn(folder).flatMap((name) => {
    const file = path.join(folder, name);
    const stats = name.endsWith(SUFFIX) && disk.statSync(file, { throwIfNoEntry: false });
    if (!stats) return [];
    const [owner = '', sweeper] = name.slice(0, -SUFFIX.length).split('~');
    // Renaming leaves a file's mtime, and sets its ctime.
    const isHeld = sweeper === undefined ? isAlive(owner, stats.mtimeMs) : isAlive(sweeper, stats.ctimeMs);
    const state = isHeld ? (sweeper === undefined ? 'live' : 'sweeping') : 'dead';
    return [{ file, owner, state, lastSeen: stats.mtimeMs }];
  });
}

/** Nothing, if the file has gone in the meantime. */
export function readJournal(file: string): Contents | undefined {
  return unlessGone(() => parse(disk.readFileSync(file, 'utf8')));
}

/** The file's new path, or nothing if another sweep was first. */
export function takeJournal({ file, owner }: JournalFile): string | undefined {
  const taken = path.join(path.dirname(file), `${owner}~${newOwnerName()}${SUFFIX}`);
  return unlessGone(() => {
    disk.renameSync(file, taken);
    return taken;
  });
}

/** Puts a taken journal back with what remains of it, or removes it. */
export function returnJournal({ owner, lastSeen }: JournalFile, taken: string, remains: string | undefined): void {
  if (remains === undefined) {
    disk.rmSync(taken, { force: true });
    return;
  }
  try {
    replaceFile(taken, remains);
    disk.utimesSync(taken, lastSeen / 1000, lastSeen / 1000);
  } finally {
    disk.renameSync(taken, path.join(path.dirname(taken), owner + SUFFIX));
  }
}

export function replaceFile(file: string, text: string): void {
  const draft = `${file}.tmp`;
  try {
    disk.writeFileSync(draft, text);
    disk.renameSync(draft, file);
  } finally {
    disk.rmSync(draft, { force: true });
  }
}
