import { isObject } from '@fixturesmith/core';
import type { Description, Field, Model } from '@fixturesmith/sql';
import { fillingOf, refusesDefault } from './fillings.ts';
import { codeOfHooks, indexesOf, inSchemaOf, type ModelClass, timestampsOf } from './internals.ts';
import { attributeAt, relationsOf } from './relations.ts';

function drawsValue(defaultValue: unknown): boolean {
  return typeof defaultValue === 'function' || (isObject(defaultValue) && /^UUIDV[14]$/.test(String(defaultValue.key)));
}

export function describeModel(model: ModelClass, modelOf: (model: ModelClass) => Model): Description {
  const { tableAttributes, sequelize } = model;
  const { deletedAt } = timestampsOf(model);
  const timestamps: unknown[] = Object.values(timestampsOf(model));
  // A virtual attribute, such as a password, can be required too.
  const needed = Object.entries(model.rawAttributes).filter(
    ([name, one]) => name in tableAttributes || one.allowNull === false,
  );
  const fields = needed.map(([name, attribute]): Field => {
    const { type, autoIncrement = false, primaryKey, allowNull } = attribute;
    // A default that is invalid asks for a value, unless a hook may put it right first.
    const isRefused = refusesDefault(model, attribute) && !codeOfHooks(model, ['beforeValidate']).includes(name);
    const defaultValue = isRefused ? undefined : attribute.defaultValue;
    return {
      name,
      column: attribute.field,
      type: (typeof type === 'string' ? type : type.key) ?? 'unknown',
      filling: fillingOf(attribute),
      isNullable: allowNull !== false && !primaryKey && !isRefused,
      hasDefault: autoIncrement || (defaultValue ?? null) !== null || timestamps.includes(name),
      default: typeof defaultValue === 'function' || isObject(defaultValue) ? undefined : (defaultValue ?? undefined),
      defaultsToNow:
        (timestamps.includes(name) && name !== deletedAt) || (isObject(defaultValue) && defaultValue.key === 'NOW'),
      isSerial: autoIncrement,
      mint: drawsValue(defaultValue) ? () => sequelize.Sequelize.Utils.toDefaultValue(defaultValue) : undefined,
      encode: (value) =>
        typeof type !== 'string' && /^DATE/.test(type.key ?? '')
          ? type.stringify?.(value, { timezone: sequelize.options.timezone })
          : value,
    };
  });
  const indexed = [...Object.values(model.uniqueKeys), ...indexesOf(model).filter(({ unique }) => unique)];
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
    modelAt(schema, table) {
      const forms = Object.values(sequelize.models).flatMap((one) => [
        inSchemaOf(model, one),
        one,
        ...(schema ? [one.schema(schema, {})] : []),
      ]);
      return forms.map(modelOf).find((one) => one.table === table && one.schema === schema);
    },
    virtuals: Object.keys(model.rawAttributes).filter((name) => !(name in tableAttributes)),
  };
}
