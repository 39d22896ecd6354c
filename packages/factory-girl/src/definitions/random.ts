/** `chance` and `oneOf`. In a scope they follow its seed. */

import { createRequire } from 'node:module';
import { cached, FixturesmithError, kindOf, nearest, type ScopeState } from '@fixturesmith/core';
import type { Values } from '../types.ts';

type Seeded = () => ScopeState | undefined;

export interface ChanceGenerator {
  /** A generator that calls this method of the `chance` package with these arguments. */
  <T = never>(method: string, ...args: unknown[]): () => T;
  /** Starts `chance` again from a seed. In a bound test, that lasts until the test ends. */
  seed(seed: number | string): void;
}

function newChance(...seed: unknown[]): Values {
  try {
    const Chance = createRequire(import.meta.url)('chance') as new (...seed: unknown[]) => Values;
    return new Chance(...seed);
  } catch (cause) {
    if ((cause as NodeJS.ErrnoException).code !== 'MODULE_NOT_FOUND') throw cause;
    throw new FixturesmithError(
      'factory.chance needs the package "chance", which factory-girl used to bring along.\nInstall it: npm install --save-dev chance',
      { cause },
    );
  }
}

/** Keyed by a scope, or by `UNBOUND`. */
const instances = new WeakMap<object, Values>();
const UNBOUND = {};

function instanceFor(scope: ScopeState | undefined): Values {
  if (scope === undefined) return cached(instances, UNBOUND, newChance);
  scope.isUsed = true;
  return cached(instances, scope, () => newChance(scope.host.seed()));
}

function unknownMethod(chance: Values, method: unknown): Error {
  const meant = nearest(String(method), Object.keys(Object.getPrototypeOf(chance)));
  const fix = meant ? `Did you mean "${meant}"?` : "Name a method of chance, as in factory.chance('name').";
  return new FixturesmithError(`Invalid chance method requested: "${String(method)}".\n${fix}`);
}

export function chanceGenerator(seeded: Seeded): ChanceGenerator {
  const generator =
    (method: string, ...args: unknown[]) =>
    () => {
      const chance = instanceFor(seeded());
      const draw = chance[method];
      if (typeof draw !== 'function') throw unknownMethod(chance, method);
      return draw.apply(chance, args);
    };
  const seed = (value: number | string) => void instances.set(seeded() ?? UNBOUND, newChance(value));
  return Object.assign(generator, { seed });
}

export async function pickOne(values: unknown, scope: ScopeState | undefined): Promise<unknown> {
  const fix = "Pass at least one: factory.oneOf(['a', 'b']).";
  if (!Array.isArray(values)) {
    throw new FixturesmithError(`Expected an array of possible values, but got ${kindOf(values)}.\n${fix}`);
  }
  if (values.length === 0) throw new FixturesmithError(`Empty array passed for possible values.\n${fix}`);
  if (scope) scope.isUsed = true;
  const value = values[Math.floor((scope ? scope.random() : Math.random()) * values.length)];
  return typeof value === 'function' ? value() : value;
}
