/** A model as the engine's `Source`: what a definition knows before the user writes a field. */

import {
  cached,
  isThenable,
  type Link,
  type MaybePromise,
  type Source,
  type SourceContext,
  type Values,
} from '@fixturesmith/core';
import { connectionOf } from '../connection.ts';
import { declared, describe, linkFields } from '../description.ts';
import type { Description, Field, Model, Relation } from '../model.ts';
import { valuesOf } from '../store/fields.ts';
import { instantiate } from '../store/origins.ts';
import { type ModelTable, tableOf } from '../store/table.ts';
import { givenIn, soleLinksOf } from '../store/triggers.ts';
import { Checks, marksDeletion } from './checks.ts';
import { type Fill, fillerOf, fillersOf, isRequired, serialValue, tieBreakersOf } from './fill.ts';
import { cycleOf, earlyKeysOf } from './graph.ts';
import { readFor } from './inform.ts';
import { isShared, linksOf, Parents } from './parents.ts';

export interface Settings {
  readonly fillsAll?: boolean;
  readonly dependents?: boolean;
  readonly table?: ModelTable;
}

/** All that follows from one description. */
interface Derived {
  readonly description: Description;
  readonly checks: Checks;
  readonly parents: Parents;
  readonly earlyKeys: ReadonlyMap<Field, Relation | undefined>;
}

export function sourceFor(model: Model, settings: Settings = {}): Source {
  const informed = new WeakMap<Description, Source>();
  const make = (description?: Description) => {
    const source = new SqlSource(model, settings, inform, description);
    return model.adapt?.(source) ?? source;
  };
  const current = () => cached(informed, describe(model), () => make(describe(model)));
  const inform = (stores: boolean, doubts?: boolean): MaybePromise<Source> => {
    if (!stores && !model.isSchemaless) return plain;
    if (doubts) connectionOf(model.driver).forgetTables();
    const reading = readFor(model);
    return isThenable(reading) ? reading.then(current) : current();
  };
  const plain = make();
  return plain;
}

class SqlSource implements Source {
  readonly name: string;
  readonly kinds: readonly object[];
  readonly table: ModelTable;
  readonly dependents: boolean;
  readonly informed: NonNullable<Source['informed']>;
  private readonly model: Model;
  private readonly fillsAll: boolean;
  /** With what the database knows. Without it, the source goes by the ORM's schema. */
  private readonly merged: Description | undefined;
  private readonly memo = new Map<string, unknown>();

  constructor(model: Model, settings: Settings, informed: SqlSource['informed'], merged?: Description) {
    this.name = model.name;
    this.kinds = [model];
    this.table = settings.table ?? tableOf(model);
    this.dependents = settings.dependents === true;
    this.informed = informed;
    this.model = model;
    this.fillsAll = settings.fillsAll === true;
    this.merged = merged;
  }

  private once<T>(name: string, make: () => T): T {
    return cached(this.memo, name, make) as T;
  }

  private get derived(): Derived {
    return this.once('derived', () => {
      const { model, merged } = this;
      const description = merged ?? declared(model);
      const cycle = cycleOf(model, (one) => (one === model ? description : merged ? describe(one) : declared(one)));
      return {
        description,
        checks: new Checks(model, description),
        parents: new Parents(model, description, cycle, sourceFor),
        earlyKeys: earlyKeysOf(model, description, cycle),
      };
    });
  }

  fields(): Values {
    const { description, checks, earlyKeys } = this.derived;
    const parents = this.derived.parents.required(checks);
    const isLink = ({ name }: Field) =>
      description.relations.some((one) => one.fields.includes(name) || (one.scope && name in one.scope));
    const isWanted = (field: Field) =>
      this.fillsAll &&
      !field.hasDefault &&
      !isLink(field) &&
      field.filling &&
      !marksDeletion(field) &&
      !checks.isUnread(field);
    const own = description.fields.filter((field) => !(field.name in parents));
    const filled = own.filter((field) => isRequired(field) || isWanted(field) || earlyKeys.has(field));
    const fillers = new Map([
      ...(this.merged ? tieBreakersOf(description, checks) : []),
      ...fillersOf(description, filled, checks),
    ]);
    const derived: Values = {};
    for (const field of description.fields) {
      const { name } = field;
      if (name in parents) derived[name] = parents[name];
      else if (earlyKeys.has(field) && field.isSerial) {
        derived[name] = ({ storing, seq }: SourceContext) =>
          storing ? this.table.nextValue(field).then((digits) => serialValue(field, digits)) : serialValue(field, seq);
      } else if (fillers.has(field)) derived[name] = fillers.get(field);
    }
    return { ...derived, ...parents };
  }

  names(): ReadonlySet<string> {
    return this.once('names', () => {
      const { fields, relations, lists = [], virtuals = [] } = this.derived.description;
      return new Set([...[...fields, ...relations, ...lists].flatMap(({ name }) => name ?? []), ...virtuals]);
    });
  }

  links(): readonly Link[] {
    return this.once('links', () => linksOf(this.derived.description));
  }

  /** A given parent leaves its columns to `complete`, and a row that has one needs no key to point at itself. */
  supersedes(given: string): readonly string[] {
    return this.once(`supersedes ${given}`, () => {
      const { description, earlyKeys } = this.derived;
      const isGiven = (one: Relation | undefined) =>
        !description.needsKeys &&
        one &&
        description.relations.includes(one) &&
        (one.name === given || one.fields.join() === given);
      return [
        ...this.columnsOf(given),
        ...[...earlyKeys].flatMap(([{ name }, relation]) => (isGiven(relation) ? [name] : [])),
      ];
    });
  }

  /** A relation and its columns say the same thing, so the one that is given later wins. */
  replaces(given: string): readonly string[] {
    if (this.relationCalled(given)) return this.columnsOf(given);
    const owners = this.derived.description.relations.filter(
      ({ fields }) => fields.length === 1 && fields[0] === given,
    );
    return owners.flatMap(({ name }) => name ?? []);
  }

  complete(attrs: Values, context: SourceContext): Values | undefined {
    const { description, checks, parents, earlyKeys } = this.derived;
    const pointed = new Set<string>();
    for (const relation of description.relations) {
      const parent = relation.name === undefined ? undefined : attrs[relation.name];
      for (const [name, value] of Object.entries(parent === undefined ? {} : linkFields(relation, parent))) {
        if (value !== null || !isShared(description, name)) attrs[name] = value;
        pointed.add(name);
      }
    }
    const isFixed = (name: string) =>
      context.isGiven(name) || pointed.has(name) || [...earlyKeys.keys()].some((key) => key.name === name);
    const wanted = checks.mend(attrs, context, isFixed);
    if (wanted.length === 0) return parents.refitted(attrs, context, checks);
    const open = ({ fields }: Relation) => fields.filter((name) => (attrs[name] ?? null) === null);
    const added = wanted.flatMap((relation) => Object.entries(parents.of(relation, open(relation))));
    return Object.fromEntries(
      added.flatMap(([name, field]) =>
        context.isGiven(name) ? [] : [[name, typeof field === 'function' ? field(context) : field]],
      ),
    );
  }

  instantiate(attrs: Values, context: SourceContext): unknown {
    const [own, parents] = this.split(attrs);
    const given = this.merged && soleLinksOf(this.model).length > 0 && Object.keys(own).filter(context.isGiven);
    const instance = instantiate(this.model, own, parents, context);
    if (given) givenIn.set(instance, given);
    return instance;
  }

  plain(attrsOrInstance: unknown): Values {
    return this.split(valuesOf(this.model, attrsOrInstance as Values))[0];
  }

  standIns(context: SourceContext): Values {
    const standIns = this.once('standIns', () => {
      const { description, checks } = this.derived;
      const { fields, primaryKey, uniques } = description;
      const isKey = (name: string) => primaryKey.includes(name) || uniques.some((one) => one.join() === name);
      return fields
        .filter((field) => field.hasDefault && field.filling && isKey(field.name))
        .map((field): [string, Fill] => [
          field.name,
          field.isSerial ? ({ seq }) => serialValue(field, seq) : fillerOf(field, checks),
        ]);
    });
    return Object.fromEntries(standIns.map(([name, fill]) => [name, fill(context)]));
  }

  kindsOf(record: object): readonly object[] | undefined {
    const model = this.model.modelOf?.(record);
    return model && [model];
  }

  private relationCalled(name: string): Relation | undefined {
    return this.derived.description.relations.find((relation) => relation.name === name);
  }

  /** The columns that only the relation of this name fills. */
  private columnsOf(name: string): string[] {
    return this.relationCalled(name)?.fields.filter((field) => !isShared(this.derived.description, field)) ?? [];
  }

  /** The record's own values, and the records that were given for its relations and lists. */
  private split(attrs: Values): [Values, Values] {
    const related = this.once('related', () => {
      const { relations, lists = [] } = this.derived.description;
      return new Set([...relations, ...lists].map(({ name }) => name));
    });
    const [own, parents]: [Values, Values] = [{}, {}];
    for (const [name, value] of Object.entries(attrs)) {
      if (value !== undefined) (related.has(name) ? parents : own)[name] = value;
    }
    return [own, parents];
  }
}
