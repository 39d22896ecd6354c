/** The tables of a database as the database itself describes them, whether or not the ORM knows them. */

import { quote } from '../sql.ts';

export interface Column {
  readonly name: string;
  /** As a cast names it. */
  readonly type: string;
  readonly family: 'text' | 'number' | 'time' | 'bytes' | 'other';
  readonly notNull: boolean;
  /** The SQL of its default. */
  readonly default: string | null;
  /** Whether each new row gets a higher value. */
  readonly counts: boolean;
}

export interface RawTable {
  readonly id: string;
  /** Changes when the table is made again, or gains or loses a foreign key in either direction. */
  readonly revision: string;
  readonly schema: string;
  readonly name: string;
  /** Whether the name alone finds it. */
  readonly isVisible: boolean;
  readonly isPartitioned?: boolean;
  readonly columns: readonly Column[];
  readonly primaryKey: readonly string[];
  readonly uniques: readonly (readonly string[])[];
  readonly foreignKeys: readonly {
    readonly name: string | null;
    readonly columns: readonly string[];
    readonly target: string;
    readonly references: readonly string[] | null;
    readonly onDelete: string;
  }[];
}

export interface ForeignKey {
  /** For messages. */
  readonly name: string;
  readonly from: Shape;
  readonly columns: readonly string[];
  readonly to: Shape;
  readonly references: readonly string[];
  /** What the database does to a row when its parent is deleted. `undefined` if it refuses the delete. */
  readonly action: string | undefined;
}

/** Names and defaults that say that a column holds the moment of its row's insert. */
const BIRTH = /^(date_?)?(creat|insert)(ed|ion)?_?(at|on|date|time)?$/i;

/** One table. */
export class Shape {
  readonly raw: RawTable;
  /** In journals and messages. */
  readonly name: string;
  /** In statements. */
  readonly sql: string;
  /** What qualifies its columns in a statement on it. */
  readonly alias: string;
  readonly key: readonly Column[];
  /** Whether the table has no key of its own, so that `key` is the row's address. */
  readonly isKeyless: boolean;
  readonly birth: Column | undefined;
  readonly inbound: ForeignKey[] = [];
  readonly outbound: ForeignKey[] = [];

  constructor(raw: RawTable, address: Column) {
    this.raw = raw;
    this.alias = quote(raw.name);
    this.sql = `${quote(raw.schema)}.${this.alias}`;
    const parts = raw.schema === 'public' || raw.schema === 'main' ? [raw.name] : [raw.schema, raw.name];
    this.name = parts.map((part) => (/[."]/.test(part) ? quote(part) : part)).join('.');
    const isSolid = (names: readonly string[]) => names.every((name) => this.column(name)?.notNull);
    const key = raw.primaryKey.length > 0 ? raw.primaryKey : raw.uniques.find(isSolid);
    this.isKeyless = key === undefined;
    this.key = key?.map((name) => this.column(name) as Column) ?? [address];
    this.birth = raw.columns.find((column) => BIRTH.test(column.name));
  }

  column(name: string): Column | undefined {
    const { columns } = this.raw;
    // SQLite ignores the case of names.
    return columns.find((one) => one.name === name) ?? columns.find((one) => isSameName(one.name, name));
  }

  isLink(column: Column): boolean {
    return this.outbound.some((link) => link.columns.includes(column.name));
  }

  /** The tables whose rows can lead to this one's through such foreign keys, at any depth. */
  descendants(follows: (link: ForeignKey) => boolean): Set<Shape> {
    const found = new Set(this.inbound.filter(follows).map((link) => link.from));
    for (const shape of found) for (const link of shape.inbound) if (follows(link)) found.add(link.from);
    return found;
  }
}

function isSameName(a: string, b: string): boolean {
  return a.toLowerCase() === b.toLowerCase();
}

export class Catalogue {
  private readonly byName: Map<string, Shape>;

  constructor(tables: readonly RawTable[], address: Column) {
    const byId = new Map(tables.map((raw) => [raw.id, new Shape(raw, address)]));
    this.byName = new Map([...byId.values()].map((shape) => [shape.name, shape]));
    for (const from of byId.values()) {
      for (const raw of from.raw.foreignKeys) {
        const to = byId.get(raw.target);
        if (to === undefined) continue;
        const columns = raw.columns.map((name) => from.column(name)?.name ?? name);
        const action = /^(CASCADE|SET)/.test(raw.onDelete) ? raw.onDelete : undefined;
        const references = raw.references ?? to.raw.primaryKey;
        const link = { name: raw.name ?? columns.join(', '), from, columns, to, references, action };
        from.outbound.push(link);
        to.inbound.push(link);
      }
    }
  }

  named(name: string): Shape | undefined {
    return this.byName.get(name);
  }

  /** The table that an ORM means. */
  find(schema: string | undefined, table: string): Shape | undefined {
    return [...this.byName.values()].find(({ raw }) =>
      raw.schema === 'main'
        ? isSameName(raw.name, table)
        : raw.name === table && (schema === undefined ? raw.isVisible : raw.schema === schema),
    );
  }
}
