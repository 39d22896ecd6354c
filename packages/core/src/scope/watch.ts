/** Hands the rows that a watch reports to the scopes that could own them. */

import type { Table, Tracker, Watch } from '../contracts/table.ts';
import type { ScopeState } from './state.ts';

interface Audience {
  readonly scopes: Set<ScopeState>;
  readonly watch: Watch;
  readonly stop: () => void;
}

const audiences = new WeakMap<object, Audience>();

export function join(watch: Watch, scope: ScopeState): void {
  let audience = audiences.get(watch.target);
  if (audience === undefined) {
    const scopes = new Set<ScopeState>();
    audience = { scopes, watch, stop: watch.start((table) => trackerFor(table, scopes)) };
    audiences.set(watch.target, audience);
  }
  audience.scopes.add(scope);
}

/** Waits for the writes that the scope could own. */
export async function settled({ target }: Watch): Promise<void> {
  await audiences.get(target)?.watch.settled();
}

export function leave({ target }: Watch, scope: ScopeState): void {
  const audience = audiences.get(target);
  if (!audience?.scopes.delete(scope) || audience.scopes.size > 0) return;
  audiences.delete(target);
  audience.stop();
}

/** A suite is open around all of its tests, so it owns only what is written while no test runs. */
function trackerFor(table: Table, audience: ReadonlySet<ScopeState>): Tracker {
  const tests = [...audience].filter((scope) => scope.host.level === 'test');
  const candidates = tests.length > 0 ? tests : [...audience];
  return {
    track(rows) {
      const open = candidates.filter((scope) => !scope.isSealed);
      const owners = open.length > 0 ? open : candidates.slice(0, 1);
      const [first, ...others] = owners;
      if (first === undefined || candidates.some(({ ledger }) => ledger.isAbandoned)) return;
      for (const row of first.ledger.hold(table, table.name, rows, 'stored')) {
        if (row.owners !== undefined) continue;
        row.owners = new Set(owners.map(({ ledger }) => ledger));
        for (const { ledger } of others) ledger.rows.push(row);
      }
      first.afterWrite();
    },
    untrack: (rows) => candidates[0]?.ledger.release(rows),
  };
}
