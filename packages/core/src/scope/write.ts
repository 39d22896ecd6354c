/** Stores the records of a call that are ready: one insert a table. */

import { cached, clock, isObject, isOurs, messageOf } from '../base/index.ts';
import type { LoggedCall, Origin } from '../contracts/host.ts';
import type { Row, Table, Tracker } from '../contracts/table.ts';
import { madeBy } from '../definition/marks.ts';
import { planOf } from '../definition/plan.ts';
import { blame, problem } from '../definition/problems.ts';
import { type DefinitionState, familiesOf } from '../definition/state.ts';
import type { Held } from '../ledger/ledger.ts';
import { contextOf, inputOf } from '../records/hooks.ts';
import { MADE, type PendingRecord } from '../records/record.ts';
import type { ScopeState } from './state.ts';

export async function write(scope: ScopeState, log: LoggedCall, records: readonly PendingRecord[]): Promise<void> {
  const batches = new Map<Table, PendingRecord[]>();
  for (const record of records) cached(batches, record.definition.table as Table, () => []).push(record);
  const tied = [...batches.values()].filter((batch) => batch.some((record) => record.knot));
  const arrive = tied.length > 0 ? meeting(tied) : undefined;
  const inserts = [...batches.values()].map((batch) => {
    if (!arrive || !tied.includes(batch)) return insert(scope, log, batch);
    // One that fails on its way must not keep the others waiting.
    return insert(scope, log, batch, (part) => arrive(batch, part)).finally(() => void arrive(batch));
  });
  // Every insert must have ended before the call fails, or cleanup could run ahead of one.
  for (const outcome of await Promise.allSettled(inserts)) if (outcome.status === 'rejected') throw outcome.reason;
}

/** Returns the function by which each guest arrives. It resolves, once all have, with the parts that they brought. */
function meeting(guests: readonly object[]): <T>(guest: object, part?: T) => Promise<readonly T[]> {
  const [absent, parts] = [new Set(guests), [] as unknown[]];
  let begin: (all: never) => void;
  const begun = new Promise<never>((resolve) => {
    begin = resolve;
  });
  return (guest, part) => {
    if (absent.delete(guest) && part !== undefined) parts.push(part);
    if (absent.size === 0) begin(parts as never);
    return begun;
  };
}

async function insert(scope: ScopeState, log: LoggedCall, records: readonly PendingRecord[], meet?: Tracker['meet']) {
  const { ledger } = scope;
  const { name, table } = (records[0] as PendingRecord).definition as DefinitionState & { table: Table };
  const rows: Held[] = [];
  let started = clock.now();
  try {
    let identity: string | undefined;
    for (const definition of new Set(records.map((record) => record.definition)))
      identity = await scope.prepare(definition);
    scope.checkWritable(name);
    started = clock.now();
    const tracker = ledger.trackerFor(() => table, name, identity, rows);
    if (meet) tracker.meet = meet;
    const results = await table.insert(records.map(inputOf), tracker, scope.context());
    records.forEach((record, at) => {
      const { definition } = record;
      record.result = results[at];
      record.stage = MADE;
      if (isObject(record.result)) madeBy.set(record.result, definition);
      if (definition !== records[at - 1]?.definition) scope.note(definition, record.result, 'stored');
      for (const family of familiesOf(definition)) cached(scope.created, family, () => []).push(record.result);
    });
  } catch (error) {
    throw explain(table, records, error);
  } finally {
    const ms = (clock.now() - started) / records.length;
    for (const row of rows) settle(row, records[row.index as number], log, ms);
    ledger.afterWrite();
  }
}

function settle(row: Held, record: PendingRecord | undefined, log: LoggedCall, ms: number): void {
  if (row.state === 'writing') row.state = 'stored';
  if (record === undefined) return;
  if (record.stage === MADE) row.record = record.result;
  else if (row.state === 'released') return;
  row.factory = record.definition.name;
  const origin = originOf(record, log);
  origin.row = row;
  origin.ms = ms;
  if (record.plan.beforeDelete.length > 0) addBeforeDelete(row, record.definition, contextOf(record));
}

export function addBeforeDelete(row: Row, definition: DefinitionState, context: object): void {
  if (row.record === undefined) return;
  (row as Held).beforeDelete = planOf(definition).beforeDelete.map((hook) =>
    hook.run.bind(undefined, row.record, context),
  );
}

function originOf(record: PendingRecord, log: LoggedCall): Origin {
  if (record.origin === undefined) {
    const { madeFor, definition } = record;
    record.origin = {
      factory: definition.name,
      traits: definition.applied,
      role: madeFor?.role ?? 'asked',
      owner: madeFor && originOf(madeFor.owner, log),
      field: madeFor?.place?.fields.label(madeFor.place.slot),
      row: undefined,
      ms: 0,
    };
    log.origins.push(record.origin);
  }
  return record.origin;
}

function explain(table: Table, records: readonly PendingRecord[], error: unknown): unknown {
  const { definition } = records[0] as PendingRecord;
  const path = [...new Set(records.slice(0, 50).map((record) => record.path()))].slice(0, 3).join(' or ');
  if (isOurs(error)) return blame(definition, path, error, 'its store');
  const fix = table.advise?.(error) ?? 'The cause of this error is what the database, or a hook of the model, threw.';
  return problem(definition, path, `it could not be stored: ${messageOf(error)}\n${fix}`, error);
}
