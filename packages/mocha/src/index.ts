import type { Factories, Scope, ScopeOptions } from '@fixturesmith/core';
import { type Copy, useFactoriesIn } from '@fixturesmith/node';
import { plugin } from './plugin.ts';

// Mocha is followed from here on, so that a hook can make the first call.
try {
  plugin('');
} catch {
  // That call meets the same problem, and reports it.
}

/**
 * A `factory` for every test. What a test or its `beforeEach` creates is deleted after the test; what a `before`
 * creates is deleted after its `describe`. Outside a test or a hook, the `factory` only builds.
 *
 * @example
 * export const factory = useFactories(factories);
 *
 * it('shows an admin the team', async () => {
 *   const admin = await factory.user.with('admin').create();
 * });
 */
export function useFactories<F extends Factories>(factories: F, options: ScopeOptions = {}): Scope<F> {
  return useFactoriesIn(plugin('useFactories').registry, factories, options);
}

/**
 * Runs every test on a private database, which is restored after each test. What a `before` writes lasts for its
 * `describe`. Call it in a file that `--file` or `--require` names.
 *
 * @example
 * const database = privateDatabase(process.env.DATABASE_URL);
 * process.env.DATABASE_URL = database.url;
 * useDatabase(database);
 */
export function useDatabase(database: Copy): void {
  const { registry } = plugin('useDatabase');
  registry.marks.add(database, registry.turn !== undefined);
}
