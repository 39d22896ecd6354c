import type { Faker } from '@faker-js/faker';
import { faker } from '@faker-js/faker/locale/en';

/** A new English faker. The Node builds swap this module for one that loads it on first use. */
export function newFaker(): Faker {
  return new (faker.constructor as typeof Faker)({ locale: faker.rawDefinitions });
}
