/** The pieces of a statement that are the same in every dialect. */

/** Marks the place of a bound parameter. No name in a database can contain it. */
export const PARAM = '\0';

/** The alias of the list of keys that a statement is given. Its columns are `at` and `value`. */
export const KEYS = 'fixturesmith_keys';

export function quote(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}

export function columnList(alias: string, columns: readonly string[]): string {
  return columns.map((column) => `${alias}.${quote(column)}`).join(', ');
}

export function allOf(conditions: readonly string[]): string {
  return conditions.length === 0 ? '1 = 1' : conditions.join(' and ');
}
