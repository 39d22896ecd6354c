/** What to do about an insert that was refused. Each fix names the model's own fields, and is given only where it works. */

import { isDuplicate, isObject, messageOf, quoted } from '@fixturesmith/core';
import { connectionOf } from '../connection.ts';
import { describe } from '../description.ts';
import { faultOf, reasonOf } from '../errors.ts';
import { namesAt } from '../merged/merge.ts';
import type { Description, Field, Model } from '../model.ts';
import type { TableFacts } from '../rules/facts.ts';
import { isListed } from '../rules/parse.ts';
import { columnsIn } from '../rules/tokens.ts';
import { hookFailures } from './hooks.ts';

const keyOf = (name: string) => (/^[a-z_$][\w$]*$/i.test(name) ? name : JSON.stringify(name));
const fieldsLine = (names: readonly string[]) =>
  `.fields({ ${names.map((name) => `${keyOf(name)}: ...`).join(', ')} })`;
const bare = (text: string) => text.replace(/["`'[\]\s]/g, '').toLowerCase();

/** The one whose name the reason quotes, or ends with. MySQL puts the table in front. */
function named<T extends { readonly name: string }>(all: readonly T[] = [], reason: string): T | undefined {
  // The value that MySQL quotes may be empty, or hold quotes itself.
  const rest = reason.replace(/entry '.*' for key/s, '');
  const names = [...rest.matchAll(/"([^"]+)"|`([^`]+)`|'([^']+)'|failed: (.+)$/g)].flatMap((found) => {
    const name = found.slice(1).join('');
    return [name, name.slice(name.indexOf('.') + 1)].map(bare);
  });
  return all.findLast(({ name }) => names.includes(bare(name)));
}

function onCheck(description: Description, reason: string): string | undefined {
  const { checks = [], columns = [] } = description.facts ?? {};
  const kind = /partition/.test(reason)
    ? /of its partitions$/
    : /check option/i.test(reason)
      ? /of the view$/
      : undefined;
  const check = kind ? checks.find(({ name }) => kind.test(name)) : named(checks, reason);
  if (check === undefined) return undefined;
  const read = columnsIn(
    check.anyOf.join(' '),
    columns.map(({ name }) => name),
  );
  const names = namesAt(description, read);
  const subject = `${kind ? `A row has to meet ${check.name}, for` : `The constraint "${check.name}" reads`} ${quoted(read)}.`;
  return names.length === 0
    ? `${subject} Add to the model what it lacks of those, and give values that pass.`
    : `${subject} Give values that pass: ${fieldsLine(names)}.`;
}

function onNull(description: Description, reason: string): string | undefined {
  const { facts } = description;
  const isElsewhere =
    /relation "|failed: /.test(reason) && !reason.includes(facts?.base?.table.name ?? facts?.name ?? '');
  const column = isElsewhere ? undefined : named(facts?.columns, reason);
  if (column === undefined) return undefined;
  const names = namesAt(description, [column.name]);
  const wanted = column.isGenerated ? `from which "${column.name}" can be generated` : 'that is not null';
  return names.length > 0
    ? `Give ${quoted(names)} a value ${wanted}: ${fieldsLine(names)}.`
    : `The model has no field for the column "${column.name}". Add one, or give the column a default.`;
}

/** A field function that gives every record another value, where any value will do. */
function counterFor({ name, filling }: Field): string | undefined {
  if (filling === undefined || filling.values || filling.patterns?.length || filling.convert || filling.minLength)
    return undefined;
  const { kind, maxLength = Infinity, max = Infinity, precision } = filling;
  if (kind === 'string' && maxLength >= 10) return `${keyOf(name)}: ({ seq }) => String(seq)`;
  const isWide = (kind === 'integer' || kind === 'number') && Number(max) >= 2 ** 31 - 1 && precision === undefined;
  return isWide ? `${keyOf(name)}: ({ seq }) => seq` : undefined;
}

/** The foreign keys that point at a table, with the table that each is in. */
function linksTo(model: Model, table: TableFacts) {
  return (connectionOf(model.driver).lastTables?.all ?? []).flatMap((child) =>
    child.foreignKeys.flatMap((key) => (key.schema === table.schema && key.table === table.name ? { child, key } : [])),
  );
}

function onDuplicate(model: Model, description: Description, reason: string): string | undefined {
  const { fields, relations, facts } = description;
  // SQLite lists the columns in place of a name.
  const listed = /failed: (.+\..+)$/
    .exec(reason)?.[1]
    ?.split(', ')
    .map((one) => one.slice(one.lastIndexOf('.') + 1));
  const columns = listed ?? named(facts?.uniques, reason)?.columns;
  const names = namesAt(description, columns ?? []);
  if (facts === undefined || names.length === 0) return undefined;
  const subject = `Another row ${/exclusion/.test(reason) ? 'conflicts with it in' : 'has the same'} ${quoted(names)}.`;
  const isLink = (name: string) => relations.some((relation) => relation.fields.includes(name));
  const own = fields.filter(({ name }) => names.includes(name) && !isLink(name));
  const isChecked = ({ column }: Field) =>
    facts.checks.some(({ anyOf }) => columnsIn(anyOf.join(' '), [column]).length > 0);
  const links = linksTo(model, facts);
  const isFew = ({ filling, column }: Field) =>
    filling?.values ||
    filling?.kind === 'boolean' ||
    isListed(facts, column) ||
    links.some(({ child, key }) => `${key.references}` === column && isListed(child, `${key.columns}`));
  if (own.length === names.length && own.every(isFew)) {
    // The row is not taken unasked: nothing tells a seeded one from one that another worker is about to delete.
    const children = links.map(({ child, key }) => `${child.name}.${key.columns}`);
    const fix =
      children.length > 0 ? `. To do so for a child, give that row's key to its link: ${quoted(children)}` : '';
    return `${subject} There are only a few values to go round: create fewer records, or use the row that is there${fix}.`;
  }
  const [counter] = own.flatMap((field) => (isChecked(field) ? [] : (counterFor(field) ?? [])));
  if (counter) return `${subject} Give each record its own, as in .fields({ ${counter} }).`;
  if (names.some(isLink)) return `${subject} Give each record a parent of its own, or use the row that is there.`;
  return `${subject} Give a value that no row has: ${fieldsLine(names)}.`;
}

function onLink({ relations }: Description, reason: string): string | undefined {
  const keys = relations.flatMap(({ facts, fields, target, references }) =>
    facts ? [{ name: facts.name, fields, target, references }] : [],
  );
  // SQLite does not say which.
  const key = named(keys, reason) ?? (keys.length === 1 && !/["`]/.test(reason) ? keys[0] : undefined);
  if (key === undefined)
    return "Give each foreign key the key of a row that exists, or use ref(definition, 'id') to create one.";
  const ref = `ref(definition, '${key.references[0]}')`;
  return `Give ${quoted(key.fields)} the key of a row that exists in "${key.target.table}"${key.fields.length > 1 ? '' : `, or use ${ref} to create one`}.`;
}

function onSetting(description: Description, setting: string): string {
  const readers = description.facts?.columns.filter((column) => column.default?.includes(`'${setting}'`)) ?? [];
  const names = namesAt(
    description,
    readers.map(({ name }) => name),
  );
  const other = names.length > 0 ? `, or give what its default would: ${fieldsLine(names)}` : '';
  return `Set "${setting}" on every connection of the factory's client${other}.`;
}

function onGenerated(description: Description, reason: string): string | undefined {
  const column = named(description.facts?.columns, reason);
  const names = column ? namesAt(description, [column.name]) : [];
  if (!column?.isGenerated || column.isSerial || names.length === 0) return undefined;
  return `Leave "${column.name}" out, and give what it is generated from: ${fieldsLine(names)}.`;
}

function onTrigger(description: Description): string | undefined {
  const { name, triggers = [] } = description.facts ?? {};
  if (triggers.length === 0) return undefined;
  const read = [...triggers.join(' ').matchAll(/\bnew\.["`[]?([\p{L}\p{N}_]+)/giu)].map((found) => found[1] as string);
  const names = [...new Set(namesAt(description, read))];
  const line = names.length > 0 ? `: ${fieldsLine(names)}` : '';
  return `If a trigger of "${name}" refused the row, give values that it accepts${line}.`;
}

function onHook(error: unknown): string | undefined {
  const failure = hookFailures.get(Object(error));
  if (failure === undefined) return undefined;
  const { empty, isOptional } = failure;
  const fix =
    empty.length > 0
      ? `A hook threw, and the hooks read ${quoted(empty)}, which had no value. Add ${fieldsLine(empty)}`
      : 'A hook threw; the cause of this error has its stack. Give the record what it needs with .fields';
  return `${fix}${isOptional ? ', or define the factory with { hooks: false }' : ''}.`;
}

function fixFor(model: Model, description: Description, error: unknown, reason: string): string | undefined {
  if (/foreign key constraint/i.test(reason)) return onLink(description, reason);
  if (/check constraint|check option|CONSTRAINT .* failed for|partition/i.test(reason))
    return onCheck(description, reason);
  if (/not.null constraint|cannot be null|have a default value/i.test(reason)) return onNull(description, reason);
  if (/unique constraint|exclusion constraint|duplicate/i.test(reason) || isDuplicate(error))
    return onDuplicate(model, description, reason);
  const [, setting] = /unrecognized configuration parameter "(.+)"/.exec(reason) ?? [];
  if (setting) return onSetting(description, setting);
  if (/generated column|into column/.test(reason)) return onGenerated(description, reason);
  if (/row-level security/.test(reason))
    return 'Give the factory a client whose role bypasses the policy, or give values that the policy accepts.';
  // The ORM's own validators name the fields that they refused.
  const refused = isObject(error) && Array.isArray(error.errors) ? error.errors.map((one) => one?.path) : [];
  const names = description.fields.flatMap(({ name }) => (refused.includes(name) ? [name] : []));
  if (names.length > 0) return `Give values that its validators pass: ${fieldsLine(names)}.`;
  return faultOf(model.driver.dialect, error) === 'schema'
    ? 'Run the migrations on this database before the tests.'
    : undefined;
}

export function adviceOn(model: Model, error: unknown): string | undefined {
  const reason = reasonOf(error);
  const said = messageOf(error).includes(reason) ? undefined : `The database said: ${reason}`;
  const description = describe(model);
  // A trigger may refuse in any words, and with any code.
  const isRefusal = /row|other/.test(faultOf(model.driver.dialect, error) ?? '');
  const fix =
    fixFor(model, description, error, reason) ?? onHook(error) ?? (isRefusal ? onTrigger(description) : undefined);
  return [said, fix].filter(Boolean).join('\n') || undefined;
}
