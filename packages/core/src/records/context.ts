import type { Faker } from '@faker-js/faker';
import type { Values } from '../base/index.ts';
import type { SourceContext } from '../contracts/source.ts';
import { PENDING } from '../definition/field.ts';
import { type FieldValues, isAt, type Place } from './field-values.ts';
import type { PendingRecord } from './record.ts';

/** Thrown through a field function to stop it. Whatever the function then does, its result is discarded. */
const NOT_READY = new Error('fixturesmith: this field reads one that is not ready, and will be called again.');

/** Gives a field's value, or `PENDING`. */
type Read = (record: PendingRecord, fields: FieldValues, slot: number) => unknown;

/** What one call of a field function receives. */
export class Context implements SourceContext, Place {
  readonly record: PendingRecord;
  readonly fields: FieldValues;
  readonly slot: number;
  /** The field that it tried to read too early. */
  blockedOn: Place | undefined = undefined;
  private readonly read: Read;

  constructor(record: PendingRecord, fields: FieldValues, slot: number, read: Read) {
    this.record = record;
    this.fields = fields;
    this.slot = slot;
    this.read = read;
  }

  get seq(): number {
    return this.record.seq();
  }

  get nth(): number {
    return this.record.nth;
  }

  get index(): number {
    return this.record.index;
  }

  get faker(): Faker {
    return this.record.call.supply.faker();
  }

  get self(): Values {
    return viewOf(this, this.record.fields);
  }

  get params(): Values {
    return viewOf(this, this.record.params());
  }

  get factory(): string {
    return this.record.definition.name;
  }

  get storing(): boolean {
    return this.record.call.mode.stores;
  }

  get async(): boolean {
    return this.record.call.mode.awaits;
  }

  get day(): number | undefined {
    return this.record.call.supply.host?.day;
  }

  get random(): () => number {
    const { supply } = this.record.call;
    return () => supply.random();
  }

  get isGiven(): (name: string) => boolean {
    return (name) => this.record.isGiven(name);
  }

  settled(name: string): unknown {
    const { values, items } = this.record.fields;
    const slot = this.record.fields.slotOf(name);
    if (typeof values[slot] !== 'symbol') return values[slot];
    const field = items[slot];
    return field?.kind === 'constant' || field?.kind === 'copy' ? field.value : undefined;
  }

  count(name: string): number {
    return this.record.call.supply.count(name);
  }

  /** Another field's value, or `PENDING`. The record notes who is reading, to show the path of a cycle. */
  peek({ fields, slot }: Place): unknown {
    const { record } = this;
    record.readers ??= [];
    record.readers.push(this);
    try {
      return this.read(record, fields, slot);
    } finally {
      record.readers.pop();
    }
  }
}

interface Viewed {
  readonly context: Context;
  readonly fields: FieldValues;
}

function valueAt({ context, fields }: Viewed, slot: number): unknown {
  // The object around this field cannot be finished before the field is, but its other fields can be read.
  const around = context.fields.within(fields, slot);
  if (around) return viewOf(context, around);
  const value = context.peek({ fields, slot });
  if (value !== PENDING) return value;
  context.blockedOn ??= { fields, slot };
  throw NOT_READY;
}

/** A field is left out of its own view's keys, so that `{ ...self }` gives the others. */
function keysOf({ context, fields }: Viewed): string[] {
  const names = fields.list.isArray ? fields.values.map((_, slot) => String(slot)) : fields.names;
  return names.filter((_, slot) => fields.values[slot] !== undefined && !isAt(context, fields, slot));
}

const VIEW: ProxyHandler<Viewed> = {
  get(viewed, name) {
    const { fields } = viewed;
    const slot = typeof name === 'string' ? fields.slotOf(name) : -1;
    if (slot >= 0) return valueAt(viewed, slot);
    if (!fields.list.isArray) return Reflect.get(Object.prototype, name);
    return name === 'length' ? fields.values.length : Reflect.get(Array.prototype, name);
  },
  has: (viewed, name) => keysOf(viewed).includes(name as string),
  ownKeys: keysOf,
  getOwnPropertyDescriptor(viewed, name) {
    if (!keysOf(viewed).includes(name as string)) return undefined;
    return { enumerable: true, configurable: true, get: () => valueAt(viewed, viewed.fields.slotOf(name as string)) };
  },
  set(_, name) {
    throw new TypeError(`"${String(name)}" cannot be set from a field function; use an afterBuild hook.`);
  },
};

function viewOf(context: Context, fields: FieldValues): Values {
  return new Proxy({ context, fields }, VIEW) as unknown as Values;
}
