/**
 * The real process, its modules and its clock. A test runner may give a test file copies of these, mock them or
 * fake their time; the journal and the cleanup must work all the same.
 */

import type * as Fs from 'node:fs';
import type * as Path from 'node:path';
import { type Clock, hash32, shared, warn } from '@fixturesmith/core';

const vm = process.getBuiltinModule('node:vm');

/** Jest gives each file its own global object. This one outlives them. */
export const realm: typeof globalThis = vm.runInThisContext('globalThis');
export const realProcess: NodeJS.Process = realm.process;
export const fs: typeof Fs = realProcess.getBuiltinModule('node:fs');
export const path: typeof Path = realProcess.getBuiltinModule('node:path');

const { setTimeout, clearTimeout, setInterval, clearInterval } = realProcess.getBuiltinModule('node:timers');
const { uptime } = realProcess;
const isNative = /^function now\(\) \{\s*\[native code\]/.test(String(realm.Date.now));

export const clock: Clock = {
  date: isNative ? realm.Date.now : vm.runInNewContext('Date.now'),
  now: () => uptime() * 1000,
  after(ms, run) {
    const timer = setTimeout(run, ms);
    return () => clearTimeout(timer);
  },
};

/** Repeats without keeping the process alive. Returns the function that stops it. */
export function every(ms: number, run: () => void): () => void {
  const timer = setInterval(run, ms).unref();
  return () => clearInterval(timer);
}

const { random } = realm.Math;
const { hrtime } = realProcess;

/** An integer below 2^32. It differs between calls even where a test has mocked `Math.random` or the clock. */
export function randomInteger(): number {
  return hash32(`${random()} ${hrtime()} ${uptime()} ${realProcess.pid}`);
}

export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

export function warnOnce(topic: string, text: string): void {
  const warned = shared('warnings', () => new Set<string>(), realm);
  if (warned.size < warned.add(topic).size) warn(text);
}
