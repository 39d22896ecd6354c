import {
  digest,
  FixturesmithError,
  isObject,
  isPlainObject,
  kindOf,
  messageOf,
  plural,
  quoted,
  showKey,
  type Values,
} from '../base/index.ts';
import type { Database, Finding, Linking, Refusal, Row, Search, Table, Tracker } from '../contracts/table.ts';
import type { Store } from '../types/store.ts';
import { type KeyOption, keyOf, keyOnly, keyValuesOf, recordOf } from './keys.ts';
import { checkResponse, eachAtOnce, isAlreadyGone, isDuplicate } from './requests.ts';

type AnyStore = Store<Values, Values>;

/** A hash of some fields of a record. */
function fingerprint(record: Values, names: readonly string[]): string {
  return digest(JSON.stringify(names.map((name) => record[name])));
}

/** A user's `.store({...})` as a `Table`. `name` is the factory's, because several stores may give the same `id`. */
export function userTable(name: string, store: AnyStore, key: KeyOption): Table {
  // A key that the attributes give may be taken already, so a row is tracked only once the store has accepted it.
  async function insert(inputs: readonly unknown[], tracker: Tracker, context: unknown): Promise<readonly unknown[]> {
    const all = inputs as Values[];
    if (store.createMany && all.length > 1) {
      const records = await store.createMany([...all], { context });
      if (Array.isArray(records)) tracker.track(records.map((record, at) => rowOf(record, all[at] ?? {}, at)));
      if (Array.isArray(records) && records.length === all.length) return records;
      const got = Array.isArray(records) ? plural(records.length, 'record') : kindOf(records);
      throw new FixturesmithError(
        `its store's createMany returned ${got} for ${all.length}, so some may be left behind.\nReturn the stored records, in order.`,
      );
    }
    const records: unknown[] = [];
    await eachAtOnce(all, async (attrs, at) => {
      const record = await store.create(attrs, { context });
      if (record === undefined || record === null) {
        if (keyOf(attrs, key) !== undefined) tracker.track([rowOf(attrs, attrs, at)]);
        throw new FixturesmithError(`its store's create returned ${record}.\nReturn the stored record, with its key.`);
      }
      checkResponse(record);
      records[at] = record;
      const row = rowOf(record, attrs, at);
      if (row.key === undefined && Array.isArray(key) && key.some((field) => record[field] === undefined)) {
        throw new FixturesmithError(
          `its store's create returned a record without ${quoted(key)}, which cannot be deleted.\nReturn the stored record itself, or correct the store's key.`,
        );
      }
      tracker.track([row]);
    });
    return records;
  }

  async function remove(rows: readonly Row[], context: unknown, gone?: (rows: readonly Row[]) => void) {
    const refusals: Refusal[] = [];
    const doubtful = new Set<Row>();
    // Rows from a journal are deleted only if what is under their key still has the values that were written.
    const journalled = rows.filter((row) => row.record === undefined && Array.isArray(row.proof));
    await eachAtOnce(journalled, async (row) => {
      const [hash, ...names] = row.proof as string[];
      const found = await lookUp(row, context);
      if (found?.some((record) => fingerprint(record, names) === hash)) return;
      doubtful.add(row);
      if (found?.length === 0) return;
      refusals.push({ row, foreign: true, reason: 'its fields are not those that were written' });
    });
    const ours = rows.filter((row) => !doubtful.has(row));
    if (store.deleteMany && ours.length > 0) {
      try {
        checkResponse(await store.deleteMany(ours.map(recordOf), { context }));
        return refusals;
      } catch {
        // One by one tells which of them is in the way, and lets the others go.
      }
    }
    await eachAtOnce(ours, async (row) => {
      try {
        checkResponse(await store.delete(recordOf(row), { context }));
      } catch (cause) {
        const isGone = isAlreadyGone(cause) || (await lookUp(row, context).catch(() => undefined))?.length === 0;
        if (!isGone) return void refusals.push({ row, reason: messageOf(cause), cause });
      }
      gone?.([row]);
    });
    return refusals;
  }

  async function adopt(recordOrKey: unknown): Promise<Row> {
    const isRecord = isPlainObject(recordOrKey) || (isObject(recordOrKey) && keyOf(recordOrKey, key) !== undefined);
    const record = isRecord ? recordOrKey : { [Array.isArray(key) ? key[0] : 'id']: recordOrKey };
    const found = keyOf(record, key);
    if (found === undefined && (key !== undefined || !isRecord || Object.keys(record as Values).length === 0)) {
      throw new FixturesmithError("adopt got something without the store's whole key.\nPass the record, with its key.");
    }
    // What the application answered may be an error's body, and not a record at all.
    if (!isRecord || found === undefined) return { key: found, native: keyOnly(record) };
    return { key: found, record, native: keyValuesOf(record, found) };
  }

  async function claim(where: Values, context: unknown): Promise<Search> {
    const find = async (given: unknown) => {
      const records = (await store.find?.(where, { context: given })) ?? [];
      return records.map((record): Row => ({ key: keyOf(record, key), record }));
    };
    const [existing] = await find(context);
    if (existing) {
      throw new FixturesmithError(
        `the filter of claim already matches ${showKey(existing.key)}.\nClaim before the application creates the record, with a value that is unique to this test.`,
      );
    }
    return { run: async (_, given) => ({ owned: [{ table, rows: await find(given) }], spared: [] }) };
  }

  function rowOf(record: unknown, attrs: Values, index: number): Row {
    const row: Row = { key: keyOf(record, key), record, index };
    row.native = keyValuesOf(record, row.key);
    if (store.find && store.id !== undefined && isObject(record)) {
      const isPlain = (field: string) => typeof attrs[field] === 'string' || typeof attrs[field] === 'number';
      const names = Object.keys(attrs).filter((field) => isPlain(field) && record[field] === attrs[field]);
      if (names.length > 0) row.proof = [fingerprint(record, names), ...names];
    }
    return row;
  }

  async function lookUp(row: Row, context: unknown): Promise<readonly Values[] | undefined> {
    // The record has the key in the store's own type, which the journal's copy may not.
    const where = keyValuesOf(recordOf(row), row.key);
    return where && store.find?.(where, { context });
  }

  const database: Database = {
    isNamedByUser: true,
    connected: () => true,
    identify: (context) => (typeof store.id === 'function' ? store.id({ context }) : store.id),
    table: (wanted) => (wanted === name ? table : undefined),
  };
  const table: Table & Partial<Linking & Finding> = { name, database, insert, remove, advise, adopt };
  if (store.find) table.claim = claim;
  if (store.update) {
    table.update = async (record, changes, context) =>
      checkResponse(await store.update?.(record as Values, changes, { context }));
  }
  if (store.unlink) {
    table.unlink = async (rows, _, context) => {
      for (const row of rows) await store.unlink?.(recordOf(row), { context });
    };
  }
  return table;
}

function advise(error: unknown): string {
  return isDuplicate(error)
    ? // biome-ignore lint/suspicious/noTemplateCurlyInString: a line for the user to paste
      'Make the field unique with seq, as in email: ({ seq }) => `user${seq}@example.com`.'
    : 'Give the fields values that the store accepts, or mend the store; the cause of this error is its own.';
}
