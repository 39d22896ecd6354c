/**
 * The real process and its modules. A test runner may give a test file copies of these, mock them or fake their
 * time; the journal and the cleanup must work all the same.
 */

import type * as Fs from 'node:fs';
import type * as Path from 'node:path';
import { clock, hash32, realm, shared, warn } from '@fixturesmith/core';

export const realProcess: NodeJS.Process = realm.process;
export const fs: typeof Fs = realProcess.getBuiltinModule('node:fs');
export const path: typeof Path = realProcess.getBuiltinModule('node:path');

const { setInterval, clearInterval } = realProcess.getBuiltinModule('node:timers');

/** Repeats without keeping the process alive. Returns the function that stops it. */
export function every(ms: number, run: () => void): () => void {
  const timer = setInterval(run, ms).unref();
  return () => clearInterval(timer);
}

const { random } = realm.Math;
const { hrtime } = realProcess;

/** An integer below 2^32. It differs between calls even where a test has mocked `Math.random` or the clock. */
export function randomInteger(): number {
  return hash32(`${random()} ${hrtime()} ${clock.now()} ${realProcess.pid}`);
}

export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

export function warnOnce(topic: string, text: string): void {
  const warned = shared('warnings', () => new Set<string>(), realm);
  if (warned.size < warned.add(topic).size) warn(text);
}
