import { isObject, type Values } from '../base/index.ts';
import type { Hook } from '../definition/state.ts';
import type { Caller } from './call.ts';
import { assemble } from './evaluate.ts';
import type { PendingRecord } from './record.ts';
import type { Supply } from './supply.ts';

/** What a hook gets after the record. It does not hold the call, because `beforeDelete` keeps it until cleanup. */
export function hookContext(caller: Caller, supply: Supply, params: Values): object {
  return { params, use: (definition: unknown) => caller.use(definition, supply), context: supply.context() };
}

export function contextOf(record: PendingRecord): object {
  return hookContext(record.call.caller, record.call.supply, assemble(record, record.params()));
}

/** Runs the hooks in order, from where it stopped. False while one of them is awaited. */
export function runHooks(record: PendingRecord, hooks: readonly Hook[]): boolean {
  if (hooks.length === 0) return true;
  for (let at = record.nextHook ?? 0; at < hooks.length; at++) {
    const { name, run, seesConstructed } = hooks[at] as Hook;
    if (name === 'beforeCreate' && !record.isStored) break;
    const seen = name === 'afterCreate' ? record.result : seesConstructed ? constructed(record) : record.instance;
    record.nextHook = at + 1;
    if (!record.attempt(`its ${name} hook`, `its ${name} hook`, () => run(seen, contextOf(record)))) return false;
  }
  record.nextHook = 0;
  return true;
}

/** What `construct` makes of the record, or the record itself without one. It is made once, when first needed. */
export function constructed(record: PendingRecord): unknown {
  const { construct } = record.definition;
  if (construct === undefined) return record.instance;
  if (record.constructed === undefined) {
    try {
      const value = construct(attrsOf(record));
      record.constructed = { value, snapshot: isObject(value) ? { ...value } : {} };
    } catch (error) {
      throw record.blame(error, 'its construct function');
    }
  }
  return record.constructed.value;
}

function attrsOf({ definition, instance }: PendingRecord): Values {
  return definition.source?.plain?.(instance) ?? (instance as Values);
}

/** What the table stores. A store takes attributes, so what hooks changed on a constructed value is carried back. */
export function inputOf(record: PendingRecord): unknown {
  const { definition } = record;
  const made = definition.construct && record.constructed;
  if (made && isObject(made.value)) {
    for (const [name, value] of Object.entries(made.value)) {
      if (value !== made.snapshot[name]) (record.instance as Values)[name] = value;
    }
  }
  return definition.source && definition.table !== definition.source.table ? attrsOf(record) : record.instance;
}
