/** Takes the place of core's english.ts in the Node builds, so that faker costs nothing until it is read. */

import { createRequire } from 'node:module';
import type { Faker } from '@faker-js/faker';

let english: { newFaker(): Faker } | undefined;

export function newFaker(): Faker {
  // Under Jest this is the sandbox's `require`, so faker's dates are instances of the test's own `Date`.
  english ??= createRequire(import.meta.url)('#faker') as NonNullable<typeof english>;
  return english.newFaker();
}
