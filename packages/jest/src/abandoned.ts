/**
 * Jest runs no hook in a file that fails to load, or whose tests are all skipped. If a setup file has opened the copy,
 * it is dropped once Jest has left that file.
 */

import { createRequire } from 'node:module';
import { clock, realm, shared } from '@fixturesmith/core';
import type { TestFile } from './test-file.ts';

const POLL = 20;

/** By URL, since the worker's next file takes the same copy over. */
const watches = shared('jest.copies', () => new Map<string, () => void>(), realm);

export function dropIfAbandoned(file: TestFile, url: string): void {
  watches.get(url)?.();
  // This is the sandbox's `require`, which answers for Jest itself. The method came with Jest 29.5.
  const hasLeft: (() => boolean) | undefined = createRequire(import.meta.url)('@jest/globals').jest
    .isEnvironmentTornDown;
  const look = () => {
    watches.delete(url);
    if (file.hasBegun || hasLeft === undefined) return;
    if (hasLeft()) void file.registry.marks.close();
    else watches.set(url, clock.after(POLL, look));
  };
  look();
}
