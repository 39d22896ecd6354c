import { type Factories, type Scope, type ScopeOptions, shared } from '@fixturesmith/core';
import { type Copy, useFactoriesIn } from '@fixturesmith/node';
import { dropIfAbandoned } from './abandoned.ts';
import { Circus } from './internals.ts';
import { TestFile } from './test-file.ts';

/** It is kept on the file's global object, because `jest.resetModules()` loads this module anew. */
function testFile(circus: Circus): TestFile {
  return shared('jest', () => new TestFile(circus));
}

/**
 * A `factory` for every test of the file. What a test or its `beforeEach` creates is deleted after the test; what a
 * `beforeAll` creates is deleted after its `describe`. Call it in the test file, in a module that it loads, or in
 * `setupFilesAfterEnv`. Outside a test or a hook, the `factory` only builds.
 *
 * @example
 * export const factory = useFactories(factories);
 *
 * test('an admin sees the team', async () => {
 *   const admin = await factory.user.with('admin').create();
 * });
 */
export function useFactories<F extends Factories>(factories: F, options: ScopeOptions = {}): Scope<F> {
  return useFactoriesIn(testFile(new Circus('useFactories')).registry, factories, options);
}

/**
 * Runs every test of the file on a private database, which is restored after each test. What a `beforeAll` writes
 * lasts for its `describe`. Call it in `setupFilesAfterEnv`.
 *
 * @example
 * const database = privateDatabase(process.env.DATABASE_URL);
 * process.env.DATABASE_URL = database.url;
 * useDatabase(database);
 */
export function useDatabase(database: Copy): void {
  const circus = new Circus('useDatabase');
  const { marks } = testFile(circus).registry;
  marks.add(database, circus.hasStarted);
  dropIfAbandoned(marks, database.url, () => circus.hasStarted);
}
