import {
  type Database,
  isAlreadyGone,
  isObject,
  isOurs,
  messageOf,
  type Refusal,
  type Row,
  type Table,
  type Tracker,
} from '@fixturesmith/core';
import type { Adapter } from '../types.ts';

/** An adapter does not say where it writes, so its rows are never journalled. */
const UNNAMED: Database = { connected: () => false, identify: () => undefined, table: () => undefined };

/** A model that its adapter will destroy. The key is only for reports. */
export function rowOf(adapter: Adapter, model: unknown): Row {
  const id = isObject(model) ? (model.id ?? model._id) : undefined;
  const key = id === undefined || id === null || typeof id === 'function' ? undefined : messageOf(id);
  return { key, record: model, native: adapter };
}

/** The built model behind what an adapter's `save` returned. */
export const savedFrom: WeakMap<object, unknown> = new WeakMap();

/** Models that are saved by an adapter, and deleted by its `destroy`, one after another. */
export class AdapterTable implements Table {
  readonly name = 'factory-girl';
  readonly database: Database = UNNAMED;
  /** The tables that `assoc` wrote to for these rows. */
  readonly parents: WeakSet<Table> = new WeakSet();
  private readonly adapter: () => Adapter;
  private readonly Model: unknown;

  constructor(adapter: () => Adapter, Model: unknown) {
    this.adapter = adapter;
    this.Model = Model;
  }

  async insert(models: readonly unknown[], tracker: Tracker): Promise<readonly unknown[]> {
    const adapter = this.adapter();
    const saves = models.map(async (model, index) => {
      const saved = await adapter.save(model, this.Model);
      if (isObject(saved)) savedFrom.set(saved, model);
      tracker.track([{ ...rowOf(adapter, saved ?? model), index }]);
      return saved;
    });
    // Every save must have ended before the call fails, or cleanup could run ahead of one.
    await Promise.allSettled(saves);
    return Promise.all(saves);
  }

  pointsAt(other: Table): boolean {
    return this.parents.has(other);
  }

  async remove(rows: readonly Row[], _context: unknown, gone?: (rows: readonly Row[]) => void): Promise<Refusal[]> {
    const refusals: Refusal[] = [];
    for (const row of rows) {
      try {
        await (row.native as Adapter).destroy(row.record, (row.record as object | undefined)?.constructor);
      } catch (cause) {
        if (!isAlreadyGone(cause)) {
          const fix = isOurs(cause) ? undefined : "Mend the adapter's destroy, and delete what remains by hand.";
          refusals.push({ row, reason: messageOf(cause), fix, cause });
          continue;
        }
      }
      gone?.([row]);
    }
    return refusals;
  }
}
