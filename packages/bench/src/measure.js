import { readFileSync } from 'node:fs';

/** What main.js was asked for. `quick` shrinks every row until only its assertions mean anything. */
export const settings = JSON.parse(process.env.BENCH_SETTINGS ?? '{}');

export const sized = (full, quick) => (settings.quick ? quick : full);

function cpuNow() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

export const now = settings.cpu ? cpuNow : () => performance.now();

/** The CPU time of the child processes that have ended, which only Linux tells. */
function childCpuNow() {
  const [user, system] = readFileSync('/proc/self/stat', 'latin1').split(') ').at(-1).split(' ').slice(13);
  return (Number(user) + Number(system)) * 10;
}

export const childNow = settings.cpu && process.platform === 'linux' ? childCpuNow : () => performance.now();

export async function timed(work) {
  const started = now();
  await work();
  return now() - started;
}

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}

/** With the seed fixed, every run takes the same turns. */
function shuffler() {
  let state = 1;
  const random = () => {
    state = (state * 48_271) % 2_147_483_647;
    return state;
  };
  return (items) =>
    items
      .map((item) => ({ item, place: random() }))
      .sort((a, b) => a.place - b.place)
      .map(({ item }) => item);
}

/**
 * Takes one sample of each contender a round, and gives the medians by name. The order changes from round to round, so
 * that nobody always inherits the garbage of the same neighbour. A sample is a number, or an object of numbers.
 */
export async function interleave(contenders, { rounds, warmUp }) {
  const shuffle = shuffler();
  const samples = Object.fromEntries(Object.keys(contenders).map((name) => [name, []]));
  for (let round = sized(-warmUp, 0); round < (settings.rounds ?? sized(rounds, 1)); round++) {
    for (const [name, sample] of shuffle(Object.entries(contenders))) {
      const value = await sample();
      if (round >= 0) samples[name].push(value);
    }
  }
  return mapValues(samples, (values) =>
    typeof values[0] === 'number'
      ? median(values)
      : mapValues(values[0], (_, key) => median(values.map((v) => v[key]))),
  );
}

export function mapValues(object, change) {
  return Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]));
}

/** The bytes that are reachable now. */
export function liveBytes() {
  // The second pass frees what weak references held during the first.
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** Waits for a child process from `run`, which must succeed. */
export async function succeeded(running) {
  const result = await running;
  if (result.code !== 0) throw new Error(`A child process failed:\n${result.output}`);
  return result;
}
