/**
 * The real global object and its clock. A test runner may give a test file a copy of the first, and fake the second;
 * cleanup must work all the same. A browser has only one of each.
 */

const builtin = globalThis.process?.getBuiltinModule;
const vm = builtin?.('node:vm');

/** Jest gives each file its own global object. This one outlives them. */
export const realm: typeof globalThis = vm?.runInThisContext('globalThis') ?? globalThis;

const { setTimeout, clearTimeout, setImmediate, clearImmediate } = builtin?.('node:timers') ?? realm;
const uptime = realm.process?.uptime;
const isNative = /^function now\(\) \{\s*\[native code\]/.test(String(realm.Date.now));

/** Time that fake timers cannot stop. */
export interface Clock {
  /** Milliseconds since the epoch. */
  date(): number;
  /** Milliseconds since the process began. */
  now(): number;
  /** Returns the function that cancels it. */
  after(ms: number, run: () => void): () => void;
  /** Runs once the event loop has turned. Returns the function that cancels it. Not in a browser. */
  nextTurn(run: () => void): () => void;
  sleep(ms: number): Promise<void>;
}

export const clock: Clock = {
  date: isNative || vm === undefined ? realm.Date.now : vm.runInNewContext('Date.now'),
  now: uptime ? () => uptime() * 1000 : () => performance.now(),
  after(ms, run) {
    const timer = setTimeout(run, ms);
    return () => clearTimeout(timer);
  },
  nextTurn(run) {
    const immediate = setImmediate(run);
    return () => clearImmediate(immediate);
  },
  sleep: (ms) => new Promise((resolve) => clock.after(ms, resolve)),
};
