import { checkCount, isObject, MAX_RECORDS, TOO_MANY, type Values } from '../base/index.ts';
import { madeBy } from '../definition/marks.ts';
import { checkValues, misuse } from '../definition/problems.ts';
import type { DefinitionState } from '../definition/state.ts';
import { advance } from './advance.ts';
import { Call, type Caller, type Mode } from './call.ts';
import { PendingRecord } from './record.ts';
import { hasChanged, informed, informRelatives } from './sources.ts';
import { DONE, MADE } from './stages.ts';
import type { Supply } from './supply.ts';
import { weigh } from './weigh.ts';

/** How many records, or the overrides of each. */
export type Count = number | Values[];

/** A call, from its arguments to its results. */
export class MakeCall extends Call<PendingRecord> {
  constructor(mode: Mode, supply: Supply, caller: Caller) {
    super(mode, supply, caller, advance);
  }

  one(definition: DefinitionState, overrides?: Values): unknown {
    const record = this.root(this.supply.resolve(definition), 0, overrides);
    if (weigh(record) > MAX_RECORDS) throw misuse(definition, TOO_MANY);
    this.start(record);
    return this.resultOf(record);
  }

  /** Nothing is batched, so each record is finished, and let go, before the next begins. */
  many(definition: DefinitionState, count: Count, overrides?: Values): unknown[] {
    return Array.from(this.roots(this.supply.resolve(definition), count, overrides), (record) => this.resultOf(record));
  }

  async manyAsync(given: DefinitionState, count: Count, overrides?: Values): Promise<unknown[]> {
    // Where nothing has to be read, the records begin before the call returns.
    const reading = informRelatives(given, this.mode);
    if (reading) await reading;
    const asked = informed(this.supply.resolve(given), this.mode);
    const definition = asked instanceof Promise ? await asked : asked;
    const records: PendingRecord[] = [];
    try {
      await this.complete(() => {
        for (const record of this.roots(definition, count, overrides)) records.push(record);
      });
    } catch (error) {
      // A migration may have changed the table since it was read. What was asked for is never stored twice.
      if (!this.mode.stores || records.some(({ stage }) => stage >= MADE) || !(await hasChanged(definition)))
        throw error;
      const again = new MakeCall(this.mode, this.supply, this.caller);
      again.write = this.write;
      return again.manyAsync(given, count, overrides);
    }
    return records.map((record) => this.resultOf(record));
  }

  /** Starts the records that were asked for, one at a time. */
  private *roots(definition: DefinitionState, count: Count, overrides?: Values): Generator<PendingRecord> {
    const each = Array.isArray(count) ? count : undefined;
    const total = checkCount(each?.length ?? count, `Factory "${definition.name}"`);
    const make = (index: number) => this.root(definition, index, overrides, each?.[index]);
    // With one set of overrides, the first record tells the size of them all.
    const first = Array.from({ length: each ? total : Math.min(total, 1) }, (_, index) => make(index));
    let weight = 0;
    for (const record of first) {
      weight += weigh(record) * (total / first.length);
      if (weight > MAX_RECORDS) throw misuse(definition, TOO_MANY);
    }
    for (let index = 0; index < total; index++) {
      const record = first[index] ?? make(index);
      this.start(record);
      yield record;
    }
  }

  private root(definition: DefinitionState, index: number, common?: Values, own?: Values): PendingRecord {
    const record = new PendingRecord(this, definition, index);
    if (common !== undefined) record.override(checkValues(definition, common, 'overrides'));
    if (own !== undefined) record.override(checkValues(definition, own, 'overrides'));
    return record;
  }

  private resultOf(record: PendingRecord): unknown {
    if (record.stage !== DONE) this.finish();
    const { result } = record;
    const { attrsOnly, stores } = this.mode;
    if (this.supply.host && !attrsOnly && !stores && isObject(result)) madeBy.set(result, record.definition);
    return result;
  }
}
