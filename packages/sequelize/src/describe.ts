import { isObject } from '@fixturesmith/core';
import type { Description, Field, Model, Relation } from '@fixturesmith/sql';
import { fillingOf } from './fillings.ts';
import type { ModelClass, TableName } from './internals.ts';

function attributeAt(model: ModelClass, column: unknown): string | undefined {
  const attributes = Object.entries(model.tableAttributes);
  return (attributes.find(([, { field }]) => field === column) ?? attributes.find(([name]) => name === column))?.[0];
}

/** A `belongsTo` has a name. The key that a `hasMany`, a `belongsToMany` or a `references` option adds has none. */
function relationsOf(model: ModelClass, modelOf: (model: ModelClass) => Model): Relation[] {
  const named = Object.values(model.associations)
    .filter(({ associationType }) => associationType === 'BelongsTo')
    .map(({ as, foreignKey, target, targetKey }) => ({
      name: as,
      fields: [foreignKey],
      target: modelOf(target),
      references: [targetKey],
    }));
  const quoted = (table: unknown) => model.queryGenerator.quoteTable(table as TableName);
  const unnamed = Object.entries(model.tableAttributes).flatMap(([name, { references }]) => {
    if (!references?.model || named.some(({ fields }) => fields[0] === name)) return [];
    const target = Object.values(model.sequelize.models).find(
      (one) => quoted(one.getTableName()) === quoted(references.model),
    );
    const key = target && attributeAt(target, references.key ?? 'id');
    return target && key ? [{ name: undefined, fields: [name], target: modelOf(target), references: [key] }] : [];
  });
  return [...named, ...unnamed];
}

function drawsValue(defaultValue: unknown): boolean {
  return typeof defaultValue === 'function' || (isObject(defaultValue) && /^UUIDV[14]$/.test(String(defaultValue.key)));
}

export function describeModel(model: ModelClass, modelOf: (model: ModelClass) => Model): Description {
  const { tableAttributes, sequelize } = model;
  const timestamps: unknown[] = Object.values(model._timestampAttributes);
  const fields = Object.entries(tableAttributes).map(([name, attribute]): Field => {
    const { type, autoIncrement = false, primaryKey, allowNull, defaultValue } = attribute;
    return {
      name,
      column: attribute.field,
      type: (typeof type === 'string' ? type : type.key) ?? 'unknown',
      filling: fillingOf(attribute),
      isNullable: allowNull !== false && !primaryKey,
      hasDefault: autoIncrement || (defaultValue ?? null) !== null || timestamps.includes(name),
      isSerial: autoIncrement,
      mint: drawsValue(defaultValue) ? () => sequelize.Sequelize.Utils.toDefaultValue(defaultValue) : undefined,
      encode: (value) =>
        typeof type !== 'string' && /^DATE/.test(type.key ?? '')
          ? type.stringify?.(value, { timezone: sequelize.options.timezone })
          : value,
    };
  });
  const indexed = [...Object.values(model.uniqueKeys), ...model._indexes.filter(({ unique }) => unique)];
  const namesIn = (part: unknown): string[] => {
    if (!isObject(part)) return [attributeAt(model, part) ?? []].flat();
    // A field with options, or a function of a column.
    return [part.name ?? part.attribute ?? part.col ?? part.args].flat().flatMap(namesIn);
  };
  return {
    fields,
    primaryKey: model.primaryKeyAttributes,
    uniques: indexed.map(({ fields: parts = [] }) => parts.flatMap(namesIn)),
    relations: relationsOf(model, modelOf),
    virtuals: Object.keys(model.rawAttributes).filter((name) => !(name in tableAttributes)),
  };
}
