/** Saves the models of a `create`, and enters them in the scope's ledger. */

import { clock, type Held, type Origin, type Row, type Table } from '@fixturesmith/core';
import type { ModelFactory } from '../api/model-factory.ts';
import type { Adapter } from '../types.ts';
import { AdapterTable, rowOf } from './adapter-table.ts';
import { knownTable } from './known-tables.ts';
import type { Call } from './owner.ts';
import { isUnbound } from './unbound.ts';

const stretches = new WeakSet<Table>();

/**
 * Cleanup takes one table at a time. So that models go newest first whatever their factories, all that follow each
 * other in the ledger share a table, and a row of any other table starts a new one.
 */
function stretchFor({ scope }: Call, adapter: Adapter): Table {
  const last = scope.ledger.rows.at(-1)?.table;
  if (last && stretches.has(last)) return last;
  const next = new AdapterTable(() => adapter, undefined);
  stretches.add(next);
  return next;
}

function hold(
  { scope, act, child }: Call,
  table: Table,
  rows: readonly Row[],
  state: Held['state'],
  identity?: string,
) {
  const origin = {
    factory: act.factory,
    traits: [],
    role: 'asked',
    owner: undefined,
    field: undefined,
    ms: 0,
  } as const;
  for (const row of rows as Held[]) if (row.state === undefined) act.origins.push({ ...origin, row });
  scope.ledger.hold(table, act.factory, rows, state, identity ?? null);
  child?.parents.add(table);
}

export async function saveAll(
  call: Call,
  factory: ModelFactory,
  adapter: Adapter,
  models: unknown[],
): Promise<readonly unknown[]> {
  const { scope, act } = call;
  const { host } = scope;
  // An unbound factory is never swept, so it does just what its adapter does.
  const known = isUnbound(scope) ? undefined : knownTable(adapter, factory.Model);
  if (known) await host.beforeWrite(known);
  const identity = known && (await known.database.identify(scope.context()));
  scope.checkWritable(factory.recipe);

  const tracker = {
    track: (rows: readonly Row[]) => hold(call, known ?? stretchFor(call, adapter), rows, 'writing', identity),
    untrack: (rows: readonly Row[]) => scope.ledger.release(rows),
  };
  const started = clock.now();
  try {
    return await (known ?? new AdapterTable(() => adapter, factory.Model)).insert(models, tracker, scope.context());
  } finally {
    const ms = (clock.now() - started) / models.length;
    for (const origin of act.origins.splice(0)) if (settle(origin, ms)) act.origins.push(origin);
    scope.afterWrite();
  }
}

/** False for a row that was not written after all. */
function settle(origin: Origin, ms: number): boolean {
  const row = origin.row as Held;
  origin.ms = ms;
  if (row.state === 'writing') row.state = 'stored';
  return row.state !== 'released';
}

/** Enters models that are stored already. */
export function holdModels(call: Call, adapter: Adapter, models: readonly unknown[]): void {
  const rows = models.map((model) => rowOf(adapter, model));
  hold(call, stretchFor(call, adapter), rows, 'stored');
}
