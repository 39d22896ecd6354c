/** Who wrote a journal, and whether that process is still alive. Every doubt is resolved as "alive". */

import { clock, digest } from '@fixturesmith/core';
import { disk } from '../disk.ts';
import { codeOf, randomInteger, realProcess } from '../runtime.ts';

/**
 * How often a process touches its journal. That tells those who cannot see its pid that it lives, and tells a sweep when
 * it died: its claims hold for no row that is newer.
 */
export const HEARTBEAT = 500;
/** How long such a journal must be silent to count as dead. It is long, because a debugger stops the heartbeat too. */
const SILENCE = 3_600_000;

interface Owner {
  readonly host: string;
  readonly boot: string;
  /** The pid namespace: pids mean the same only within one. */
  readonly space: string;
  readonly pid: number;
  /** When it started, which tells it from a later process with the same pid. `'0'` if that is not known. */
  readonly start: string;
}

function orEmpty(read: () => string): string {
  try {
    return read();
  } catch {
    return '';
  }
}

/** From Linux's /proc. The command's name, in brackets, may hold spaces. */
function statusOf(pid: number | 'self'): { pid: number; state: string; start: string } | undefined {
  const text = orEmpty(() => disk.readFileSync(`/proc/${pid}/stat`, 'latin1'));
  const fields = text.slice(text.lastIndexOf(')') + 2).split(' ');
  return fields[19] ? { pid: Number.parseInt(text, 10), state: fields[0] as string, start: fields[19] } : undefined;
}

let known: Owner | undefined;

function me(): Owner {
  if (known) return known;
  const short = (text: string) => digest(text).slice(0, 8);
  const status = statusOf('self');
  known = {
    host: short(realProcess.getBuiltinModule('node:os').hostname()),
    boot: short(orEmpty(() => disk.readFileSync('/proc/sys/kernel/random/boot_id', 'latin1'))),
    space: short(orEmpty(() => disk.readlinkSync('/proc/self/ns/pid'))),
    pid: realProcess.pid,
    // A /proc that was mounted for another namespace knows this process by another pid, and is of no use.
    start: status?.pid === realProcess.pid ? status.start : '0',
  };
  return known;
}

/** A new name for something that this process owns. */
export function newOwnerName(): string {
  const { host, boot, space, pid, start } = me();
  return [host, boot, space, pid, start, randomInteger().toString(36)].join('-');
}

/** The same for all the workers of one run, as far as the process tree tells. */
export function runToken(): string {
  const { env, send } = realProcess;
  const workerId = env.VITEST_POOL_ID ?? env.JEST_WORKER_ID ?? env.TEST_WORKER_INDEX ?? env.MOCHA_WORKER_ID;
  const isWorker = send !== undefined && Boolean(workerId);
  const pid = isWorker ? realProcess.ppid : realProcess.pid;
  token ??= digest(`${me().host} ${me().boot} ${me().space} ${pid} ${statusOf(pid)?.start}`);
  return token;
}

let token: string | undefined;

export function pidOf(ownerName: string): number {
  return Number(ownerName.split('-')[3]);
}

/** `lastSeen` is when the owner last touched its file, in epoch milliseconds. */
export function isAlive(ownerName: string, lastSeen: number): boolean {
  const [host, boot, space, , start] = ownerName.split('-');
  const pid = pidOf(ownerName);
  const self = me();
  const isRecent = clock.date() - lastSeen < SILENCE;
  if (host === self.host && boot !== self.boot) {
    return isRecent && lastSeen > clock.date() - realProcess.getBuiltinModule('node:os').uptime() * 1000;
  }
  if (host !== self.host || space !== self.space || !(pid > 0)) return isRecent;
  try {
    realProcess.kill(pid, 0);
  } catch (error) {
    if (codeOf(error) === 'ESRCH') return false;
  }
  const status = start === '0' || self.start === '0' ? undefined : statusOf(pid);
  return status ? status.start === start && status.state !== 'Z' : isRecent;
}
