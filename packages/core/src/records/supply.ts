import type { Faker } from '@faker-js/faker';
import { seededFaker, today } from '../base/faker.ts';
import { seededRandom } from '../base/hash.ts';
import { cached, shared } from '../base/objects.ts';
import type { Source } from '../contracts/source.ts';
import { blame } from '../definition/problems.ts';
import { type DefinitionState, type Lineage, withSource } from '../definition/state.ts';

/**
 * Where a call gets its numbers, its fake data and its sources. A scope is one, and changes what it needs to; this class
 * by itself serves the definitions that are used without a scope.
 */
export class Supply {
  readonly isScope: boolean = false;
  /** The reference date, which a replay value pins. Without a scope there is none. */
  day: number | undefined;
  /** Whether it handed out anything that depends on its seed or its counters. */
  isUsed = false;
  /** For `shared()`: the first stored record of each kind, and the first built one. */
  firsts: Record<'stored' | 'built', Map<object, unknown>> | undefined;
  protected makeFaker: (() => Faker) | undefined;
  private named: Map<string, { count: number }> | undefined;
  private owned: WeakMap<object, { count: number }> | undefined;
  private ownFaker: Faker | undefined;
  private ownRandom: (() => number) | undefined;

  nth(lineage: Lineage): number {
    return ++lineage.unscoped;
  }

  seq(nth: number): number {
    return nth;
  }

  /** 1, 2, 3 for each name or object. */
  count(counter: string | object): number {
    this.isUsed = true;
    this.named ??= new Map();
    this.owned ??= new WeakMap();
    const counts = (typeof counter === 'string' ? this.named : this.owned) as Map<unknown, { count: number }>;
    return ++cached(counts, counter, atZero).count;
  }

  faker(): Faker {
    this.isUsed = true;
    this.ownFaker ??= seededFaker(this.makeFaker, this.seed(), this.day ?? today(Date.now()));
    return this.ownFaker;
  }

  random(): number {
    this.ownRandom ??= seededRandom(this.seed());
    return this.ownRandom();
  }

  context(): unknown {
    return undefined;
  }

  /** The set's definition for a kind of record. */
  definitionFor(_kind: object): DefinitionState | undefined {
    return undefined;
  }

  /** The definition with the source that it has at this time. */
  resolve(definition: DefinitionState): DefinitionState {
    if (definition.lateSource === undefined) return definition;
    try {
      return withSource(definition, this.ask(definition.lateSource));
    } catch (error) {
      const fix = 'Use the factory only once what the function returns exists: after the hook that makes it.';
      throw blame(definition, definition.name, error, 'the function that it was defined with', fix);
    }
  }

  /** Notes a record for `shared()`, if it is the first of its kinds. */
  note({ kinds }: DefinitionState, record: unknown, as: 'stored' | 'built'): void {
    if (!this.isScope) return;
    const firsts = this.firstsOf(as);
    for (const kind of kinds) if (!firsts.has(kind)) firsts.set(kind, record);
  }

  firstsOf(as: 'stored' | 'built'): Map<object, unknown> {
    this.firsts ??= { stored: new Map(), built: new Map() };
    return this.firsts[as];
  }

  protected ask(lateSource: () => Source): Source {
    return lateSource();
  }

  protected seed(): number {
    return 1;
  }
}

const atZero = () => ({ count: 0 });

export const unscoped: Supply = shared('supply', () => new Supply());
