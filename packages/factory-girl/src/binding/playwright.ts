/** Follows Playwright's tests. A worker runs one at a time, so a fixture can say which. */

import { type ScopeState, stateOf } from '@fixturesmith/core';
import { beginScope, timeLimitFor } from '@fixturesmith/node';
import type { Owner } from '../scope/owner.ts';
import { currentOf, wrongArgument } from './scope.ts';

/** Playwright's `test`, extended with `factoryFixtures`. */
export interface PlaywrightTest {
  extend(fixtures: never): unknown;
}

interface WorkerInfo {
  readonly workerIndex: number;
  readonly project: { readonly name: string };
}

type Use = () => Promise<void>;

export function followPlaywright<Test extends PlaywrightTest>(test: Test, owner: Owner): Test {
  if (typeof test?.extend !== 'function') {
    throw wrongArgument('bindPlaywright', test, 'factory.bindPlaywright(base.extend(factoryFixtures({})))');
  }
  let inTest: ScopeState | undefined;

  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads what a fixture needs from this pattern
  async function eachWorker({}: object, use: Use, { project, workerIndex }: WorkerInfo): Promise<void> {
    // Several workers may run the same beforeAll at once, so each has its own seed.
    const titles = [`worker ${workerIndex}, outside its tests`];
    const scope = beginScope({}, {}, { level: 'suite', project: project.name, root: '', file: '', titles, repeat: 0 });
    owner.binding = { current: () => inTest ?? stateOf(scope.factory) };
    await use();
    const { error } = await scope.finish(false);
    if (error) throw error;
  }

  async function eachTest({ factory }: { factory: object }, use: Use): Promise<void> {
    inTest = currentOf(factory);
    await use();
    inTest = undefined;
  }

  return test.extend({
    factoryGirlWorker: [eachWorker, { scope: 'worker', auto: true, box: true, timeout: timeLimitFor({}) }],
    // With a limit of its own, it is torn down even after a hook has used up the test's time.
    factoryGirlTest: [eachTest, { auto: true, box: true, timeout: timeLimitFor({}) }],
  } as never) as Test;
}
