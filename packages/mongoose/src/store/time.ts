/** Timers and a date that a test's fake ones cannot stop. */

const { setTimeout, clearTimeout, setImmediate, clearImmediate } = process.getBuiltinModule('node:timers');

let realNow: (() => number) | undefined;

/** Milliseconds since the epoch. */
export function now(): number {
  realNow ??= process.getBuiltinModule('node:vm').runInNewContext('Date.now') as () => number;
  return realNow();
}

/** Returns the function that cancels it. */
export function after(ms: number, run: () => void): () => void {
  const timer = setTimeout(run, ms);
  return () => clearTimeout(timer);
}

/** Runs once the event loop has turned. Returns the function that cancels it. */
export function nextTurn(run: () => void): () => void {
  const immediate = setImmediate(run);
  return () => clearImmediate(immediate);
}

export function sleep(ms: number): Promise<void> {
  return new Promise((resolve) => after(ms, resolve));
}
