/** For runners without fixtures: one `factory` for all tests, whose calls go to the test or suite that is running. */

import type { AsyncLocalStorage } from 'node:async_hooks';
import { cached, type Factories, type Scope, type ScopeOptions } from '@fixturesmith/core';
import { beginScope, buildingScope, checkSetUp, forwardScope, timeLimitFor } from '../lifecycle.ts';
import { DATABASE_TIME_LIMIT, Marks } from '../marks.ts';
import type { Identity } from '../runner.ts';
import { realProcess } from '../runtime.ts';
import { timerHooks } from '../timers/internals.ts';
import { Owner, type Registration } from './owner.ts';

/** A test or a `describe`. */
export interface Nested {
  readonly parent?: Nested | undefined;
}

/** One run of a hook or of a test's body. */
export interface Turn {
  readonly owner: Owner;
  /** The hook or the test. Its parent is the `describe` that it was written in. */
  readonly source: Nested;
}

/** What the registry asks of a runner. */
export interface Surroundings {
  /** The word for its `beforeAll`. */
  readonly beforeAll: string;
  /** Whether the same sets are registered for a test when it runs alone, so that their order can go into seeds. */
  readonly hasFixedSets: boolean;
  /** The `describe` that is being defined. Nothing stands for all of them. */
  block(): Nested | undefined;
  /** For code that no hook or test started, such as a server that listens since the file was loaded. */
  turn(): Turn | undefined;
  /** The file that is being loaded: the same object until the next one is. */
  loading(): Pick<Identity, 'root' | 'file'>;
}

interface Claim {
  readonly registration: Registration;
  readonly block: Nested | undefined;
  readonly turn: Turn | undefined;
}

export function isWithin(node: Nested | undefined, block: Nested | undefined): boolean {
  return node === block || (node !== undefined && isWithin(node.parent, block));
}

export class Registry {
  readonly marks: Marks = new Marks();
  /** Everything that a turn starts stays in it, even after its time is up and another test runs. */
  /** @internal Its type would make users' declarations need Node's. */
  readonly turns: AsyncLocalStorage<Turn> = new (realProcess.getBuiltinModule('node:async_hooks').AsyncLocalStorage)();
  readonly surroundings: Surroundings;
  private claims: Claim[] = [];
  private cleanupLimit = 0;

  constructor(surroundings: Surroundings) {
    this.surroundings = surroundings;
  }

  /** The time that a runner must give to an owner's `ready`, and to its `finish`. */
  get timeLimit(): number {
    return Math.min(this.cleanupLimit + (this.marks.isEmpty ? 0 : DATABASE_TIME_LIMIT), 2 ** 31 - 1);
  }

  get turn(): Turn | undefined {
    return this.turns.getStore() ?? this.surroundings.turn();
  }

  /** `outer` is the owner of the nearest suite that has one. */
  newOwner(node: Nested, identity: Identity, outer: Owner | undefined): Owner {
    const claims = this.claims.filter(({ block }) => isWithin(node, block));
    const applying = [...new Set(claims.map(({ registration }) => registration))];
    const span = this.marks.isEmpty ? undefined : (outer?.span?.enter() ?? this.marks.begin());
    return new Owner(identity, { applying, places: this.surroundings.hasFixedSets ? [...applying] : [], span });
  }

  /** Calls with the same factories and options share their scopes. */
  register(given: Registration): Registration {
    const { isDeepStrictEqual } = realProcess.getBuiltinModule('node:util');
    const isSame = ({ registration: { factories, options } }: Claim) =>
      factories === given.factories &&
      options.context === given.options.context &&
      isDeepStrictEqual(options, given.options);
    const registration = this.claims.find(isSame)?.registration ?? given;
    if (registration === given) this.cleanupLimit += timeLimitFor(given.options);

    const { turn } = this;
    if (turn === undefined) this.claims.push({ registration, block: this.surroundings.block(), turn });
    else if (given.options.watch) {
      // A hook that registers anew for each test replaces what it registered for the last.
      this.claims = this.claims.filter((old) => old.turn?.source !== turn.source || old.turn.owner === turn.owner);
      this.claims.push({ registration, block: turn.source.parent, turn });
      turn.owner.watch(registration);
    }
    return registration;
  }
}

/** Not a method, so that a module that is loaded again opens its scopes with its own copy of this package. */
export function useFactoriesIn<F extends Factories>(registry: Registry, factories: F, options: ScopeOptions): Scope<F> {
  checkSetUp(factories, options);
  const { surroundings } = registry;
  const begin = (identity: Identity) => beginScope<Factories>(factories, options, identity, timerHooks);
  const registration = registry.register({ factories, options, begin });
  const refusal =
    'factory was used outside a test or a hook, where nothing would clean up after it.\n' +
    `Move the call into a test, beforeEach or ${surroundings.beforeAll}. Only build and attrs work here.`;
  const builders = new WeakMap<object, () => Scope<F>>();
  return forwardScope(factories, () => {
    const { turn } = registry;
    if (turn) return turn.owner.use(registration) as Scope<F>;
    const file = surroundings.loading();
    return cached(builders, file, () => buildingScope(factories, options, file, refusal))();
  });
}
