/** A text column that the table itself reads as JSON has to hold JSON, or the insert fails. */

import type { CheckFacts, ColumnFacts } from './facts.ts';
import { columnAt, says, tokensOf } from './tokens.ts';

/** The JSON functions that parse their first argument, as opposed to those that make JSON of any text. */
const PARSES = /^jsonb?(?!_(array|object|quote|scalar)$|_build)(_|$)/i;
const AFTER = ['->', '->>', ':: json', ':: jsonb', 'as json', 'is json'];

/** A narrower column may not have room for a made-up document. */
const ROOM = 64;

function parsedIn(sql: string, names: readonly string[]): string[] {
  const tokens = /json|->/i.test(sql) ? tokensOf(sql) : [];
  return tokens.flatMap((_, at) => {
    const isArgument = says(tokens, at - 1, '(') && PARSES.test(tokens[at - 2]?.text ?? '');
    const next = at + (says(tokens, at - 1, '(') && says(tokens, at + 1, ')') && says(tokens, at + 2, '::') ? 2 : 1);
    return isArgument || AFTER.some((phrase) => says(tokens, next, phrase)) ? (columnAt(tokens, at, names) ?? []) : [];
  });
}

/** The columns, with JSON for each text that a check, a generated column or the SQL of an index parses. */
export function withJsonTexts(
  columns: readonly ColumnFacts[],
  checks: readonly CheckFacts[],
  indexes: readonly string[],
): ColumnFacts[] {
  const generated = columns.flatMap((column) => (column.isGenerated ? (column.default ?? []) : []));
  const names = columns.map(({ name }) => name);
  const parsed = [...checks.flatMap(({ anyOf }) => anyOf), ...generated, ...indexes].flatMap((sql) =>
    parsedIn(sql, names),
  );
  return columns.map((column) => {
    const { kind, values, convert, maxLength = Infinity } = column.filling ?? {};
    const isText = kind === 'string' && !values && !convert && maxLength >= ROOM;
    return isText && parsed.includes(column.name)
      ? { ...column, filling: { kind: 'json', convert: JSON.stringify } }
      : column;
  });
}
