import { DAY, FixturesmithError, isPlainObject, kindOf, MAX_DEPTH, tagOf } from '../base/index.ts';
import type { FieldContext, Helper } from '../types/fields.ts';

/**
 * Numbered fields, from a list of names or from one example. A name gives `first_name1`, `first_name2` and so on.
 * In an example, strings get the number appended (before the `@` of an email), and numbers and dates count up.
 * The number is `nth`, so it is not unique across tests.
 *
 * @example
 * const person = defineFactory('person', autoFields(['first_name', 'last_name']));
 * const item = defineFactory('item', autoFields({ name: 'item', price: 10 }));
 */
export function autoFields<const Name extends string>(names: readonly Name[]): { [K in Name]: Helper<string> };
export function autoFields<Example extends object>(example: Example): { [K in keyof Example]: Helper<Example[K]> };
export function autoFields(from: unknown): unknown {
  if (Array.isArray(from) && from.every((name) => typeof name === 'string')) {
    return Object.fromEntries(from.map((name) => [name, numbered(name, 0)]));
  }
  if (isPlainObject(from)) return numbered(from, 0);
  throw new FixturesmithError(
    `autoFields got ${kindOf(from)} that it cannot read.\nPass an array of field names, or one example object.`,
  );
}

function numbered(example: unknown, depth: number): unknown {
  if (depth > MAX_DEPTH) {
    throw new FixturesmithError(
      `The example for autoFields contains itself, or is nested more than ${MAX_DEPTH} levels deep.\nLeave that field out of the example.`,
    );
  }
  if (typeof example === 'string') {
    const at = example.includes('@') ? example.lastIndexOf('@') : example.length;
    return ({ nth }: FieldContext) => `${example.slice(0, at)}${nth}${example.slice(at)}`;
  }
  if (typeof example === 'number') return ({ nth }: FieldContext) => example + nth - 1;
  if (typeof example === 'bigint') return ({ nth }: FieldContext) => example + BigInt(nth - 1);
  if (tagOf(example) === 'Date') return ({ nth }: FieldContext) => new Date(Number(example) + (nth - 1) * DAY);
  if (Array.isArray(example)) return example.map((item) => numbered(item, depth + 1));
  if (!isPlainObject(example)) return example;
  return Object.fromEntries(Object.entries(example).map(([name, value]) => [name, numbered(value, depth + 1)]));
}
