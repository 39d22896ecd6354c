/** Adds to an ORM's description of a table what only the database knows of it. */

import { connectionOf } from '../connection.ts';
import type { Description, Field, Model, Relation } from '../model.ts';
import { columnOf, type ForeignKeyFacts, type TableFacts } from '../rules/facts.ts';
import type { Tables } from '../rules/tables.ts';
import { columnsIn, isNow } from '../rules/tokens.ts';
import { narrowed } from './filling.ts';
import { strangerAt } from './stranger.ts';

export interface Setting {
  readonly tables: Tables;
  /** A model's description before any merge. */
  own(model: Model): Description;
  /** The models of the connection that have factories. */
  readonly defined: Iterable<Model>;
}

/** A model that cannot say where its table is, as Prisma's of a view, has none. */
function tableOf(model: Model, { tables }: Setting, keepsSchema = true): TableFacts | undefined {
  try {
    return tables.find(keepsSchema ? model.schema : undefined, model.table);
  } catch {
    return undefined;
  }
}

/** Whether a foreign key that cannot be null points at the column. */
function isNeeded(table: TableFacts, column: string, { all }: Tables): boolean {
  return all.some((child) =>
    child.foreignKeys.some(
      ({ schema, table: name, references, columns }) =>
        name === table.name &&
        schema === table.schema &&
        references.includes(column) &&
        columns.every((own) => columnOf(child, own)?.isNullable === false),
    ),
  );
}

function mergeField(field: Field, table: TableFacts, tables: Tables): Field {
  const facts = columnOf(table, field.column);
  if (facts === undefined) return field;
  const hasDefault = facts.default !== undefined || facts.isSerial;
  return {
    ...field,
    facts,
    baseColumn: table.base?.columns.get(facts.name),
    filling: facts.isGenerated && !facts.isSerial ? undefined : narrowed(field, facts.filling, facts.type),
    isNullable: field.isNullable && facts.isNullable && (hasDefault || !isNeeded(table, facts.name, tables)),
    // The ORM refuses a record without a value that it requires, whatever the column's default.
    hasDefault: field.hasDefault || facts.isGenerated || (hasDefault && field.isNullable),
    defaultsToNow: field.defaultsToNow || (field.default === undefined && isNow(facts.default)),
    isSerial: field.isSerial || (facts.isSerial && (field.hasDefault || facts.isGenerated)),
  };
}

/** The names of the fields of these columns. A generated column stands for those that it is worked out from. */
export function namesAt(
  { fields, facts }: Pick<Description, 'fields' | 'facts'>,
  columns: readonly string[],
): string[] {
  const all = facts?.columns.map(({ name }) => name) ?? [];
  return columns.flatMap((name) => {
    const column = facts && columnOf(facts, name);
    if (column?.isGenerated && !column.isSerial)
      return namesAt({ fields, facts }, columnsIn(column.default ?? '', all));
    return fields.find((field) => field.facts === column && column)?.name ?? [];
  });
}

function modelAt(table: TableFacts, model: Model, setting: Setting): Model {
  const isIt = (one: Model | undefined) => one !== undefined && tableOf(one, setting) === table;
  const { modelAt: ask } = setting.own(model);
  const candidates = [
    () => [model, ...setting.defined].find(isIt),
    () => (table.isVisible ? ask?.(undefined, table.name) : undefined),
    () => ask?.(table.schema, table.name),
  ];
  for (const candidate of candidates) {
    const found = candidate();
    if (found && isIt(found)) return found;
  }
  return strangerAt(connectionOf(model.driver), table);
}

function relationOf(key: ForeignKeyFacts, fields: string[], model: Model, setting: Setting): Relation[] {
  const table = setting.tables.find(key.schema, key.table);
  if (table === undefined) return [];
  const namesIn = (target: Model) => {
    const own = setting.own(target).fields;
    return key.references.flatMap(
      (column) => own.find((one) => columnOf(table, one.column) === columnOf(table, column))?.name ?? [],
    );
  };
  let target = modelAt(table, model, setting);
  if (namesIn(target).length < fields.length) target = strangerAt(connectionOf(model.driver), table);
  return [{ name: undefined, fields, target, references: namesIn(target), facts: key }];
}

function mergeRelations(model: Model, description: Description, table: TableFacts, setting: Setting): Relation[] {
  const keys = table.foreignKeys.flatMap((key) => {
    const fields = key.columns.flatMap(
      (column) => description.fields.find(({ facts }) => facts?.name === column)?.name ?? [],
    );
    return fields.length === key.columns.length ? [{ key, fields }] : [];
  });
  const isOn = (relation: Relation, fields: readonly string[]) =>
    relation.fields.length === fields.length && fields.every((name) => relation.fields.includes(name));
  const known = description.relations.map((relation): Relation => {
    const { target } = relation;
    const { key, fields } = keys.find((one) => isOn(relation, one.fields)) ?? {};
    const assumed = tableOf(target, setting);
    // Where several schemas have the table, the ORM could only guess which.
    const real = key ? setting.tables.find(key.schema, key.table) : (assumed ?? tableOf(target, setting, false));
    const isElsewhere = real && real !== assumed && (assumed === undefined || assumed.name === real.name);
    const [found] = isElsewhere && key ? relationOf(key, fields as string[], model, setting) : [];
    const moved = found ?? (isElsewhere && { target: modelAt(real, model, setting) });
    return { ...relation, ...moved, name: relation.name, facts: key, isLoose: key === undefined };
  });
  const others = keys.filter(
    ({ fields }, at) =>
      !known.some((one) => isOn(one, fields)) && keys.findIndex((one) => `${one.fields}` === `${fields}`) === at,
  );
  return [...known, ...others.flatMap(({ key, fields }) => relationOf(key, fields, model, setting))];
}

export function merge(model: Model, setting: Setting): Description {
  const own = setting.own(model);
  const facts = tableOf(model, setting);
  if (facts === undefined) return own;
  const fields = own.fields.map((field) => mergeField(field, facts, setting.tables));
  const description = { ...own, fields, facts };
  const uniques = facts.uniques.map(({ columns }) => namesAt(description, columns));
  return {
    ...description,
    primaryKey: own.primaryKey.length > 0 ? own.primaryKey : namesAt(description, facts.primaryKey),
    uniques: [...own.uniques, ...uniques.filter((names) => names.length > 0)],
    relations: mergeRelations(model, description, facts, setting),
  };
}
