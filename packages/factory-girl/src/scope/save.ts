/** Saves the models of a `create`, and enters them in the scope's ledger. */

import { clock, type Held, type Table } from '@fixturesmith/core';
import { AdapterTable, rowOf } from '../adapters/adapter-table.ts';
import { knownTable } from '../adapters/known-tables.ts';
import type { ModelFactory } from '../definitions/model-factory.ts';
import type { Adapter } from '../types.ts';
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

function settle({ logged, child }: Call, rows: readonly Held[], ms: number): void {
  for (const row of rows) {
    child?.parents.add(row.table);
    if (row.state === 'writing') row.state = 'stored';
    if (row.state !== 'released') logged.origins.push({ factory: logged.factory, traits: [], role: 'asked', row, ms });
  }
}

export async function saveAll(
  call: Call,
  factory: ModelFactory,
  adapter: Adapter,
  models: unknown[],
): Promise<readonly unknown[]> {
  const { scope, logged } = call;
  const { host, ledger } = scope;
  // An unbound factory is never swept, so it does just what its adapter does.
  const known = isUnbound(scope) ? undefined : knownTable(adapter, factory.Model);
  if (known) await host.beforeWrite?.(known);
  const identity = known && (await ledger.identify(known));
  scope.checkWritable(logged.factory);

  const rows: Held[] = [];
  const tracker = ledger.trackerFor(() => known ?? stretchFor(call, adapter), logged.factory, identity, rows);
  const started = clock.now();
  try {
    return await (known ?? new AdapterTable(() => adapter, factory.Model)).insert(models, tracker, scope.context());
  } finally {
    settle(call, rows, (clock.now() - started) / models.length);
    ledger.afterWrite();
  }
}

/** Enters models that are stored already. */
export function holdModels(call: Call, adapter: Adapter, models: readonly unknown[]): void {
  const rows = models.map((model) => rowOf(adapter, model));
  settle(call, call.scope.ledger.hold(stretchFor(call, adapter), call.logged.factory, rows, 'stored', undefined), 0);
}
