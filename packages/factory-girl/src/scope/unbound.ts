import { clock, ScopeState, setOf, stateOf, today } from '@fixturesmith/core';
import { openScope } from '@fixturesmith/node';

const LABEL = 'factory.cleanUp()';

let numbering: ScopeState | undefined;

/** The next `seq`, for where no scope is at hand. */
export function nextSeq(): number {
  numbering ??= stateOf(openScope({}));
  return numbering.seq();
}

export function isUnbound({ host }: ScopeState): boolean {
  return host.label === LABEL && host.journal === undefined;
}

/**
 * Holds what is created outside any test, until `cleanUp`. It has no journal: a script that seeds a database with
 * factory-girl means its records to stay, and no sweep may take them.
 */
export function unboundScope(): ScopeState {
  const seed = Math.floor(Math.random() * 2 ** 32);
  return new ScopeState(
    setOf({}),
    {},
    {
      label: LABEL,
      level: 'suite',
      day: today(clock.date()),
      keepsAll: false,
      seed: () => seed,
      nextSeq,
      context: () => undefined,
    },
  );
}
