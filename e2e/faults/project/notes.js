// How a suite and the test that runs it talk to each other.
import { appendFileSync, existsSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';

export const options = JSON.parse(process.env.SUITE_OPTIONS ?? '{}');

// A new worker would sweep what the last one left, and so hide a teardown that did not run.
if (process.env.SUITE_UNSWEPT) process.env.FIXTURESMITH_DIR = `${process.env.SUITE_UNSWEPT}/${process.pid}`;

export const note = (key, value = true) =>
  appendFileSync(`${process.env.SUITE_TALK}/notes`, `${JSON.stringify([key, value])}\n`);

/** Waits until the test outside gives this cue. */
export async function cue(name) {
  while (!existsSync(`${process.env.SUITE_TALK}/${name}`)) await sleep(20);
}

export const never = () => new Promise(() => {});

export function gate() {
  let open;
  const opened = new Promise((resolve) => {
    open = resolve;
  });
  return Object.assign(opened, { open });
}

export const messageOf = (run) =>
  Promise.resolve()
    .then(run)
    .then(
      () => 'no error',
      (error) => error.message,
    );
