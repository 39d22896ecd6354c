import {
  digest,
  FixturesmithError,
  isObject,
  isPlainObject,
  type Json,
  kindOf,
  type MaybePromise,
  messageOf,
  plural,
  quoted,
  showKey,
  type Values,
} from '../base/index.ts';
import type { Database, Finding, Linking, Refusal, Row, Search, Table, Tracker } from '../contracts/table.ts';
import type { Store } from '../types/store.ts';
import { fieldsFromKey, type KeyOption, keyOf, keyOnly, keyValuesOf, withKey } from './keys.ts';
import { checkResponse, eachAtOnce, isAlreadyGone, isDuplicate } from './requests.ts';

type AnyStore = Store<Values, Values>;

/** A hash of some fields of a record, with their names. */
function fingerprint(record: Values, names: readonly string[]): Json {
  return [digest(JSON.stringify(names.map((name) => record[name]))), ...names];
}

/** A user's `.store({...})` as the engine's `Table`. */
export class UserTable implements Table, Database {
  /** The factory's name, because several stores may give the same `id`. */
  readonly name: string;
  readonly database: Database = this;
  readonly update: Linking['update'] | undefined;
  readonly unlink: Linking['unlink'] | undefined;
  readonly claim: Finding['claim'] | undefined;
  private readonly store: AnyStore;
  private readonly key: KeyOption;

  constructor(name: string, store: AnyStore, key: KeyOption) {
    this.name = name;
    this.store = store;
    this.key = key;
    if (store.find) this.claim = (where, context) => this.prepareClaim(where, context);
    if (store.update) {
      this.update = async (record, changes, context) =>
        checkResponse(await store.update?.(record as Values, changes, { context }));
    }
    if (store.unlink) {
      this.unlink = async (rows, _, context) => {
        for (const row of rows) await store.unlink?.(this.recordOf(row), { context });
      };
    }
  }

  connected(): boolean {
    return true;
  }

  identify(context: unknown): MaybePromise<string | undefined> {
    const { id } = this.store;
    return typeof id === 'function' ? id({ context }) : id;
  }

  table(name: string): Table | undefined {
    return name === this.name ? this : undefined;
  }

  // A key that the attributes give may be taken already, so a row is tracked only once the store has accepted it.
  async insert(inputs: readonly unknown[], tracker: Tracker, context: unknown): Promise<readonly unknown[]> {
    const { store } = this;
    const all = inputs as Values[];
    if (store.createMany && all.length > 1) {
      const records = await store.createMany([...all], { context });
      if (Array.isArray(records)) tracker.track(records.map((record, at) => this.rowOf(record, all[at] ?? {}, at)));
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
        if (keyOf(attrs, this.key) !== undefined) tracker.track([this.rowOf(attrs, attrs, at)]);
        throw new FixturesmithError(`its store's create returned ${record}.\nReturn the stored record, with its key.`);
      }
      checkResponse(record);
      records[at] = record;
      const row = this.rowOf(record, attrs, at);
      const lacksKey =
        row.key === undefined && Array.isArray(this.key) && this.key.some((name) => record[name] === undefined);
      if (lacksKey) {
        throw new FixturesmithError(
          `its store's create returned a record without ${quoted(this.key)}, which cannot be deleted.\nReturn the stored record itself, or correct the store's key.`,
        );
      }
      tracker.track([row]);
    });
    return records;
  }

  async remove(rows: readonly Row[], context: unknown, gone?: (rows: readonly Row[]) => void): Promise<Refusal[]> {
    const { store } = this;
    const refusals: Refusal[] = [];
    const ours = await this.provable(rows, context, refusals);
    if (store.deleteMany && ours.length > 0) {
      try {
        checkResponse(
          await store.deleteMany(
            ours.map((row) => this.recordOf(row)),
            { context },
          ),
        );
        return refusals;
      } catch {
        // One by one tells which of them is in the way, and lets the others go.
      }
    }
    await eachAtOnce(ours, async (row) => {
      try {
        checkResponse(await store.delete(this.recordOf(row), { context }));
      } catch (cause) {
        if (!isAlreadyGone(cause) && !(await this.isMissing(row, context))) {
          refusals.push({ row, reason: messageOf(cause), cause });
          return;
        }
      }
      gone?.([row]);
    });
    return refusals;
  }

  advise(error: unknown): string {
    return isDuplicate(error)
      ? // biome-ignore lint/suspicious/noTemplateCurlyInString: a line for the user to paste
        'Make the field unique with seq, as in email: ({ seq }) => `user${seq}@example.com`.'
      : 'Give the fields values that the store accepts, or mend the store; the cause of this error is its own.';
  }

  async adopt(recordOrKey: unknown): Promise<Row> {
    const { key } = this;
    const isRecord = isPlainObject(recordOrKey) || (isObject(recordOrKey) && keyOf(recordOrKey, key) !== undefined);
    const field = Array.isArray(key) ? key[0] : 'id';
    const record = isRecord ? recordOrKey : { [field]: recordOrKey };
    const found = keyOf(record, key);
    if (found === undefined && (key !== undefined || !isRecord || Object.keys(record as Values).length === 0)) {
      throw new FixturesmithError("adopt got something without the store's whole key.\nPass the record, with its key.");
    }
    // What the application answered may be an error's body, and not a record at all.
    if (!isRecord || found === undefined) return { key: found, native: keyOnly(record) };
    return { key: found, record, native: keyValuesOf(record, found) };
  }

  private rowOf(record: unknown, attrs: Values, index: number): Row {
    const row: Row = { key: keyOf(record, this.key), record, index };
    row.native = keyValuesOf(record, row.key);
    if (this.store.find && this.store.id !== undefined && isObject(record)) {
      const isPlain = (name: string) => typeof attrs[name] === 'string' || typeof attrs[name] === 'number';
      const names = Object.keys(attrs).filter((name) => isPlain(name) && record[name] === attrs[name]);
      if (names.length > 0) row.proof = fingerprint(record, names);
    }
    return row;
  }

  private recordOf(row: Row): Values {
    if (row.record !== undefined) return withKey(row.record, row.native as Values | undefined) as Values;
    return (row.native ?? keyOnly(fieldsFromKey(row.key as Json))) as Values;
  }

  private async lookUp(row: Row, context: unknown): Promise<readonly Values[] | undefined> {
    const where = row.key === undefined ? undefined : fieldsFromKey(row.key);
    if (!isObject(where)) return undefined;
    // The record has the key in the store's own type, which the journal's copy may not.
    for (const name of Object.keys(where)) where[name] = this.recordOf(row)[name];
    return this.store.find?.(where, { context });
  }

  private async isMissing(row: Row, context: unknown): Promise<boolean> {
    return (await this.lookUp(row, context).catch(() => undefined))?.length === 0;
  }

  /** Rows from a journal are deleted only if what is under their key still has the values that were written. */
  private async provable(rows: readonly Row[], context: unknown, refusals: Refusal[]): Promise<readonly Row[]> {
    const doubtful = new Set<Row>();
    await eachAtOnce(
      rows.filter((row) => row.record === undefined && Array.isArray(row.proof)),
      async (row) => {
        const [hash, ...names] = row.proof as string[];
        const found = await this.lookUp(row, context);
        if (found?.some((record) => (fingerprint(record, names) as string[])[0] === hash)) return;
        doubtful.add(row);
        if (found?.length !== 0)
          refusals.push({ row, foreign: true, reason: 'its fields are not those that were written' });
      },
    );
    return rows.filter((row) => !doubtful.has(row));
  }

  private async prepareClaim(where: Values, context: unknown): Promise<Search> {
    const find = async (given: unknown) => {
      const records = (await this.store.find?.(where, { context: given })) ?? [];
      return records.map((record): Row => ({ key: keyOf(record, this.key), record }));
    };
    const [existing] = await find(context);
    if (existing) {
      throw new FixturesmithError(
        `the filter of claim already matches ${showKey(existing.key)}.\nClaim before the application creates the record, with a value that is unique to this test.`,
      );
    }
    return { run: async (_, given) => ({ owned: [{ table: this, rows: await find(given) }], spared: [] }) };
  }
}
