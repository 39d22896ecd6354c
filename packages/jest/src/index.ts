import { type Factories, type Scope, type ScopeOptions, shared } from '@fixturesmith/core';
import { beginScope, checkSetUp, forwardScope, timeLimitFor } from '@fixturesmith/node';
import { circusState } from './circus.ts';
import type { Registration } from './owner.ts';
import { TestFile } from './test-file.ts';
import { timerHooks } from './timers.ts';

/**
 * A `factory` for every test of the file. What a test or its `beforeEach` creates is deleted after the test; what a
 * `beforeAll` creates is deleted after its `describe`. Call it while the file loads: in the file itself, in a module
 * that it imports, or in `setupFilesAfterEnv`.
 *
 * @example
 * export const factory = useFactories(factories);
 *
 * test('an admin sees the team', async () => {
 *   const admin = await factory.user.with('admin').create();
 * });
 */
export function useFactories<F extends Factories>(factories: F, options: ScopeOptions = {}): Scope<F> {
  const state = circusState();
  checkSetUp(factories, options);
  // On the file's global object, because jest.resetModules() loads this module anew.
  const file = shared('jest', () => new TestFile(state));
  const registration: Registration = file.register({
    factories,
    options,
    timeLimit: timeLimitFor(options),
    begin: (identity) => beginScope<Factories>(factories, options, identity, timerHooks),
  });
  return forwardScope(factories, () => file.currentOwner().use(registration) as Scope<F>);
}
