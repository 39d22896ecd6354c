/** A table as the database itself describes it, whether or not an ORM knows it. */

export interface Column {
  readonly name: string;
  /** As a cast names it. */
  readonly type: string;
  readonly family: 'text' | 'number' | 'time' | 'bytes' | 'other';
  readonly notNull: boolean;
  /** The SQL of its default. */
  readonly default: string | null;
  /** Whether a counter gives it its values. */
  readonly counts: boolean;
  /** Whether that counter may give a new row a lower value than an older row has. */
  readonly isUnordered?: boolean;
  /** Whether the database sets it at every update. */
  readonly isRenewed?: boolean;
  /** The dialect's own handle on that counter. */
  readonly counter?: string | null;
}

/** What a dialect reads. */
export interface RawTable {
  /** The same for as long as the table is, if the database has such a thing. */
  readonly id: string;
  /** For `Dialect.isCurrent`. Changes when the table is made again, or gains or loses a foreign key in either direction. */
  readonly revision: string;
  readonly schema: string;
  readonly name: string;
  /** Whether the name alone finds it. */
  readonly isVisible: boolean;
  readonly isPartitioned?: boolean;
  /** The `id` of the table that it is a partition of. */
  readonly partitionOf?: string | null;
  /** Why the account may not see all its rows. */
  readonly veil?: 'policy' | 'privilege' | null;
  /** Whether a trigger may change a row before it is inserted. */
  readonly rewritesRows?: boolean;
  /** Whether an insert may delete a row that has one of its unique values. */
  readonly replacesRows?: boolean;
  /** Whether a delete from it runs a trigger or a rule of the user's. */
  readonly runsOnDelete?: boolean;
  /** Whether its rows can be locked. */
  readonly isLockable?: boolean;
  /** The columns that hold a row's physical address, which stands in for a missing key. */
  readonly address: readonly Column[];
  readonly columns: readonly Column[];
  readonly primaryKey: readonly string[];
  readonly uniques: readonly (readonly string[])[];
  readonly foreignKeys: readonly {
    readonly name: string | null;
    readonly columns: readonly string[];
    readonly target: string;
    readonly references: readonly string[] | null;
    readonly onDelete: string;
    readonly isDeferrable?: boolean;
    readonly casts?: readonly string[];
  }[];
}

/** How a dialect writes and compares names. */
export interface Naming {
  quote(name: string): string;
  /** The table as a statement names it, so that the statement reaches its rows and no other table's. */
  source(table: RawTable): string;
  /** Whether messages and journals leave this schema out of a table's name. */
  isMainSchema(schema: string, table: RawTable): boolean;
  /** A table's name as it is compared. */
  fold(name: string): string;
}

export interface ForeignKey {
  /** For messages. */
  readonly name: string;
  readonly from: Shape;
  readonly columns: readonly Column[];
  readonly to: Shape;
  readonly references: readonly Column[];
  /** What the database does to a row when its parent is deleted. `undefined` if it refuses the delete. */
  readonly action: string | undefined;
  /** Whether its check can wait for the end of the transaction. */
  readonly isDeferrable: boolean;
  /** The SQL after each of `columns` that makes it compare as the constraint does. */
  readonly casts: readonly string[] | undefined;
}

/** The text of each column of a row's key, as the database prints it. */
export type Key = readonly string[];

export function idOf(key: readonly (string | null)[]): string {
  return JSON.stringify(key);
}

/** Names that say that a column holds the moment of its row's insert. */
const BIRTH = /^(date_?)?(creat|insert)(ed|ion)?_?(at|on|date|time)?$/i;
const RANDOM = /\b(gen_random_uuid|gen_random_bytes|uuid_generate_v[147]\w*|uuid(v[47])?|random(blob)?|nanoid)\s*\(/i;

/** Whether the column's default draws a new value for each row. */
export function drawsRandom(column: Column): boolean {
  return RANDOM.test(column.default ?? '');
}

export class Shape {
  readonly raw: RawTable;
  /** In journals and messages. */
  readonly name: string;
  /** In statements: see `Naming.source`. */
  readonly sql: string;
  readonly key: readonly Column[];
  /** Whether the table has no key of its own, so that `key` is the row's address. */
  readonly isKeyless: boolean;
  readonly birth: Column | undefined;
  /** The foreign keys that can point at its rows, be it through a partition or through the whole. */
  readonly inbound: ForeignKey[] = [];
  readonly outbound: ForeignKey[] = [];
  /** The table itself, then those that it is a partition of. */
  readonly wholes: Shape[] = [this];
  /** Its partitions, at any depth. */
  readonly parts: Shape[] = [];

  constructor(raw: RawTable, naming: Naming) {
    this.raw = raw;
    this.sql = naming.source(raw);
    const parts = naming.isMainSchema(raw.schema, raw) ? [raw.name] : [raw.schema, raw.name];
    this.name = parts.map((part) => (/[."]/.test(part) ? `"${part.replaceAll('"', '""')}"` : part)).join('.');
    const isSolid = (names: readonly string[]) => names.every((name) => this.column(name)?.notNull);
    const key = raw.primaryKey.length > 0 ? raw.primaryKey : raw.uniques.find(isSolid);
    this.isKeyless = key === undefined;
    this.key = key?.map((name) => this.column(name) as Column) ?? raw.address;
    this.birth = raw.columns.find((column) => BIRTH.test(column.name) && !column.isRenewed);
  }

  /** Most databases ignore the case of a column's name. */
  column(name: string): Column | undefined {
    const { columns } = this.raw;
    return (
      columns.find((one) => one.name === name) ?? columns.find((one) => one.name.toLowerCase() === name.toLowerCase())
    );
  }

  isLink(column: Column): boolean {
    return this.outbound.some((link) => link.columns.includes(column));
  }

  /** Whether rows of the table with this id are rows of this one. */
  covers(id: string): boolean {
    return this.raw.id === id || this.parts.some(({ raw }) => raw.id === id);
  }

  /** The tables whose rows can lead to this one's through such foreign keys, at any depth. */
  descendants(follows: (link: ForeignKey) => boolean): Set<Shape> {
    const found = new Set(this.inbound.filter(follows).map((link) => link.from));
    for (const shape of found) for (const link of shape.inbound) if (follows(link)) found.add(link.from);
    return found;
  }
}

/** Whether a delete of the parent changes or deletes the rows that point at it. */
export function cascades(link: ForeignKey): boolean {
  return link.action !== undefined;
}

/** Whether a parent can have only one row through it. */
export function isSole({ from, columns }: ForeignKey): boolean {
  const isWithin = (names: readonly string[]) => names.every((name) => columns.includes(from.column(name) as Column));
  return [from.raw.primaryKey, ...from.raw.uniques].some((names) => names.length > 0 && isWithin(names));
}

/** Whether what it does to a row can go on to others: by deleting it, or by clearing a column that they point at. */
export function spreads(link: ForeignKey): boolean {
  const isCleared = (column: Column) => !column.notNull && link.columns.includes(column);
  return deletes(link) || (cascades(link) && link.from.inbound.some(({ references }) => references.some(isCleared)));
}

export function deletes(link: ForeignKey): boolean {
  return link.action === 'CASCADE';
}
