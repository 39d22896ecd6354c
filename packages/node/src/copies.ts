/**
 * A note for each private database that this project has on a server, so that `fixturesmith status` can list them
 * without a password. Nothing is ever dropped on a note's word: proof and liveness come from the server.
 */

import { disk } from './disk.ts';
import { isAlive, newOwnerName } from './journal/owner.ts';
import { path } from './runtime.ts';
import { stateDirectory } from './settings.ts';
import { warnUnwritable } from './unwritable.ts';

const VERSION = 1;

export interface CopyNote {
  readonly name: string;
  /** The URL's scheme and hosts. */
  readonly server: string;
  readonly source: string;
  /** The test whose data it holds, if FIXTURESMITH_KEEP made it. */
  readonly keptFor?: string | undefined;
}

export interface NotedCopy extends CopyNote {
  readonly owner: string;
  readonly state: 'live' | 'dead' | 'kept';
  /** In epoch milliseconds. */
  readonly made: number;
}

const folderOf = (dir: string) => path.join(dir, 'copies');

function change(name: string, write: (file: string) => void): void {
  const dir = stateDirectory();
  try {
    write(path.join(folderOf(dir), `${name}.json`));
  } catch (error) {
    warnUnwritable(dir, error);
  }
}

export function noteCopy(note: CopyNote): void {
  change(note.name, (file) => {
    disk.mkdirSync(path.dirname(file), { recursive: true });
    disk.writeFileSync(file, JSON.stringify({ version: VERSION, ...note, owner: newOwnerName() }));
  });
}

export function forgetCopy(name: string): void {
  change(name, (file) => disk.rmSync(file, { force: true }));
}

/** Oldest first. A note that is torn, or in another version's format, is passed over. */
export function listCopies(dir: string = stateDirectory()): NotedCopy[] {
  const folder = folderOf(dir);
  const files = orNothing(() => disk.readdirSync(folder)) ?? [];
  return files.flatMap((file) => orNothing(() => read(path.join(folder, file))) ?? []).sort((a, b) => a.made - b.made);
}

function read(file: string): NotedCopy | undefined {
  const { version, server, source, keptFor, owner } = JSON.parse(disk.readFileSync(file, 'utf8'));
  if (version !== VERSION || [server, source, owner, keptFor ?? ''].some((text) => typeof text !== 'string')) return;
  const made = disk.statSync(file).mtimeMs;
  const state = keptFor !== undefined ? 'kept' : isAlive(owner, made) ? 'live' : 'dead';
  return { name: path.basename(file, '.json'), server, source, keptFor, owner, state, made };
}

function orNothing<T>(get: () => T): T | undefined {
  try {
    return get();
  } catch {
    return undefined;
  }
}
