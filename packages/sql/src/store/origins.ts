/** Where a key comes from. It counts as generated only if we saw that happen, and nothing changed it afterwards. */

import { cached, type Row, type SourceContext, type Values } from '@fixturesmith/core';
import { looksRandom } from '@fixturesmith/values';
import { type Column, drawsRandom, idOf, type Key, type Shape } from '../catalogue/shape.ts';
import { describe } from '../description.ts';
import type { Field, Model } from '../model.ts';
import type { Origin, Proof } from '../ownership/proof.ts';
import { fieldAt, valuesOf } from './fields.ts';

/** The part of an input's key that was generated in this process. */
interface Made {
  readonly field: string;
  readonly value: unknown;
  readonly origin: Origin;
}

const made = new WeakMap<object, Made>();
const varies = new WeakMap<Field, boolean>();

/** Runs the ORM's default of a key. It is a draw only if a second run gives something else in most places. */
function mint(field: Field, values: Values): Made | undefined {
  const value = field.mint?.();
  if (value === undefined) return undefined;
  values[field.name] = value;
  const differs = () => [...String(field.mint?.())].filter((letter, at) => letter !== (value as string)[at]).length > 5;
  return looksRandom(value) && cached(varies, field, differs)
    ? { field: field.name, value, origin: 'random' }
    : undefined;
}

/** The fields of the primary key that are not links. */
function ownKeyFields(model: Model): Field[] {
  const { fields, primaryKey, relations } = describe(model);
  return fields.filter(({ name }) => primaryKey.includes(name) && !relations.some((one) => one.fields.includes(name)));
}

const keyFields = new WeakMap<Model, Field[]>();

/** What the ORM stores, from a record's own values and the parents that were given as records. */
export function instantiate(model: Model, own: Values, parents: Values, context: SourceContext): Values {
  let key: Made | undefined;
  for (const field of context.storing ? cached(keyFields, model, () => ownKeyFields(model)) : []) {
    const { name, filling } = field;
    const value = own[name];
    // An ORM that builds instances would run the default now, unseen.
    if (value === undefined) key = (model.instantiate && mint(field, own)) ?? key;
    else if (context.isGiven(name) || filling?.values) continue;
    else if (filling?.kind === 'uuid') key = { field: name, value, origin: 'random' };
    else if (filling?.kind === 'string' && (filling.maxLength ?? Infinity) >= 10)
      key ??= { field: name, value, origin: 'seq' };
  }
  const instance = (model.instantiate?.(own, parents) ?? own) as Values;
  if (key) made.set(instance, key);
  return instance;
}

/** The rows of this process whose keys other tables hold in their own, by table and key. */
const parents = new WeakMap<object, Map<string, { shape: Shape; row: Row }>>();
const nameOf = (shape: Shape, key: Key) => `${shape.name} ${idOf(key)}`;

export function forgetParents(connection: object, rows: readonly Row[]): void {
  const known = parents.get(connection);
  if (!known?.size) return;
  const gone = new Set(rows);
  for (const [name, { row }] of known) if (gone.has(row)) known.delete(name);
}

/** The origins of the keys of one table's rows. */
export class Origins {
  private readonly model: Model;
  private readonly shape: Shape;
  private readonly parts: readonly {
    readonly at: number;
    readonly column: Column;
    readonly field: Field | undefined;
  }[];
  private readonly parents: Map<string, { shape: Shape; row: Row }>;
  private readonly isParent: boolean;

  constructor(connection: object, model: Model, shape: Shape) {
    this.model = model;
    this.shape = shape;
    this.parts = shape.key
      .map((column, at) => ({ at, column, field: fieldAt(model, shape, column) }))
      .filter(({ column }) => !shape.isLink(column));
    this.parents = cached(parents, connection, () => new Map());
    this.isParent = shape.inbound.some(({ from, columns }) => columns.every((column) => from.key.includes(column)));
  }

  /** Before the insert: draws what the ORM would, and returns what tells the origin once the key is known. */
  expect(input: Values): (key: Key) => Origin | undefined {
    const values = valuesOf(this.model, input);
    for (const { field } of this.parts) {
      const minted = field && values[field.name] === undefined && mint(field, values);
      if (minted) made.set(input, minted);
    }
    const known = made.get(input);
    const own = known && this.parts.find(({ field }) => field?.name === known.field);
    if (known && own) return (key) => (key[own.at] === known.value ? known.origin : undefined);

    const open = this.parts.filter(({ field }) => (field ? (values[field.name] ?? null) === null : true));
    // The user's hook or trigger may have given the key instead.
    const isUnseen = this.model.hasHooks?.() || this.shape.raw.rewritesRows;
    const drawn = isUnseen ? undefined : open.find(({ column, field }) => field?.isRandom || drawsRandom(column));
    const counts = open.some(({ column }) => column.counts) ? 'counter' : undefined;
    return (key) => (drawn && looksRandom(key[drawn.at]) ? 'random' : counts);
  }

  /** The row of ours whose key is a part of this key. Notes `row` for its own children. */
  parentOf(row: Row, key: Key): Proof['parent'] {
    const { shape } = this;
    if (this.isParent) this.parents.set(nameOf(shape, key), { shape, row });
    if (this.parts.length === shape.key.length) return undefined;
    for (const { to, columns, references } of shape.outbound) {
      const held = to.key.map((column) => key[shape.key.indexOf(columns[references.indexOf(column)] as Column)]);
      const parent = this.parents.get(nameOf(to, held as Key));
      if (parent && parent.row !== row) return parent;
    }
    return undefined;
  }
}
