/** The columns and constraints of every table of a SQLite database, in one statement. */

import { type ColumnFacts, columnOf, type Filling, type ReadRows, type TableFacts } from '../../rules/facts.ts';
import { withJsonTexts } from '../../rules/json-texts.ts';
import { columnsIn, listAt, says, type Token, textOf, tokensOf } from '../../rules/tokens.ts';
import { converted, fillingOfType, withoutBigints } from '../../rules/types.ts';
import { LEXICON, standard } from './columns-spelling.ts';

const list = (items: string, from: string) => `json((select json_group_array(json_array(${items})) from ${from}))`;

const TABLES = `select json_object('name', t.name, 'sql', t.sql,
    'columns', ${list('name, type, "notnull", dflt_value, pk, hidden', "pragma_table_xinfo(t.name, 'main')")},
    'uniques', ${list(
      `i.name, i.origin, (select sql from main.sqlite_schema where name = i.name), ${list('name', "pragma_index_info(i.name, 'main')")}`,
      `pragma_index_list(t.name, 'main') i where i."unique"`,
    )},
    'foreignKeys', ${list('id, "table", "from", "to"', "(select * from pragma_foreign_key_list(t.name, 'main') order by id, seq)")},
    'indexes', ${list('sql', "main.sqlite_schema where type = 'index' and tbl_name = t.name and sql is not null")},
    'triggers', ${list('sql', "main.sqlite_schema where type = 'trigger' and tbl_name = t.name collate nocase")}) as v
  from main.sqlite_schema t where t.type = 'table' and t.rootpage > 0 and substr(t.name, 1, 7) <> 'sqlite_'`;

interface RawTable {
  readonly name: string;
  readonly sql: string;
  readonly columns: readonly [name: string, type: string, notNull: number, string | null, pk: number, hidden: number][];
  readonly uniques: readonly [name: string, origin: string, sql: string | null, columns: [string | null][]][];
  readonly foreignKeys: readonly [id: number, table: string, from: string, to: string | null][];
  readonly indexes: readonly [sql: string][];
  readonly triggers: readonly [sql: string][];
}

/** SQLite takes any name for a type, and binds only text, numbers and bytes. */
function fillingOf(type: string): Filling | undefined {
  const filling = fillingOfType(type) ?? { kind: /int/i.test(type) ? 'integer' : 'string' };
  // Whatever it is called, a whole number has 64 bits.
  if (filling.kind === 'integer' && /int/i.test(type) && !/tiny|small/i.test(type)) return { kind: 'integer' };
  if (filling.kind === 'decimal') return { ...filling, kind: 'number' };
  if (filling.kind === 'boolean') return converted(filling, Number);
  if (filling.kind === 'json') return converted(filling, JSON.stringify);
  // As CURRENT_TIMESTAMP writes it, so that the two compare as text, and a whole second equals its datetime().
  const text = (date: Date) =>
    date
      .toISOString()
      .replace('T', ' ')
      .replace(/(\.000)?Z/, '');
  return filling.kind === 'date' ? converted(filling, text) : withoutBigints(filling);
}

/** The positions of a phrase that is outside all parentheses. */
function placesOf(tokens: readonly Token[], phrase: string): number[] {
  let depth = 0;
  return tokens.flatMap((_, at) => {
    const isHere = depth === 0 && says(tokens, at, phrase);
    depth += Number(says(tokens, at, '(')) - Number(says(tokens, at, ')'));
    return isHere ? [at] : [];
  });
}

const keyOf = ({ columns }: RawTable) =>
  columns
    .filter((column) => column[4] > 0)
    .sort((a, b) => a[4] - b[4])
    .map(([name]) => name);

/** No pragma has a table's checks, what it generates, or whether it defers. They are read from the text that made it. */
function tableOf(raw: RawTable, tables: ReadonlyMap<string, RawTable>): TableFacts {
  const all = raw.columns.map(([name]) => name);
  const tokens = tokensOf(raw.sql, LEXICON);
  const parts = listAt(tokens, placesOf(tokens, '(')[0] ?? 0);
  const inside = (part: readonly Token[], at: number) => standard(listAt(part, at + 1)[0] ?? [], all);
  const primaryKey = keyOf(raw);
  const isRowid = primaryKey.length === 1 && !raw.uniques.some(([, origin]) => origin === 'pk');

  const columns = raw.columns.map(([name, type, notNull, initial, pk, hidden], at): ColumnFacts => {
    const part = parts[at] ?? [];
    const [generated] = placesOf(part, 'as (').map((place) => inside(part, place));
    const given = initial === null || /^null$/i.test(initial) ? undefined : standard(tokensOf(initial, LEXICON), []);
    const isSerial = isRowid && pk > 0;
    const isNullable = !notNull && !pk;
    return {
      name,
      type,
      filling: fillingOf(type),
      isNullable,
      default: generated ?? given,
      isSerial,
      isGenerated: hidden > 1,
    };
  });

  const uniques = raw.uniques.map(([name, , sql, plain]) => {
    const index = tokensOf(sql ?? '', LEXICON);
    const [where] = placesOf(index, 'where').map((at) => standard(index.slice(at + 1), all));
    const keys = listAt(index, placesOf(index, '(')[0] ?? 0).filter((_, at) => plain[at]?.[0] === null);
    const expressions = keys.map((key) => standard(key, all));
    const own = [...plain.flatMap(([column]) => column ?? []), ...columnsIn(expressions.join(), all)];
    return { name, columns: [...new Set(own)], expressions, where };
  });

  // Once one of its keys is declared so, a pragma can put off the others as well.
  const isDeferrable = tokens.some((_, at) => says(tokens, at, 'deferrable') && !says(tokens, at - 1, 'not'));
  const foreignKeys = [...new Set(raw.foreignKeys.map(([id]) => id))].flatMap((id) => {
    const rows = raw.foreignKeys.filter((row) => row[0] === id);
    const target = tables.get(rows[0]?.[1].toLowerCase() ?? '');
    if (target === undefined) return [];
    const own = rows.map((row) => columnOf({ columns }, row[2])?.name ?? row[2]);
    const references = rows.map((row, at) => row[3] ?? keyOf(target)[at] ?? 'rowid');
    return [{ name: own.join(', '), columns: own, schema: 'main', table: target.name, references, isDeferrable }];
  });

  const checks = parts.flatMap((part) =>
    placesOf(part, 'check (').map((at) => {
      // An error calls a check without a name by its text, as that was written.
      const written = textOf(listAt(part, at + 1)[0] ?? []).replaceAll('"', '');
      return {
        name: says(part, at - 2, 'constraint') ? (part[at - 1] as Token).text : written,
        anyOf: [inside(part, at)],
      };
    }),
  );
  const triggers = raw.triggers.flat().filter((sql) => /\binsert\s+on\b/i.test(sql));
  return {
    schema: 'main',
    name: raw.name,
    isVisible: true,
    foldsCase: true,
    columns: withJsonTexts(
      columns,
      checks,
      raw.indexes.map(([sql]) => standard(tokensOf(sql, LEXICON), all)),
    ),
    primaryKey,
    uniques: isRowid ? [{ name: primaryKey.join(), columns: primaryKey }, ...uniques] : uniques,
    foreignKeys,
    checks,
    hasInsertTrigger: triggers.length > 0,
    triggers,
  };
}

export async function readSqliteColumns(read: ReadRows): Promise<TableFacts[]> {
  const tables = await read<RawTable>(TABLES);
  const byName = new Map(tables.map((raw) => [raw.name.toLowerCase(), raw]));
  return tables.map((raw) => tableOf(raw, byName));
}
