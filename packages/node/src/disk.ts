/**
 * File operations that outlast a passing failure: a virus scanner that holds a file, or a moment without a free
 * descriptor. Giving up would cost a process its journal or its lease. Each of these can be repeated safely.
 */

import type * as Fs from 'node:fs';
import { realm } from '@fixturesmith/core';
import { codeOf, fs } from './runtime.ts';

/** Milliseconds before each further attempt. */
const PAUSES = [1, 10, 50];
/** These say what is there, and callers act on them. */
const ANSWERS = new Set(['ENOENT', 'ENOTDIR', 'EISDIR', 'EEXIST', 'ENOTEMPTY', 'EROFS']);

export function patiently<T>(operation: (isRepeat: boolean) => T): T {
  for (let attempt = 0; ; attempt++) {
    try {
      return operation(attempt > 0);
    } catch (error) {
      if (attempt === PAUSES.length || ANSWERS.has(codeOf(error) as string)) throw error;
      realm.Atomics.wait(new realm.Int32Array(new realm.SharedArrayBuffer(4)), 0, 0, PAUSES[attempt]);
    }
  }
}

const NAMES = [
  'futimesSync',
  'mkdirSync',
  'openSync',
  'readdirSync',
  'readFileSync',
  'readlinkSync',
  'renameSync',
  'rmSync',
  'statSync',
  'unlinkSync',
  'utimesSync',
  'writeFileSync',
] as const;

type Disk = Pick<typeof Fs, (typeof NAMES)[number]>;

export const disk: Disk = Object.fromEntries(
  NAMES.map((name) => [name, (...args: unknown[]) => patiently(() => Reflect.apply(fs[name], fs, args))]),
) as Disk;

/** Nothing, if the file or its folder is not there. */
export function unlessGone<T>(use: () => T): T | undefined {
  try {
    return use();
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return undefined;
    throw error;
  }
}
