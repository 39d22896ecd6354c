/** Hands the rows that a watch reports to the scopes that could own them. */

import { cached } from '../base/index.ts';
import type { Table, Tracker, Watch } from '../contracts/table.ts';
import type { Ledger } from './ledger.ts';

interface Audience {
  readonly ledgers: Set<Ledger>;
  readonly watch: Watch;
  readonly stop: () => void;
}

const audiences = new WeakMap<object, Audience>();

export function join(watch: Watch, ledger: Ledger): void {
  const audience = cached(audiences, watch.target, () => {
    const ledgers = new Set<Ledger>();
    return { ledgers, watch, stop: watch.start((table) => trackerFor(table, ledgers)) };
  });
  audience.ledgers.add(ledger);
}

/** Waits for the writes that the scope could own. */
export async function settled({ target }: Watch): Promise<void> {
  await audiences.get(target)?.watch.settled();
}

export function leave({ target }: Watch, ledger: Ledger): void {
  const audience = audiences.get(target);
  if (!audience?.ledgers.delete(ledger) || audience.ledgers.size > 0) return;
  audiences.delete(target);
  audience.stop();
}

/** A suite is open around all of its tests, so it owns only what is written while no test runs. */
function trackerFor(table: Table, audience: ReadonlySet<Ledger>): Tracker {
  const tests = [...audience].filter((ledger) => ledger.host.level === 'test');
  const candidates = tests.length > 0 ? tests : [...audience];
  return {
    track(rows) {
      const open = candidates.filter((ledger) => !ledger.isSealed);
      const owners = open.length > 0 ? open : candidates.slice(0, 1);
      const [first, ...others] = owners;
      if (first === undefined || candidates.some((ledger) => ledger.isAbandoned)) return;
      for (const row of first.holdFound(table, table.name, rows)) {
        if (row.owners !== undefined) continue;
        row.owners = new Set(owners);
        for (const ledger of others) ledger.rows.push(row);
      }
      first.afterWrite();
    },
    untrack: (rows) => candidates[0]?.release(rows),
  };
}
