import type { Faker } from '@faker-js/faker';
import { cached, seededFaker, seededRandom, shared, today, unlessThrown } from '../base/index.ts';
import type { Host } from '../contracts/host.ts';
import type { Source } from '../contracts/source.ts';
import { blame } from '../definition/problems.ts';
import { type FactorySet, setOf } from '../definition/set.ts';
import { type DefinitionState, type Lineage, withSource } from '../definition/state.ts';

/** Where a call gets its numbers, its fake data and its sources: a scope, or the one that unbound definitions share. */
export class Supply {
  readonly host: Host | undefined;
  /** Whether it handed out anything that depends on its seed or its counters. */
  isUsed = false;
  /** For `shared()`: the first stored record of each kind, and the first built one. */
  firsts: Record<'stored' | 'built', Map<object, unknown>> | undefined;
  readonly set: FactorySet;
  private readonly makeFaker: (() => Faker) | undefined;
  private named: Map<string, { count: number }> | undefined;
  private owned: WeakMap<object, { count: number }> | undefined;
  private sources: Map<object, Source> | undefined;
  private ownFaker: Faker | undefined;
  private ownRandom: (() => number) | undefined;

  constructor(set: FactorySet, host?: Host, makeFaker?: () => Faker) {
    this.set = set;
    this.host = host;
    this.makeFaker = makeFaker;
  }

  nth(lineage: Lineage): number {
    return this.host ? this.count(lineage) : ++lineage.unscoped;
  }

  seq(nth = 0): number {
    return this.host ? this.host.nextSeq() : nth;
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
    this.ownFaker ??= seededFaker(this.makeFaker, this.host?.seed() ?? 1, this.host?.day ?? today(Date.now()));
    return this.ownFaker;
  }

  random(): number {
    this.ownRandom ??= seededRandom(this.host?.seed() ?? 1);
    return this.ownRandom();
  }

  context(): unknown {
    return this.host?.context();
  }

  /** The set's definition for a kind of record. */
  definitionFor(kind: object): DefinitionState | undefined {
    return this.set.byKind.get(kind) ?? this.lateDefinitions().find(({ kinds }) => kinds[0] === kind);
  }

  /** Those of the set whose late source exists by now. */
  lateDefinitions(): readonly DefinitionState[] {
    const { late } = this.set;
    return late.length === 0 ? late : late.flatMap((definition) => unlessThrown(() => this.resolve(definition)) ?? []);
  }

  /** The definition with its source. A late one is asked for once in a scope, and otherwise each time. */
  resolve(definition: DefinitionState): DefinitionState {
    const { lateSource } = definition;
    if (lateSource === undefined) return definition;
    this.sources ??= new Map();
    try {
      return withSource(definition, this.host ? cached(this.sources, lateSource, lateSource) : lateSource());
    } catch (error) {
      const fix = 'Use the factory only after the hook that makes what the function returns.';
      throw blame(definition, definition.name, error, 'the function that it was defined with', fix);
    }
  }

  /** Whether the parents of this definition's kind are all one record. */
  shares({ isShared, kinds }: DefinitionState): boolean {
    return this.host !== undefined && (isShared || this.definitionFor(kinds[0] as object)?.isShared === true);
  }

  /** Notes a record for `shared()`, if it is the first of its kinds. */
  note({ kinds }: DefinitionState, record: unknown, as: 'stored' | 'built'): void {
    this.firsts ??= { stored: new Map(), built: new Map() };
    for (const kind of kinds) if (!this.firsts[as].has(kind)) this.firsts[as].set(kind, record);
  }
}

const atZero = () => ({ count: 0 });

export const unscoped: Supply = shared('supply', () => new Supply(setOf({})));
