/** The Prisma schema, from the copy of its text that every generated client carries. */

import { FixturesmithError, messageOf } from '@fixturesmith/core';
import type {
  EnumDeclaration,
  FieldDeclaration,
  ModelDeclaration,
  SchemaAttribute,
  SchemaExpression,
} from '@loancrate/prisma-schema-parser';
// The package's main module also installs a global polyfill.
import { parsePrismaSchema } from '@loancrate/prisma-schema-parser/dist/parse.js';

export interface Schema {
  readonly models: ReadonlyMap<string, ModelDeclaration>;
  readonly enums: ReadonlyMap<string, EnumDeclaration>;
}

export function parseSchema(text: string): Schema {
  const models = new Map<string, ModelDeclaration>();
  const enums = new Map<string, EnumDeclaration>();
  // Comments may stand where the parser takes none, and indexes and generators have options that it does not know.
  const essential = text
    .replace(/("(?:[^"\\\n]|\\.)*")|\/\/.*|\/\*[\s\S]*?\*\//g, (_, quoted = '') => quoted)
    .replace(/^[ \t]*@@index\(.*\)[ \t\r]*$/gm, '')
    .replace(/,\s*where:\s*\{.*\}/g, '');
  try {
    for (const declaration of parsePrismaSchema(`${essential}\n`).declarations) {
      if (declaration.kind === 'model') models.set(declaration.name.value, declaration);
      else if (declaration.kind === 'enum') enums.set(declaration.name.value, declaration);
    }
  } catch (cause) {
    const line =
      essential.split('\n')[((cause as { location?: { start: { line: number } } }).location?.start.line ?? 0) - 1];
    throw new FixturesmithError(
      `the Prisma schema could not be read at "${line?.trim()}": ${messageOf(cause)}\nWrite that line another way, or use defineFactory with .store({ create, delete }).`,
    );
  }
  return { models, enums };
}

export function fieldsOf(model: ModelDeclaration): FieldDeclaration[] {
  return model.members.filter((member) => member.kind === 'field');
}

type Attributed = ModelDeclaration | EnumDeclaration | { readonly attributes?: readonly SchemaAttribute[] };

export function attributesOf(owner: Attributed): readonly SchemaAttribute[] {
  return 'members' in owner
    ? owner.members.filter((member) => member.kind === 'blockAttribute')
    : (owner.attributes ?? []);
}

export function attribute(owner: Attributed, name: string): SchemaAttribute | undefined {
  return attributesOf(owner).find(({ path }) => path.value.join('.') === name);
}

/** The argument of that name, or else the one without a name. */
export function argument(of: SchemaAttribute | undefined, name: string): SchemaExpression | undefined {
  const named = of?.args?.find((one) => one.kind === 'namedArgument' && one.name.value === name);
  return named?.kind === 'namedArgument' ? named.expression : of?.args?.find((one) => one.kind !== 'namedArgument');
}

/** The names in `[a, b(sort: Desc)]`. */
export function namesIn(list: SchemaExpression | undefined): string[] {
  if (list?.kind === 'array') return list.items.flatMap(namesIn);
  if (list?.kind === 'functionCall') return list.path.value;
  return list?.kind === 'path' ? list.value : [];
}

/** The text in an attribute such as `@map("name")`. */
export function textOf(owner: Attributed, name: string): string | undefined {
  const found = argument(attribute(owner, name), 'name');
  return found?.kind === 'literal' ? String(found.value) : undefined;
}
