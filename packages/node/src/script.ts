/** Scopes outside the three runners. */

import {
  type Factories,
  lintWith,
  type OpenOptions,
  type Scope,
  type ScopeOptions,
  type SweepResult,
  setOf,
  tablesOf,
} from '@fixturesmith/core';
import { Sweep } from './journal/sweep.ts';
import { checkSetUp, occasionFor, startScope } from './lifecycle.ts';
import { settingsFor } from './settings.ts';

/**
 * Opens a scope in a script, or in a runner that has no plugin. Closing it deletes what it created.
 *
 * @example
 * await using factory = openScope(factories); // or end with: await factory.$close()
 * const user = await factory.user.create();
 */
export function openScope<F extends Factories>(factories: F, options: OpenOptions = {}): Scope<F> {
  checkSetUp(factories, options);
  const titles = [options.name ?? 'openScope'];
  return startScope(factories, options, { level: 'test', project: '', root: '', file: '', titles, repeat: 0 }).factory;
}

/**
 * Creates and deletes a record of every factory and of every trait. It rejects with one `LintError` that lists all
 * the failures. A factory without a store is built.
 *
 * @example
 * test('every factory works', () => lint(factories));
 */
export async function lint(factories: Factories, options: ScopeOptions = {}): Promise<void> {
  checkSetUp(factories, options);
  await lintWith(factories, (name) => openScope(factories, { ...options, name }));
}

/**
 * Deletes the records that dead runs left in these factories' databases. The first scope of a process does this by
 * itself; call it to do so without running a test. Connect first.
 *
 * @example
 * const { deleted } = await sweep(factories);
 */
export async function sweep(factories: Factories, options: ScopeOptions = {}): Promise<SweepResult> {
  checkSetUp(factories, options);
  const databases = new Set([...tablesOf(setOf(factories))].map((table) => table.database));
  return new Sweep({ ...occasionFor(settingsFor(options), options), databases }).run();
}
