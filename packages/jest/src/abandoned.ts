/**
 * Jest runs nothing more of a file that fails to load. If a setup file has opened the copy, it is dropped once Jest has
 * left that file. By then Jest may have emptied whatever the file's global object holds.
 */

import { createRequire } from 'node:module';
import { clock, realm, shared } from '@fixturesmith/core';
import type { Marks } from '@fixturesmith/node';

const POLL = 20;

/** By URL, since the worker's next file takes the same copy over. */
const watches = shared('jest.copies', () => new Map<string, () => void>(), realm);

export function dropIfAbandoned(marks: Marks, url: string, hasLoaded: () => boolean): void {
  watches.get(url)?.();
  // This is the sandbox's `require`, which answers for Jest itself. The method came with Jest 29.5.
  const { jest } = createRequire(import.meta.url)('@jest/globals');
  const hasLeft: (() => boolean) | undefined = jest.isEnvironmentTornDown;
  const look = () => {
    watches.delete(url);
    if (hasLeft?.()) void marks.close();
    else if (hasLeft && !hasLoaded()) watches.set(url, clock.after(POLL, look));
  };
  look();
}
