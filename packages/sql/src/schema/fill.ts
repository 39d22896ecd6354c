/** The values of the columns that are not links. */

import { FixturesmithError, type SourceContext } from '@fixturesmith/core';
import { generatorFor, isNoValueError, wordsOf } from '@fixturesmith/values';
import { describe } from '../description.ts';
import type { Field, Model } from '../model.ts';

export type Fill = (context: SourceContext) => unknown;

export function isRequired(field: Field): boolean {
  return !field.isNullable && !field.hasDefault;
}

/** A value here would hide the row from the application. */
export function marksDeletion(field: Field): boolean {
  return /\b(deleted|archived|discarded)\b/.test(wordsOf(field.name));
}

function isInUnique(model: Model, field: Field): boolean {
  const { primaryKey, uniques } = describe(model);
  return [primaryKey, ...uniques].some((names) => names.includes(field.name));
}

export function fillerOf(model: Model, field: Field): Fill {
  const fix = `Give it one: .fields({ ${field.name}: ... }).`;
  if (field.filling === undefined) {
    return () => {
      throw new FixturesmithError(`no value can be made up for a column of type ${field.type}.\n${fix}`);
    };
  }
  const { convert, ...constraints } = field.filling;
  const generate = generatorFor({
    name: field.name,
    owner: model.name,
    unique: isInUnique(model, field),
    ...constraints,
  });
  return (context) => {
    try {
      const value = generate(context);
      return convert ? convert(value as never) : value;
    } catch (error) {
      throw isNoValueError(error) ? new FixturesmithError(`no value fits: ${error.message}.\n${fix}`) : error;
    }
  };
}

/** A serial value, from its digits, in the ORM's own type. */
export function serialValue({ filling }: Field, digits: string | number): unknown {
  const value = filling?.kind === 'bigint' ? BigInt(digits) : Number(digits);
  return filling?.convert ? filling.convert(value as never) : value;
}
