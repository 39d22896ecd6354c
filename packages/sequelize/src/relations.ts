/** A model's links to its parents, whichever side declares them. */

import { isObject, type Values } from '@fixturesmith/core';
import type { Model, Relation } from '@fixturesmith/sql';
import { type Association, inSchemaOf, type ModelClass, originOf, type TableName } from './internals.ts';

export function attributeAt(model: ModelClass, column: unknown): string | undefined {
  const attributes = Object.entries(model.tableAttributes);
  return (attributes.find(([, { field }]) => field === column) ?? attributes.find(([name]) => name === column))?.[0];
}

interface Pointer {
  readonly name?: string;
  readonly field: string;
  readonly parent: ModelClass;
  readonly key: string | undefined;
  readonly scope?: Values | undefined;
  readonly isLoose?: boolean;
}

/** The pointer that a `hasOne`, a `hasMany` or a `belongsToMany` puts in this model. */
function fromParent(
  model: ModelClass,
  { associationType: type, source, target, through, foreignKey, sourceKey, scope, options }: Association,
): Pointer[] {
  const holder = type === 'BelongsToMany' ? through?.model : type === 'BelongsTo' ? undefined : target;
  if (holder === undefined || originOf(holder) !== originOf(model)) return [];
  const values = through ? through.scope : scope;
  const isPlain = Object.entries(values ?? {}).every(([name, value]) => !isObject(value) && attributeAt(model, name));
  const named = Object.entries(isPlain ? (values ?? {}) : {}).map(([name, value]) => [attributeAt(model, name), value]);
  const key = attributeAt(source, sourceKey ?? source.primaryKeyAttributes[0]);
  const isLoose = options.constraints === false;
  return [
    {
      field: foreignKey,
      parent: source,
      key,
      isLoose,
      scope: named.length > 0 ? Object.fromEntries(named) : undefined,
    },
  ];
}

function pointersOf(model: ModelClass): Pointer[] {
  const models = Object.values(model.sequelize.models);
  const named = Object.values(model.associations)
    .filter(({ associationType }) => associationType === 'BelongsTo')
    .map(({ as, foreignKey, target, targetKey }) => ({ name: as, field: foreignKey, parent: target, key: targetKey }));
  const quoted = (table: unknown) => model.queryGenerator.quoteTable(table as TableName);
  const declared = Object.entries(model.tableAttributes).flatMap(([field, { references }]) => {
    const parent = references?.model && models.find((one) => quoted(one.getTableName()) === quoted(references.model));
    return parent
      ? [{ field, parent: parent as ModelClass, key: attributeAt(parent as ModelClass, references.key ?? 'id') }]
      : [];
  });
  const inverse = models.flatMap((one) =>
    Object.values(one.associations).flatMap((association) => fromParent(model, association)),
  );
  // Such an association is often only a way to join, with the key on the wrong side.
  const isKey = ({ field }: Pointer) => model.primaryKeyAttributes.join() === field;
  return [...named, ...declared, ...inverse.filter((one) => one.field in model.tableAttributes && !isKey(one))];
}

/** A `belongsTo` has a name. The key that another association or a `references` option adds has none. */
export function relationsOf(model: ModelClass, modelOf: (model: ModelClass) => Model): Relation[] {
  const pointers = pointersOf(model).filter(({ key }) => key !== undefined);
  return pointers.flatMap((pointer): Relation[] => {
    const { name, field, parent, key } = pointer;
    const onField = pointers.filter((other) => other.field === field);
    const same = onField.filter((other) => originOf(other.parent) === originOf(parent));
    if (name === undefined && same[0] !== pointer) return [];
    // A scope that only filters the children of an ordinary foreign key says nothing of the link.
    const isPolymorphic =
      same.length < onField.length || same.every(({ isLoose, scope, name: own }) => own || (isLoose && scope));
    const scope = isPolymorphic ? same.find((other) => other.scope)?.scope : undefined;
    return [{ name, fields: [field], target: modelOf(inSchemaOf(model, parent)), references: [key as string], scope }];
  });
}
