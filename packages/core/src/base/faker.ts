import type { Faker } from '@faker-js/faker';
import { newFaker } from './english.ts';
import { FixturesmithError } from './errors.ts';

export const DAY = 86_400_000;

/** The start of the UTC day: the reference date, which stays the same while a suite runs. */
export function today(now: number): number {
  return now - (now % DAY);
}

const adjusted = new WeakSet<Faker>();

export function seededFaker(make: (() => Faker) | undefined, seed: number, day: number): Faker {
  const faker = (make ?? newFaker)();
  if (typeof faker?.seed !== 'function') {
    throw new FixturesmithError(
      'The faker option did not return a faker.\nWrite faker: () => new Faker({ locale: [de, en, base] }).',
    );
  }
  faker.seed(seed);
  faker.setDefaultRefDate(day);
  if (!adjusted.has(faker)) countFutureFromTomorrow(faker);
  return faker;
}

/** Counted from the start of today, a date that is meant to be ahead could be behind already. */
function countFutureFromTomorrow(faker: Faker): void {
  adjusted.add(faker);
  const { future, soon } = faker.date;
  const tomorrow = () => faker.defaultRefDate().getTime() + DAY;
  faker.date.future = (options) => future({ ...options, refDate: options?.refDate ?? tomorrow() });
  faker.date.soon = (options) => soon({ ...options, refDate: options?.refDate ?? tomorrow() });
}
