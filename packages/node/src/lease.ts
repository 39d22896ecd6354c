/**
 * `seq` numbers, unique across processes. The folder `seq` holds one empty file, `v1-<next number>`. A process takes
 * a block of numbers by renaming that file, which only one of any number of racing processes can do. So there is no
 * lock to go stale, and nothing accumulates.
 */

import { cached, FixturesmithError, realm, shared } from '@fixturesmith/core';
import { disk, unlessGone } from './disk.ts';
import { codeOf, path, randomInteger } from './runtime.ts';
import { warnUnwritable } from './unwritable.ts';

const VERSION = 1;
/** Every `seq` is below this, so that it fits a signed 32-bit column. */
const LIMIT = 2 ** 31;
/** Blocks start small, because a short unique field has few values, and double as a process proves hungry. */
const FIRST_BLOCK = 32;
const LARGEST_BLOCK = 65_536;
const ATTEMPTS = 10_000;

interface Block {
  next: number;
  end: number;
  size: number;
  /** Whether its numbers come from no lease. */
  isOwn?: boolean;
}

const blocks = shared(`leases.${VERSION}`, () => new Map<string, Block>(), realm);

export function seqSource(dir: string): () => number {
  const block = cached(blocks, dir, () => ({ next: 0, end: 0, size: FIRST_BLOCK }));
  return () => {
    if (block.next === block.end) renew(block, dir);
    return block.next++;
  };
}

function randomStart(): number {
  return 1 + (randomInteger() % (LIMIT - 1));
}

function renew(block: Block, dir: string): void {
  let start: number;
  try {
    start = lease(path.join(dir, 'seq'), block.size);
    block.isOwn = false;
  } catch (error) {
    warnUnwritable(dir, error);
    // On its own, the process is like a shard on another machine. What follows a leased block is its neighbours'.
    start = (block.isOwn && block.end % LIMIT) || randomStart();
    block.isOwn = true;
  }
  block.next = start;
  block.end = Math.min(start + block.size, LIMIT);
  block.size = Math.min(block.size * 2, LARGEST_BLOCK);
}

function lease(folder: string, size: number): number {
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    const name = currentLease(folder);
    if (name === undefined) {
      startLease(folder);
      continue;
    }
    const start = Number(name.slice(name.indexOf('-') + 1));
    try {
      disk.renameSync(
        path.join(folder, name),
        path.join(folder, `v${VERSION}-${start + size < LIMIT ? start + size : 1}`),
      );
      return start;
    } catch (error) {
      if (codeOf(error) !== 'ENOENT') throw error;
    }
  }
  throw new FixturesmithError('its seq folder holds other files and no lease');
}

function currentLease(folder: string): string | undefined {
  const name = unlessGone(() => disk.readdirSync(folder))?.find((candidate) => /^v\d+-/.test(candidate));
  if (name === undefined) return undefined;
  if (!name.startsWith(`v${VERSION}-`))
    throw new FixturesmithError('its seq lease is in the format of a newer fixturesmith');
  const start = Number(name.slice(name.indexOf('-') + 1));
  if (!Number.isInteger(start) || start < 1 || start >= LIMIT) throw new FixturesmithError('its seq lease is damaged');
  return name;
}

/** The folder appears with its file already in it. Renaming onto a folder fails unless that one is empty. */
function startLease(folder: string): void {
  const draft = `${folder}.${randomInteger()}`;
  disk.mkdirSync(draft, { recursive: true });
  try {
    disk.writeFileSync(path.join(draft, `v${VERSION}-${randomStart()}`), '');
    disk.renameSync(draft, folder);
  } catch (error) {
    disk.rmSync(draft, { recursive: true, force: true });
    if (!disk.statSync(folder, { throwIfNoEntry: false })) throw error;
  }
}
