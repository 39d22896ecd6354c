import { faker } from '@faker-js/faker/locale/en';

/** What the engine hands to a generator, from one seed. */
export function drawAt(seq, seed = seq) {
  let state = (seed % 2_147_483_646) + 1;
  const random = () => {
    state = (state * 16_807) % 2_147_483_647;
    return state / 2_147_483_647;
  };
  random();
  random();
  return {
    seq,
    random,
    get faker() {
      faker.seed(Math.floor(random() * 2 ** 31));
      return faker;
    },
  };
}

/** The values for `count` consecutive seqs. One seed for all, so that only `seq` can tell them apart. */
export const block = (generate, start, count) =>
  Array.from({ length: count }, (_, i) => generate(drawAt(start + i, 7)));

export const sample = (generate, count = 30) =>
  Array.from({ length: count }, (_, i) => generate(drawAt(i + 1, i * 7919)));
