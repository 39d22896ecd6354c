/** Saves the models of a `create`, and enters them in the scope's ledger. */

import type { Row, Table, Tracker } from '@fixturesmith/core';
import type { ModelFactory } from '../api/model-factory.ts';
import type { Adapter } from '../types.ts';
import { AdapterTable, allEnded, rowOf } from './adapter-table.ts';
import type { Held } from './engine.ts';
import { knownTable } from './known-tables.ts';
import type { Call } from './owner.ts';
import { isUnbound } from './unbound.ts';

const stretches = new WeakSet<Table>();

/**
 * Cleanup takes one table at a time. So that models go newest first whatever their factories, all that follow each
 * other in the ledger share a table, and a row of any other table starts a new one.
 */
function lastStretch({ scope }: Call, own: AdapterTable): Table {
  const last = scope.ledger.rows.at(-1)?.table;
  if (last && stretches.has(last)) return last;
  stretches.add(own);
  return own;
}

function hold(call: Call, table: Table, rows: readonly Row[], state: Held['state'], identity?: string): void {
  const { scope, act } = call;
  const fresh = (rows as Held[]).filter((row) => row.state === undefined);
  scope.ledger.hold(table, act.factory, rows, state, identity ?? null);
  call.child?.parents.add(table);
  for (const row of fresh) {
    act.origins.push({
      factory: act.factory,
      traits: [],
      role: 'asked',
      owner: undefined,
      field: undefined,
      row,
      ms: 0,
    });
  }
}

export async function saveAll(
  call: Call,
  factory: ModelFactory,
  adapter: Adapter,
  models: unknown[],
): Promise<unknown[]> {
  const { scope, act } = call;
  const { host } = scope;
  // An unbound factory is never swept, so it does just what its adapter does.
  const known = isUnbound(scope) ? undefined : knownTable(adapter, factory.Model);
  if (known) await host.beforeWrite(known);
  const identity = known && (await known.database.identify(scope.context()));
  scope.checkWritable(factory.recipe);

  const own = new AdapterTable(() => adapter, factory.Model);
  const started = host.clock.now();
  try {
    if (known) return await allEnded(models.map((model) => saveKnown(call, known, identity, adapter, factory, model)));
    const tracker: Tracker = { track: (rows) => hold(call, lastStretch(call, own), rows, 'stored'), untrack() {} };
    return [...(await own.insert(models, tracker))];
  } finally {
    for (const origin of act.origins) origin.ms = (host.clock.now() - started) / models.length;
    scope.afterWrite();
  }
}

async function saveKnown(
  call: Call,
  table: Table,
  identity: string | undefined,
  adapter: Adapter,
  factory: ModelFactory,
  model: unknown,
): Promise<unknown> {
  const saved = await adapter.save(model, factory.Model);
  const row = await table.adopt?.(saved, call.scope.context());
  if (row) hold(call, table, [row], 'stored', identity);
  else holdModels(call, adapter, [saved]);
  return saved;
}

/** Enters models that are stored already. */
export function holdModels(call: Call, adapter: Adapter, models: readonly unknown[]): void {
  const rows = models.map((model) => rowOf(adapter, model));
  hold(call, lastStretch(call, new AdapterTable(() => adapter, undefined)), rows, 'stored');
}
