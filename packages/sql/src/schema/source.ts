/** A model as the engine's `Source`: what a definition knows before the user writes a field. */

import { cached, type Link, type Source, type SourceContext, type Values } from '@fixturesmith/core';
import { describe, linkFields } from '../description.ts';
import type { Model, Relation } from '../model.ts';
import { valuesOf } from '../store/fields.ts';
import { instantiate } from '../store/origins.ts';
import { type ModelTable, tableOf } from '../store/table.ts';
import { type Fill, fillerOf, isRequired, marksDeletion, serialValue } from './fill.ts';
import { linksOf, ownKeysOf, parentFields } from './parents.ts';

export class SqlSource implements Source {
  readonly name: string;
  readonly kinds: readonly object[];
  readonly table: ModelTable;
  readonly dependents: boolean;
  private readonly model: Model;
  private readonly fillsAll: boolean;
  private knownNames: ReadonlySet<string> | undefined;
  private knownLinks: readonly Link[] | undefined;
  private knownStandIns: (readonly [string, Fill])[] | undefined;
  private readonly superseded = new Map<string, readonly string[]>();

  constructor(model: Model, fillsAll = false, dependents = false, table: ModelTable = tableOf(model)) {
    this.name = model.name;
    this.kinds = [model];
    this.table = table;
    this.dependents = dependents;
    this.model = model;
    this.fillsAll = fillsAll;
  }

  fields(): Values {
    const { model } = this;
    const { fields, relations } = describe(model);
    const parents = parentFields(model, (parent) => new SqlSource(parent));
    const ownKeys = ownKeysOf(model).map(({ field }) => field);
    const derived: Values = {};
    for (const field of fields) {
      const { name } = field;
      const isLink = relations.some((relation) => relation.fields.includes(name));
      const isWanted = this.fillsAll && !field.hasDefault && !isLink && field.filling && !marksDeletion(field);
      if (name in parents) derived[name] = parents[name];
      else if (ownKeys.includes(field) && field.isSerial) {
        derived[name] = ({ storing, seq }: SourceContext) =>
          storing ? this.table.nextValue(field).then((digits) => serialValue(field, digits)) : serialValue(field, seq);
      } else if (isRequired(field) || isWanted || ownKeys.includes(field)) derived[name] = fillerOf(model, field);
    }
    return derived;
  }

  names(): ReadonlySet<string> {
    const { fields, relations, virtuals = [] } = describe(this.model);
    this.knownNames ??= new Set([...[...fields, ...relations].flatMap(({ name }) => name ?? []), ...virtuals]);
    return this.knownNames;
  }

  links(): readonly Link[] {
    this.knownLinks ??= linksOf(this.model);
    return this.knownLinks;
  }

  /** A given parent leaves its columns to `complete`, and a row that has one needs no key to point at itself. */
  supersedes(given: string): readonly string[] {
    return cached(this.superseded, given, () => [
      ...(this.relationCalled(given)?.fields.filter((name) => !this.isShared(name)) ?? []),
      ...ownKeysOf(this.model)
        .filter(
          ({ relation }) => relation.name === given || (relation.fields.length === 1 && relation.fields[0] === given),
        )
        .map(({ field }) => field.name),
    ]);
  }

  /** A relation and its columns say the same thing, so the one that is given later wins. */
  replaces(given: string): readonly string[] {
    const columns = this.relationCalled(given)?.fields ?? [];
    if (columns.length > 0) return columns.filter((name) => !this.isShared(name));
    const owners = describe(this.model).relations.filter(({ fields }) => fields.length === 1 && fields[0] === given);
    return owners.flatMap(({ name }) => name ?? []);
  }

  complete(attrs: Values): undefined {
    for (const relation of describe(this.model).relations) {
      const parent = relation.name === undefined ? undefined : attrs[relation.name];
      if (parent === undefined) continue;
      for (const [name, value] of Object.entries(linkFields(relation, parent))) {
        if (value !== null || !this.isShared(name)) attrs[name] = value;
      }
    }
    return undefined;
  }

  instantiate(attrs: Values, context: SourceContext): unknown {
    return instantiate(this.model, ...this.split(attrs), context);
  }

  plain(attrsOrInstance: unknown): Values {
    return this.split(valuesOf(this.model, attrsOrInstance as Values))[0];
  }

  standIns(context: SourceContext): Values {
    const { model } = this;
    const { fields, primaryKey, uniques } = describe(model);
    const isKey = (name: string) => primaryKey.includes(name) || uniques.some((one) => one.join() === name);
    this.knownStandIns ??= fields
      .filter((field) => field.hasDefault && field.filling && isKey(field.name))
      .map((field) => [field.name, field.isSerial ? ({ seq }) => serialValue(field, seq) : fillerOf(model, field)]);
    return Object.fromEntries(this.knownStandIns.map(([name, fill]) => [name, fill(context)]));
  }

  kindsOf(record: object): readonly object[] | undefined {
    const model = this.model.modelOf?.(record);
    return model && [model];
  }

  private relationCalled(name: string): Relation | undefined {
    return describe(this.model).relations.find((relation) => relation.name === name);
  }

  private isShared(field: string): boolean {
    return describe(this.model).relations.filter(({ fields }) => fields.includes(field)).length > 1;
  }

  /** The record's own values, and the parents that were given as records. */
  private split(attrs: Values): [Values, Values] {
    const [own, parents]: [Values, Values] = [{}, {}];
    for (const [name, value] of Object.entries(attrs)) {
      if (value !== undefined) (this.relationCalled(name) ? parents : own)[name] = value;
    }
    return [own, parents];
  }
}
