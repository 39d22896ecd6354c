/** The values of the columns that are not links. */

import { FixturesmithError, type SourceContext } from '@fixturesmith/core';
import { type Agree, agreementsOf, isNoValueError, type Neighbour } from '@fixturesmith/values';
import type { Description, Field } from '../model.ts';
import { drawRaw, drawValue, valueFrom } from '../rules/drawing.ts';
import type { Limits } from '../rules/limits.ts';
import { literalIn } from '../rules/tokens.ts';
import type { Checks } from './checks.ts';

export type Fill = (context: SourceContext) => unknown;

export function isRequired(field: Field): boolean {
  return !field.isNullable && !field.hasDefault;
}

/** What it gets when it is left out, if that is always the same. */
export function constantOf(field: Field): unknown {
  return field.default ?? (field.mint ? undefined : literalIn(field.facts?.default)) ?? undefined;
}

export function fillerOf(field: Field, checks: Checks, agree?: Agree): Fill {
  const limits = checks.limitsOf(field);
  const fix = `Give it one: .fields({ ${field.name}: ... }).`;
  return (context) => {
    if (limits === undefined)
      throw new FixturesmithError(`no value can be made up for a column of type ${field.type}.\n${fix}`);
    try {
      return agree ? valueFrom(limits, [agree(drawRaw(limits, context), context)]) : drawValue(limits, context);
    } catch (error) {
      if (!isNoValueError(error)) throw error;
      throw new FixturesmithError(
        `no value fits${checks.has(field) ? ' its type and its CHECK constraints' : ''}: ${error.message}.\n${fix}`,
      );
    }
  };
}

/** The functions of the `derived` fields, and of those that must be written to agree with them, as `createdAt` with `updatedAt`. */
export function fillersOf(
  { fields, relations }: Description,
  derived: readonly Field[],
  checks: Checks,
): Map<Field, Fill> {
  const neighbours = fields.flatMap((field): Neighbour[] => {
    const limits = checks.limitsOf(field);
    // Such a value is written from something that is not its own measure.
    const isPlain = limits?.name === field.name && !/\[\]$|^array$/i.test(field.facts?.type ?? field.type);
    if (!isPlain || relations.some((relation) => relation.fields.includes(field.name))) return [];
    const { defaultsToNow } = field;
    return [
      { ...limits, name: field.name, isDerived: derived.includes(field), default: constantOf(field), defaultsToNow },
    ];
  });
  const agreements = agreementsOf(neighbours);
  return new Map(
    fields.flatMap((field): [Field, Fill][] => {
      const agree = agreements.get(field.name);
      if (derived.includes(field)) return [[field, fillerOf(field, checks, agree)]];
      return agree
        ? [[field, (context) => valueFrom(checks.limitsOf(field) as Limits, [agree(undefined, context)])]]
        : [];
    }),
  );
}

/**
 * For each unique key that would be the same in every row, a field that tells them apart. The first record keeps the
 * default: the first in its scope or, where the key holds a parent, the first of its call.
 */
export function tieBreakersOf(
  { fields, relations, primaryKey, uniques, facts }: Description,
  checks: Checks,
): Map<Field, Fill> {
  const isLink = ({ name }: Field) => relations.some((relation) => relation.fields.includes(name));
  const indexesOn = ({ column }: Field) => facts?.uniques.filter(({ columns }) => columns.includes(column)) ?? [];
  const isSame = (field: Field) =>
    field.hasDefault
      ? constantOf(field) !== undefined
      : field.isNullable && indexesOn(field).some((one) => one.countsNulls);
  const breakers = new Map<Field, Fill>();
  for (const names of [primaryKey, ...uniques]) {
    const members = fields.filter(({ name }) => names.includes(name));
    const own = members.filter((field) => !isLink(field));
    const isFew = (field: Field) => field.filling?.kind === 'boolean' || checks.limitsOf(field)?.values !== undefined;
    // A partial index is usually there to let the default repeat.
    const field = own.find((one) => one.filling && !isFew(one) && !indexesOn(one).some(({ where }) => where));
    if (field === undefined || !own.every(isSame) || members.some((one) => isLink(one) && one.isNullable)) continue;
    const fill = fillerOf(field, checks);
    breakers.set(field, (context) =>
      (own.length < members.length ? context.index : context.nth - 1) > 0 ? fill(context) : undefined,
    );
  }
  return breakers;
}

/** A serial value, from its digits, in the ORM's own type. */
export function serialValue({ filling }: Field, digits: string | number): unknown {
  const value = filling?.kind === 'bigint' ? BigInt(digits) : Number(digits);
  return filling?.convert ? filling.convert(value as never) : value;
}
