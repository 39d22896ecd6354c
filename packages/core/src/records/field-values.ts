import { compile, isReference } from '../definition/compile.ts';
import { type Field, type FieldList, UNSET } from '../definition/field.ts';

/** The values of one record's fields, or of an object or array inside it. `evaluate.ts` works each out once. */
export class FieldValues {
  /** The values and the slot that hold this object. */
  readonly up: FieldValues | undefined;
  readonly at: number;
  readonly list: FieldList;
  /** The list's own, until an override adds a field. */
  names: readonly string[];
  /** The list's own, until a slot is replaced. An added field that is a primitive has none. */
  items: readonly Field[];
  readonly values: unknown[];

  constructor(list: FieldList, up?: FieldValues, at = 0) {
    this.up = up;
    this.at = at;
    this.list = list;
    this.names = list.names;
    this.items = list.items;
    this.values = list.initial.slice();
  }

  slotOf(name: string): number {
    if (!this.list.isArray) return this.names.indexOf(name);
    return /^\d+$/.test(name) && Number(name) < this.values.length ? Number(name) : -1;
  }

  /** Writes an override. `merges` is false where the field under it is replaced whole. */
  override(name: string, value: unknown, merges: boolean): void {
    let slot = this.names.indexOf(name);
    if (slot < 0) {
      this.names = [...this.names, name];
      slot = this.values.push(undefined) - 1;
    }
    if (typeof value !== 'function' && (typeof value !== 'object' || value === null)) {
      this.values[slot] = value;
      return;
    }
    const under = this.items[slot];
    const base = (merges && this.values[slot] === UNSET) || isReference(under) ? under : undefined;
    this.replace(slot, compile(base, value, 'override'));
    this.values[slot] = UNSET;
  }

  /** Whether the call gave this field of the record. Ask before any is worked out. */
  isOverridden(name: string): boolean {
    const slot = this.slotOf(name);
    return slot >= 0 && (this.values[slot] !== this.list.initial[slot] || this.items[slot] !== this.list.items[slot]);
  }

  replace(slot: number, field: Field): void {
    if (this.items === this.list.items) this.items = this.items.slice();
    (this.items as Field[])[slot] = field;
  }

  /** The dotted path of a slot within its record. */
  label(slot: number): string {
    const name = this.list.isArray ? String(slot) : (this.names[slot] as string);
    return this.up ? `${this.up.label(this.at)}.${name}` : name;
  }

  /** The object in that slot, if these values are it or are somewhere inside it. */
  within(fields: FieldValues, slot: number): FieldValues | undefined {
    return this.up === fields && this.at === slot ? this : this.up?.within(fields, slot);
  }
}

/** One field of one record. */
export interface Place {
  readonly fields: FieldValues;
  readonly slot: number;
}

/** Whether `place` is that slot, or is inside its value. */
export function isAt(place: Place, fields: FieldValues, slot: number): boolean {
  return (place.fields === fields && place.slot === slot) || place.fields.within(fields, slot) !== undefined;
}
