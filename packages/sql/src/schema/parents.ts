/** Foreign keys as the engine's links, and the parents of those that are required. */

import { type Link, type ParentLink, parentOf, type Source, type SourceContext, type Values } from '@fixturesmith/core';
import type { Description, Field, Model, Relation } from '../model.ts';
import type { Checks } from './checks.ts';
import { defaultParent } from './default-parent.ts';
import { constantOf } from './fill.ts';
import { fieldCalled, hasDefaultParent, requiredRelations } from './graph.ts';

/** A column that several keys share, such as a tenant's, does not tell them apart. */
export function isShared({ relations }: Description, name: string): boolean {
  return new Set(relations.flatMap(({ fields }) => (fields.includes(name) ? [fields.join()] : []))).size > 1;
}

export function linksOf(description: Description): Link[] {
  const toParents = description.relations.map(({ name, fields, references, target, scope, holdsRecord }): Link => {
    const own = fields.filter((field) => fields.length === 1 || !isShared(description, field));
    return {
      name: name ?? ((own.at(-1) ?? fields.at(-1)) as string),
      aliases: own,
      many: false,
      accepts: (kinds) => kinds.includes(target),
      point([record]) {
        // The database checks the key at once, so the record must be stored first. Asking for all of it says so.
        const whole = record?.();
        if (holdsRecord) return { [name as string]: whole };
        return { ...scope, ...Object.fromEntries(fields.map((field, at) => [field, record?.(references[at])])) };
      },
    };
  });
  // Beside a foreign key to the same table, a list would leave `has` with two ways. `via` can still name it.
  const lists = description.lists?.filter(({ target }) => !description.relations.some((one) => one.target === target));
  const toLists = (lists ?? []).map(
    ({ name, target }): Link => ({
      name,
      many: true,
      accepts: (kinds) => kinds.includes(target),
      point: (records) => ({ [name]: records.map((record) => record()) }),
    }),
  );
  return [...toParents, ...toLists];
}

/** The fields that give one model's records their parents. */
export class Parents {
  private readonly model: Model;
  private readonly description: Description;
  private readonly cycle: readonly Relation[];
  private readonly sourceOf: (model: Model) => Source;
  /** The records that have had a second parent. A reused one would come back for ever. */
  private readonly retried = new WeakSet<SourceContext>();

  constructor(model: Model, description: Description, cycle: readonly Relation[], sourceOf: (model: Model) => Source) {
    this.model = model;
    this.description = description;
    this.cycle = cycle;
    this.sourceOf = sourceOf;
  }

  /** A field for each column of a required foreign key. */
  required(checks: Checks): Values {
    const { description } = this;
    const fields: Values = {};
    for (const relation of requiredRelations(description)) {
      // In a key such as (vehicle, kind), a kind that this table lays down is the parent's too.
      const isLaidDown = (field: Field) =>
        relation.fields.length > 1 &&
        (constantOf(field) !== undefined || (checks.has(field) && checks.limitsOf(field)?.values));
      const open = relation.fields.filter(
        (name) => !(name in fields) && !isLaidDown(fieldCalled(description, name) as Field),
      );
      Object.assign(fields, this.of(relation, open));
    }
    return fields;
  }

  /** The fields that point the `open` columns of a relation at a new parent. Its other columns are settled. */
  of(relation: Relation, open: readonly string[], given?: Values): Values {
    const { description } = this;
    const { target, fields, references, scope } = relation;
    const isOwn = target === this.model;
    // In a key such as (tenant, parent) to (tenant, id), the tenant is the row's own.
    const names = open.filter((name) => !(isOwn && references[fields.indexOf(name)] === name));
    const isHeld =
      relation.holdsRecord &&
      names.length > 0 &&
      !isOwn &&
      !this.cycle.includes(relation) &&
      !hasDefaultParent(description, relation);
    const group = given ?? relation;
    const parent = (name: string, to: Relation, overrides: Values = given ?? {}) => {
      const link: ParentLink = {
        kind: to.target,
        source: () => this.sourceOf(to.target),
        key: to.references[fields.indexOf(name)] as string,
        // A row may point at itself, and the rows of a cycle at each other if they are written together.
        closesCycles: isOwn || this.cycle.includes(to),
        together: this.cycle.includes(to),
        ...((names.length > 1 || isHeld) && !isOwn && { group }),
        ...(Object.keys(overrides).length > 0 && { overrides }),
      };
      return parentOf(link);
    };
    const fieldAt = (name: string) => {
      if (scope) return (context: SourceContext) => parent(name, this.scoped(relation, context));
      if (fields.length > 1 && !isOwn)
        return (context: SourceContext) => parent(name, relation, this.settled(relation, names, context));
      if (given || !hasDefaultParent(description, relation)) return parent(name, relation);
      return defaultParent(this.model, fieldCalled(description, name) as Field, relation, parent(name, relation));
    };
    const unsaid = Object.entries(scope ?? {}).filter(
      ([name]) => names.length > 0 && !fieldCalled(description, name)?.hasDefault,
    );
    const held = isHeld
      ? [
          [
            relation.name,
            parentOf({ kind: target, source: () => this.sourceOf(target), group, ...(given && { overrides: given }) }),
          ],
        ]
      : [];
    return Object.fromEntries([...unsaid, ...names.map((name) => [name, fieldAt(name)]), ...held]);
  }

  /**
   * Other parents, for the links whose keys a check refuses. The first parent is made without that in mind, so that one
   * which is shared, reused or defined with a fitting key still serves.
   */
  refitted(attrs: Values, context: SourceContext, checks: Checks): Values | undefined {
    const { description, model } = this;
    let added: Values | undefined;
    for (const relation of this.retried.has(context) ? [] : description.relations) {
      const { name, fields, references, target } = relation;
      const field =
        fields.length === 1 && target !== model && !relation.scope ? fieldCalled(description, fields[0]) : undefined;
      if (!field || !checks.has(field) || context.isGiven(field.name) || (name && context.isGiven(name))) continue;
      const key = checks.betterKey(field, attrs[field.name], context);
      if (key === undefined) continue;
      added = { ...added, ...this.of(relation, fields, { [references[0] as string]: key }) };
      this.retried.add(context);
    }
    return added;
  }

  /** Of the relations of a polymorphic link, the one that the record's type names. */
  private scoped(first: Relation, context: SourceContext): Relation {
    const { description } = this;
    const says = ([name, value]: [string, unknown]) =>
      (context.self[name] ?? fieldCalled(description, name)?.default) === value;
    const fits = ({ fields, scope }: Relation) =>
      `${fields}` === `${first.fields}` && scope && Object.entries(scope).every(says);
    return description.relations.find(fits) ?? first;
  }

  /** What a new parent must have, because the user, a default or another parent decided that part of the composite key. */
  private settled({ fields, references }: Relation, open: readonly string[], context: SourceContext): Values {
    const partAt = (name: string) => context.self[name] ?? constantOf(fieldCalled(this.description, name) as Field);
    const isSettled = (name: string) => !open.includes(name) || context.isGiven(name);
    return Object.fromEntries(fields.flatMap((name, at) => (isSettled(name) ? [[references[at], partAt(name)]] : [])));
  }
}
