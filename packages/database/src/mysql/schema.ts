/** The objects of the session's current database, each with the statement that makes it. */

import { FixturesmithError } from '@fixturesmith/core';
import { codeOf } from '../base/problems.ts';
import { type Client, identifier, literal, OWN_MODE, type Row } from './client.ts';

type Kind = 'sequence' | 'table' | 'function' | 'procedure' | 'view' | 'trigger';

/** In the order in which they are made. */
const KINDS: readonly Kind[] = ['sequence', 'table', 'function', 'procedure', 'view', 'trigger'];

export interface Item {
  readonly kind: Kind;
  readonly name: string;
  /** For a table, without its counter. */
  readonly statement: string;
  /** What the statement was written under. */
  readonly settings?: string;
  /** The table that a trigger is on. */
  readonly table?: string;
}

/** By kind and name. */
export type Schema = ReadonlyMap<string, Item>;

export interface Survey {
  readonly schema: Schema;
  /** By table, the next generated key, if that is above 1. */
  readonly counters: ReadonlyMap<string, string>;
}

export const keyOf = ({ kind, name }: Pick<Item, 'kind' | 'name'>): string => `${kind} ${name}`;

export const ofKind = (schema: Schema, kind: Kind): Item[] => [...schema.values()].filter((item) => item.kind === kind);

const COUNTER = /(\n\).*? ENGINE=\w+) AUTO_INCREMENT=(\d+)/;

const kindOfTable = (type: string): Kind => (type === 'VIEW' ? 'view' : type === 'SEQUENCE' ? 'sequence' : 'table');

/** `SHOW CREATE TABLE` has the live counter, of which MySQL's information_schema has a cached one. */
export async function readSchema(client: Client, database: string): Promise<Survey> {
  const [tables = [], routines = [], triggers = []] = await client.each([
    `show full tables from ${identifier(database)}`,
    `select lower(routine_type), routine_name from information_schema.routines
     where routine_schema = ${literal(database)} and routine_type in ('FUNCTION', 'PROCEDURE')`,
    `select trigger_name, event_object_table from information_schema.triggers
     where event_object_schema = ${literal(database)} order by action_order`,
  ]);
  const found = [
    ...tables
      .filter(([, type]) => !type?.startsWith('TEMPORARY'))
      .map(([name = '', type = '']) => ({ kind: kindOfTable(type), name })),
    ...routines.map(([kind, name]) => ({ kind, name })),
    ...triggers.map(([name, table]) => ({ kind: 'trigger', name, table })),
  ] as Omit<Item, 'statement'>[];
  const shown = await client.each(found.map(({ kind, name }) => `show create ${kind} ${identifier(name)}`));
  const schema = new Map<string, Item>();
  const counters = new Map<string, string>();
  for (const [at, each] of found.entries()) {
    const row = shown[at]?.[0] ?? [];
    const counter = each.kind === 'table' && COUNTER.exec(row[1] ?? '')?.[2];
    if (counter) counters.set(each.name, counter);
    schema.set(keyOf(each), { ...each, ...definitionIn(each, row) });
  }
  return { schema, counters };
}

function definitionIn({ kind, name }: Omit<Item, 'statement'>, row: Row): Pick<Item, 'statement' | 'settings'> {
  if (kind === 'table' || kind === 'sequence') return { statement: (row[1] ?? '').replace(COUNTER, '$1') };
  const [mode = '', statement, , collation = ''] = kind === 'view' ? ['', ...row.slice(1)] : row.slice(1);
  if (!statement) {
    throw new FixturesmithError(
      `This account may not read the ${kind} "${name}".\nMake it the definer, or grant it SHOW_ROUTINE (MySQL) or SELECT on mysql.proc (MariaDB).`,
    );
  }
  return { statement, settings: `set sql_mode = ${literal(mode)}, collation_connection = ${literal(collation)}` };
}

export function dropItems(client: Client, items: readonly Item[]): Promise<unknown> {
  return client.each(items.map(({ kind, name }) => `drop ${kind} if exists ${identifier(name)}`));
}

export async function createItems(client: Client, items: readonly Item[]): Promise<void> {
  for (const kind of KINDS) {
    let waiting = items.filter((item) => item.kind === kind);
    // A view can be made only after the views that it reads.
    while (waiting.length > 0) {
      const failures = new Map<Item, unknown>();
      for (const item of waiting) {
        await create(client, item).catch((error) => {
          if (kind !== 'view' || codeOf(error) !== 'ER_NO_SUCH_TABLE') throw error;
          failures.set(item, error);
        });
      }
      if (failures.size === waiting.length) throw [...failures.values()][0];
      waiting = [...failures.keys()];
    }
  }
}

async function create(client: Client, { statement, settings }: Item): Promise<void> {
  if (!settings) return void (await client.rows(statement));
  await client.rows(settings);
  try {
    await client.rows(statement);
  } finally {
    await client.rows(OWN_MODE);
  }
}

const NAME = '`(?:[^`]|``)+`|"[^"]+"|[\\w$\\u0080-\\uffff]+';
const TEXT_OR_COMMENT = /'(?:[^'\\]|\\.)*'|\/\*(?!M?!).*?\*\/|(?:--\s|#)[^\n]*/.source;
const TOKEN = new RegExp(`${TEXT_OR_COMMENT}|(${NAME})(?:\\.(${NAME}))?`, 'gs');
const DEFINER = /^(CREATE (?:ALGORITHM=\w+ )?)DEFINER=(?:`[^`]*`|"[^"]*")(?:@(?:`[^`]*`|"[^"]*"))? /;

const plain = (name: string) => (/^[`"]/.test(name) ? name.slice(1, -1).replaceAll('``', '`') : name).toLowerCase();

/**
 * The items as they are to be in another database. A trigger or a default that names its own database would otherwise go
 * on writing to that one, and their definer may have no rights in the new one.
 */
export function moved(schema: Schema, from: string, to: string): Item[] {
  const names = new Set([...schema.values()].map(({ name }) => name.toLowerCase()));
  const move = (whole: string, first?: string, second?: string) =>
    first && second && plain(first) === from.toLowerCase() && names.has(plain(second))
      ? `${identifier(to)}.${second}`
      : whole;
  return [...schema.values()].map((item) => ({
    ...item,
    statement: item.statement.replace(DEFINER, '$1').replace(TOKEN, move),
  }));
}

/** The routines that prepare a statement and have the database's name in a string, which `moved` cannot safely change. */
export function namingInText(schema: Schema, database: string): Item[] {
  const name = new RegExp(`(?<![\\w$])${database.replace(/\W/g, '\\$&')}[\`"]?(\\.|['"]$)`, 'i');
  const isNaming = (token: string) => /^['"]/.test(token) && name.test(token);
  return ofKind(schema, 'procedure').filter(
    ({ statement }) => /\b(prepare|execute)\b/i.test(statement) && statement.match(TOKEN)?.some(isNaming),
  );
}
