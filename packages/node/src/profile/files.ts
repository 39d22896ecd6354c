/** The profiles of a directory: a folder a run, and in it a file for each worker, so that no two writers share one. */

import { cached, messageOf, realm, shared } from '@fixturesmith/core';
import { newOwnerName, runToken } from '../journal/owner.ts';
import { codeOf, fs, path, warnOnce } from '../runtime.ts';

/** More than one, so that runs at the same time do not delete each other's files. */
const KEPT_RUNS = 5;

export interface Run {
  readonly folder: string;
  readonly files: readonly string[];
  /** Its last write, in epoch milliseconds. */
  readonly endedAt: number;
}

/** Newest first. */
export function listRuns(dir: string): Run[] {
  const writtenAt = (file: string) => fs.statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const runs = entriesOf(path.join(dir, 'profile'), /^run-\w+$/).map((folder) => {
    const files = entriesOf(folder, /\.jsonl$/);
    // A folder has no file for a moment after it is made.
    const times = (files.length > 0 ? files : [folder]).map(writtenAt);
    return { folder, files, endedAt: times.reduce((a, b) => Math.max(a, b)) };
  });
  return runs.sort((a, b) => b.endedAt - a.endedAt);
}

function entriesOf(folder: string, pattern: RegExp): string[] {
  try {
    return fs.readdirSync(folder).flatMap((name) => (pattern.test(name) ? path.join(folder, name) : []));
  } catch (error) {
    // Another run may be removing it.
    if (codeOf(error) === 'ENOENT' || codeOf(error) === 'ENOTDIR') return [];
    throw error;
  }
}

/**
 * This worker's file. It exists from the first scope on, so that a run that creates nothing does not leave an older
 * run to pass for the latest.
 */
export function profileFile(dir: string): string {
  const files = shared('profiles', () => new Map<string, string>(), realm);
  return cached(files, dir, () => {
    const file = path.join(dir, 'profile', `run-${runToken()}`, `${newOwnerName()}.jsonl`);
    append(dir, file, () => '');
    return file;
  });
}

/** Each line is written at once, because Vitest and Jest give a worker no moment at exit. */
export function append(dir: string, file: string, line: () => string): void {
  try {
    const isNewRun = fs.mkdirSync(path.dirname(file), { recursive: true }) !== undefined;
    fs.appendFileSync(file, line());
    if (!isNewRun) return;
    const others = listRuns(dir).filter(({ folder }) => folder !== path.dirname(file));
    for (const { folder } of others.slice(KEPT_RUNS - 1)) fs.rmSync(folder, { recursive: true, force: true });
  } catch (error) {
    warnOnce(
      `profile ${dir}`,
      `cannot write the profile in ${dir} (${codeOf(error) ?? messageOf(error)}).\n` +
        'Set FIXTURESMITH_DIR to a writable directory with free space.',
    );
  }
}
