import type { Faker } from '@faker-js/faker';
import type { Values } from '../contracts/source.ts';
import type { Lineage, Recipe } from '../definition/recipe.ts';
import { seededFaker, today } from '../faker.ts';
import { seededRandom } from '../hash.ts';
import { cached, shared } from '../objects.ts';

/** Where a record's numbers and fake data come from: a scope, or the stand-in for definitions used without one. */
export interface World {
  readonly isScope: boolean;
  /** The reference date, which a replay value pins. Without a scope there is none. */
  readonly day?: number;
  nth(lineage: Lineage): number;
  seq(nth: number): number;
  /** 1, 2, 3 for each name or object. */
  count(counter: string | object): number;
  faker(): Faker;
  random(): number;
  context(): unknown;
  /** The set's definition for a kind of record that a schema refers to. */
  definitionOf(kind: object): Recipe | undefined;
  /** What a hook's `use` returns. */
  use(definition: unknown, view: View): unknown;
}

/** Records given to `$reuse` that are of one kind. */
export interface Pool {
  readonly records: readonly unknown[];
  turn: number;
}

/** A world, with what `$reuse` and `$having` added. */
export interface View {
  readonly world: World;
  readonly pools: ReadonlyMap<object, Pool> | undefined;
  readonly having: readonly Values[] | undefined;
}

export class Counters {
  private readonly named = new Map<string, { count: number }>();
  private readonly owned = new WeakMap<object, { count: number }>();

  next(counter: string | object): number {
    const counts = (typeof counter === 'string' ? this.named : this.owned) as Map<unknown, { count: number }>;
    return ++cached(counts, counter, atZero).count;
  }
}

const atZero = () => ({ count: 0 });

const SEED = 1;

function withoutScope(): World {
  const counters = new Counters();
  let faker: Faker | undefined;
  return {
    isScope: false,
    nth: (lineage) => ++lineage.unscoped,
    seq: (nth) => nth,
    count: (counter) => counters.next(counter),
    faker() {
      faker ??= seededFaker(undefined, SEED, today(Date.now()));
      return faker;
    },
    random: seededRandom(SEED),
    context: () => undefined,
    definitionOf: () => undefined,
    use: (definition) => definition,
  };
}

export const unscoped: View = { world: shared('unscoped', withoutScope), pools: undefined, having: undefined };
