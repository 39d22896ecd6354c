import { randomUUID } from 'node:crypto';
import { converted, type Description, type Field, type Filling, fillingOfType, type Model } from '@fixturesmith/sql';
import type { EnumDeclaration, FieldDeclaration, ModelDeclaration } from '@loancrate/prisma-schema-parser';
import { argument, attribute, attributesOf, fieldsOf, namesIn, type Schema, textOf } from './schema.ts';

/** The column that each type has when no `@db` attribute says otherwise. */
const DEFAULT_TYPES: Readonly<Record<string, string>> = {
  String: 'text',
  Boolean: 'boolean',
  Int: 'integer',
  BigInt: 'bigint',
  Float: 'double precision',
  Decimal: 'decimal',
  DateTime: 'timestamp(3)',
  Json: 'jsonb',
  Bytes: 'bytea',
};

function typeOf({ type }: FieldDeclaration): string | undefined {
  const base = type.kind === 'typeId' || type.kind === 'unsupported' ? type : type.type;
  return base.kind === 'typeId' ? base.name.value : undefined;
}

function sqlTypeOf(field: FieldDeclaration, type: string): string {
  const native = attributesOf(field).find(({ path }) => path.value.length === 2);
  if (native === undefined) return DEFAULT_TYPES[type] ?? type;
  const sizes = native.args?.flatMap((one) => (one.kind === 'literal' ? [one.value] : [])) ?? [];
  return `${native.path.value[1]}${sizes.length > 0 ? `(${sizes.join()})` : ''}`;
}

function fillingOf(type: string, sqlType: string): Filling | undefined {
  // MySQL keeps these in columns such as TinyInt and Bit.
  const isItsOwn = type === 'Boolean' || (type === 'Bytes' && /^bit/i.test(sqlType));
  const filling = fillingOfType(isItsOwn ? (DEFAULT_TYPES[type] as string) : sqlType);
  if (filling?.kind === 'day') return converted(filling, (day: string) => new Date(day));
  return filling?.kind === 'time' ? converted(filling, (time: string) => new Date(`1970-01-01T${time}Z`)) : filling;
}

/** Each value of an enum, with what the database calls it. */
function labelsOf({ members }: EnumDeclaration): Map<unknown, string> {
  const values = members.filter((member) => member.kind === 'enumValue');
  return new Map(values.map((value) => [value.name.value, textOf(value, 'map') ?? value.name.value]));
}

function fieldOf(declaration: FieldDeclaration, type: string, schema: Schema, drawsAlone: boolean): Field {
  const sqlType = sqlTypeOf(declaration, type);
  const enumeration = schema.enums.get(type);
  const labels = enumeration && labelsOf(enumeration);
  const item: Filling | undefined = labels ? { kind: 'string', values: [...labels.keys()] } : fillingOf(type, sqlType);
  const initial = argument(attribute(declaration, 'default'), 'value');
  const call = initial?.kind === 'functionCall' ? initial : undefined;
  const isV4 =
    call?.path.value[0] === 'uuid' && (call.args ?? []).every((one) => one.kind === 'literal' && one.value === 4);
  return {
    name: declaration.name.value,
    column: textOf(declaration, 'map') ?? declaration.name.value,
    type: sqlType,
    filling: declaration.type.kind === 'list' ? converted(item, (value) => [value]) : item,
    isNullable: declaration.type.kind === 'optional',
    hasDefault: initial !== undefined || attribute(declaration, 'updatedAt') !== undefined,
    default: initial?.kind === 'literal' ? initial.value : initial?.kind === 'path' ? initial.value[0] : undefined,
    defaultsToNow: call?.path.value[0] === 'now' || attribute(declaration, 'updatedAt') !== undefined,
    isSerial: call?.path.value[0] === 'autoincrement',
    mint: isV4 ? () => randomUUID() : undefined,
    isRandom: drawsAlone && /^(uuid|cuid|ulid|nanoid)$/.test(call?.path.value[0] ?? ''),
    encode: labels && ((value) => labels.get(value) ?? value),
  };
}

/** Whether the field is one side of an implicit many-to-many relation: a list, whose other side is a list too. */
function isManyToMany(field: FieldDeclaration, owner: ModelDeclaration, other: ModelDeclaration): boolean {
  const isOtherSide = (one: FieldDeclaration) =>
    one !== field && typeOf(one) === owner.name.value && textOf(one, 'relation') === textOf(field, 'relation');
  return field.type.kind === 'list' && fieldsOf(other).find(isOtherSide)?.type.kind === 'list';
}

/** `drawsAlone` says that no extension can put a value in the place of one that the client would draw. */
export function describeModel(
  model: ModelDeclaration,
  schema: Schema,
  modelOf: (name: string) => Model,
  drawsAlone: boolean,
): Description {
  const declared = fieldsOf(model).flatMap((declaration) => {
    const type = typeOf(declaration);
    // The client has neither ignored fields nor those of a type that it does not support.
    return type === undefined || attribute(declaration, 'ignore') ? [] : [{ declaration, type }];
  });
  const columns = declared.filter(({ type }) => type in DEFAULT_TYPES || schema.enums.has(type));
  const listed = (name: string) => [
    ...columns.flatMap(({ declaration }) => (attribute(declaration, name) ? [[declaration.name.value]] : [])),
    ...attributesOf(model).flatMap((one) => (one.path.value[0] === name ? [namesIn(argument(one, 'fields'))] : [])),
  ];
  return {
    fields: columns.map(({ declaration, type }) => fieldOf(declaration, type, schema, drawsAlone)),
    primaryKey: listed('id')[0] ?? [],
    uniques: listed('unique'),
    relations: declared.flatMap(({ declaration, type }) => {
      const relation = attribute(declaration, 'relation');
      const [fields = [], references = []] = ['fields', 'references'].map((name) => namesIn(argument(relation, name)));
      return fields.length > 0 ? [{ name: declaration.name.value, fields, references, target: modelOf(type) }] : [];
    }),
    lists: declared.flatMap(({ declaration, type }) => {
      const other = schema.models.get(type);
      if (other === undefined || !isManyToMany(declaration, model, other)) return [];
      const references = fieldsOf(other).flatMap((one) => (attribute(one, 'id') ? [one.name.value] : []));
      return [{ name: declaration.name.value, target: modelOf(type), references }];
    }),
    modelAt(home, table) {
      const isIt = ([name, one]: [string, ModelDeclaration]) =>
        (textOf(one, 'map') ?? name) === table && (textOf(one, 'schema') ?? home) === home && !attribute(one, 'ignore');
      const [name] = [...schema.models].find(isIt) ?? [];
      return name === undefined ? undefined : modelOf(name);
    },
  };
}
