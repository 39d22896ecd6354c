import { FixturesmithError } from '@fixturesmith/core';
import { Callable } from '../adapters/callable.ts';
import { type ChanceGenerator, chanceGenerator, pickOne } from '../definitions/random.ts';
import { checkCount } from '../definitions/request.ts';
import { resetSequence, sequence } from '../definitions/sequences.ts';
import { Owner } from '../scope/owner.ts';
import type { Adapter, BuildOptions, Generator, OneOrEach, Values } from '../types.ts';

// A generator's type comes from where it is used. Where nothing says, `never` lets it fit any attribute.
type Assoc = <T = never>(
  name: string,
  key?: string | null,
  attrs?: object,
  buildOptions?: BuildOptions,
) => Generator<Promise<T>>;

type AssocMany<Count> = <T = never>(
  name: string,
  count: Count,
  key?: string | null,
  attrs?: OneOrEach<object>,
  buildOptions?: OneOrEach<BuildOptions>,
) => Generator<Promise<T[]>>;

interface Sequence {
  (id?: string): Generator<number>;
  <T>(id: string, format: (n: number) => T): Generator<T>;
  <T>(format: (n: number) => T): Generator<T>;
}

type Method = 'attrs' | 'attrsMany' | 'create' | 'createMany';

function renamed(old: string, current: string): () => never {
  return () => {
    throw new FixturesmithError(`The ${old} method has been deprecated, use ${current} instead.`);
  };
}

/** The members that make attribute values. They are properties, so that they can be destructured. */
export abstract class Generators extends Callable {
  /** @internal */
  protected readonly owner: Owner = new Owner();

  /** Creates a record of another factory, even under `build` and `attrs`, and gives it or its `key`. */
  assoc: Assoc = (name, key, attrs = {}, buildOptions = {}) => this.related('create', name, key, [attrs, buildOptions]);

  /** Creates several records of another factory, and gives them or the `key` of each. */
  assocMany: AssocMany<number | readonly object[]> = (name, count, key, attrs = {}, buildOptions = {}) =>
    this.related('createMany', name, key, [count, attrs, buildOptions]);

  /** The attributes of another factory, or the one named by `key`. */
  assocAttrs: Assoc = (name, key, attrs = {}, buildOptions = {}) =>
    this.related('attrs', name, key, [attrs, buildOptions]);

  /** Several sets of another factory's attributes, or the `key` of each. */
  assocAttrsMany: AssocMany<number> =
    (name, count, key, attrs = {}, buildOptions = {}) =>
    async () =>
      this.related('attrsMany', name, key, [checkCount(count, 'items'), attrs, buildOptions])();

  /** @deprecated It throws, as in factory-girl 5. Use `assocAttrs`. */
  assocBuild: () => never = renamed('assocBuild', 'assocAttrs');

  /** @deprecated It throws, as in factory-girl 5. Use `assocAttrsMany`. */
  assocBuildMany: () => never = renamed('assocBuildMany', 'assocAttrsMany');

  /** Counts from 1. Sequences with the same id share their count. */
  sequence: Sequence = (first?: unknown, second?: unknown) =>
    sequence(() => this.owner.unique(), first, second) as Generator<never>;

  /** The same as `sequence`. */
  seq: Sequence = this.sequence;

  /** Starts the sequence of this id again, or all of them. */
  resetSequence: (id?: string) => void = resetSequence;

  /** The same as `resetSequence`. */
  resetSeq: (id?: string) => void = resetSequence;

  /** Fake data from the `chance` package, which you install. */
  chance: ChanceGenerator = chanceGenerator(() => this.owner.seeded());

  /** One of the values, at random. A function among them is called. */
  oneOf: <const T>(values: readonly (T | Generator<T | PromiseLike<T>>)[]) => Generator<Promise<T>> = (values) => () =>
    pickOne(values, this.owner.seeded()) as Promise<never>;

  protected abstract reader(name: string): Pick<Adapter, 'get'>;

  private related(method: Method, name: string, key: string | null | undefined, args: unknown[]): () => Promise<never> {
    return async () => {
      const made = await (this as unknown as Record<Method, (...all: unknown[]) => unknown>)[method](name, ...args);
      if (!key) return made as never;
      const reader = this.reader(name);
      const read = (model: unknown) => (reader.get ? reader.get(model, key) : (model as Values)[key]);
      return (method.endsWith('Many') ? (made as unknown[]).map(read) : read(made)) as never;
    };
  }
}
