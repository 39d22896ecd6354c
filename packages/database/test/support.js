import { seededRandom } from '@fixturesmith/core';
import { beforeAll, expect, onTestFinished, vi } from 'vitest';
import { scratchDir } from '../../../e2e/support/index.js';
import { privateDatabase } from '../src/index.ts';

beforeAll(() => void vi.stubEnv('FIXTURESMITH_DIR', scratchDir()));

export const nameOf = (url) => decodeURIComponent(new URL(url).pathname.slice(1));

/** An open copy, which is dropped after the test. */
export async function copyOf(source) {
  const database = privateDatabase(source);
  onTestFinished(database.close);
  await database.open();
  return database;
}

/**
 * Random rounds of writes, marks and restores. `writes` are functions of a whole number and of which connection to use;
 * one that the database refuses is part of the game, but each must succeed at some point.
 */
export async function checkExactness({ database, dump, writes, rounds, seed }) {
  const random = seededRandom(seed);
  const below = (limit) => Math.floor(random() * limit);
  const entries = Object.entries(writes);
  const failures = new Map(entries.map(([name]) => [name, 'never tried']));
  const deck = [];
  const marks = [{ state: await dump(), restore: await database.mark() }];
  let changes = 0;
  for (let round = 0; round < rounds; round++) {
    const done = [];
    for (let count = 1 + below(6); count > 0; count--) {
      if (deck.length === 0) deck.push(...entries);
      const [[name, write]] = deck.splice(below(deck.length), 1);
      const [n, connection] = [1 + below(5), below(3)];
      done.push(`${name}(${n})`);
      await write(n, connection).then(
        () => failures.delete(name),
        (error) => failures.has(name) && failures.set(name, error.message),
      );
    }
    const state = await dump();
    if (marks.length < 3 && below(4) === 0) {
      marks.push({ state, restore: await database.mark() });
      continue;
    }
    if (below(3) === 0) marks.length = 1 + below(marks.length);
    const mark = marks.at(-1);
    if (JSON.stringify(state) !== JSON.stringify(mark.state)) changes += 1;
    await mark.restore();
    expect(await dump(), `seed ${seed}, round ${round}, after ${done.join(', ')}`).toEqual(mark.state);
  }
  await marks[0].restore();
  expect(await dump()).toEqual(marks[0].state);
  expect(Object.fromEntries(failures)).toEqual({});
  expect(changes).toBeGreaterThan(rounds / 2);
}
