import { cached } from '@fixturesmith/core';
import { type Column, type Naming, type RawTable, Shape } from './shape.ts';

/** Starts the work again, on a catalogue that is read anew. */
export class StaleCatalogue extends Error {
  override readonly name = 'StaleCatalogue';

  constructor(table: string) {
    super(`the definition of "${table}" keeps changing`);
  }
}

/** The tables of a database at one moment, joined by their foreign keys. */
export class Catalogue {
  private readonly naming: Naming;
  private readonly byId: Map<string, Shape>;
  private readonly byName = new Map<string, Shape>();
  private readonly byBareName = new Map<string, Shape[]>();

  constructor(tables: readonly RawTable[], naming: Naming) {
    this.naming = naming;
    this.byId = new Map(tables.map((raw) => [raw.id, new Shape(raw, naming)]));
    for (const shape of this.byId.values()) {
      this.byName.set(shape.name, shape);
      cached(this.byBareName, naming.fold(shape.raw.name), () => []).push(shape);
      for (const part of shape.wholes) {
        const whole = this.withId(part.raw.partitionOf);
        if (whole) shape.wholes.push(whole);
        whole?.parts.push(shape);
      }
    }
    for (const shape of this.byId.values()) this.link(shape);
  }

  private link(from: Shape): void {
    for (const raw of from.raw.foreignKeys) {
      const to = this.byId.get(raw.target);
      const references = (raw.references ?? to?.raw.primaryKey ?? []).flatMap((name) => to?.column(name) ?? []);
      // SQLite accepts a foreign key to a table or a column that does not exist.
      if (to === undefined || references.length !== raw.columns.length) continue;
      const columns = raw.columns.map((name) => from.column(name) as Column);
      const action = /^(CASCADE|SET)/.test(raw.onDelete) ? raw.onDelete : undefined;
      const link = {
        name: raw.name ?? columns.map(({ name }) => name).join(', '),
        from,
        columns,
        to,
        references,
        action,
        isDeferrable: raw.isDeferrable === true,
        casts: raw.casts,
      };
      from.outbound.push(link);
      for (const shape of [...to.wholes, ...to.parts]) shape.inbound.push(link);
    }
  }

  get shapes(): Iterable<Shape> {
    return this.byId.values();
  }

  withId(id: string | null | undefined): Shape | undefined {
    return this.byId.get(id as string);
  }

  /** By `Shape.name`. */
  named(name: string): Shape | undefined {
    return this.byName.get(name);
  }

  /** The tables of this name, in any schema. */
  namesakes(table: string): readonly Shape[] {
    return this.byBareName.get(this.naming.fold(table)) ?? [];
  }

  /** The table that a statement with these names meant when the catalogue was read. */
  find(schema: string | undefined, table: string): Shape | undefined {
    const all = this.namesakes(table).filter(({ raw }) =>
      schema === undefined ? raw.isVisible : raw.schema === schema,
    );
    // Whether case counts can be a setting of the server.
    return all.find(({ raw }) => raw.name === table) ?? all[0];
  }
}
