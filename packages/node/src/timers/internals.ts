/**
 * Fake timers may stop `process.nextTick` or `queueMicrotask` too, and database drivers hang on that. While our own work
 * runs, the fakes pass their calls on to the real functions. The fake clock, and what waits on it, is not touched.
 */

import { realm, shared } from '@fixturesmith/core';
import type { RunnerHooks } from '../runner.ts';

type Timer = ((...args: unknown[]) => unknown) & { clock?: Record<string, Timer>; _isMockFunction?: boolean };
type Holder = Record<string, Timer | undefined>;

const TICKS = ['nextTick', 'queueMicrotask'];
const ALL = [...TICKS, 'setTimeout', 'clearTimeout', 'setInterval', 'clearInterval', 'setImmediate', 'clearImmediate'];

/** The stand-ins that are in place, each with the number of operations that need it. */
const bypasses = shared('timers', () => new WeakMap<Timer, { fake: Timer; users: number }>());

function holderOf(global: typeof globalThis, name: string): Holder {
  return (name === 'nextTick' ? global.process : global) as unknown as Holder;
}

/** Returns the function that undoes it, if that timer is faked. */
function bypass(name: string): (() => void) | undefined {
  const holder = holderOf(globalThis, name);
  const found = holder[name];
  if (!found?.clock && !found?._isMockFunction) return undefined;
  const real = found.clock?.[`_${name}`] ?? (holderOf(realm, name)[name] as Timer);
  // A proxy keeps the marks by which the library knows its fake, should the test restore its timers meanwhile.
  const standIn = bypasses.has(found) ? found : new Proxy(found, { apply: (_, self, args) => real.apply(self, args) });
  const entry = bypasses.get(standIn) ?? { fake: found, users: 0 };
  bypasses.set(standIn, entry);
  entry.users++;
  holder[name] = standIn;
  return () => {
    if (--entry.users === 0 && holder[name] === standIn) holder[name] = entry.fake;
  };
}

function bypassing<T>(names: readonly string[], run: () => Promise<T>): Promise<T> {
  const undos = names.flatMap((name) => bypass(name) ?? []);
  if (undos.length === 0) return run();
  return run().finally(() => {
    for (const undo of undos) undo();
  });
}

export function withRealTimers<T>(run: () => Promise<T>): Promise<T> {
  return bypassing(ALL, run);
}

/** A create runs beside the test's own code, so it leaves `setTimeout` and the like faked. */
export const timerHooks: RunnerHooks = { step: (_title, run) => bypassing(TICKS, run) };
