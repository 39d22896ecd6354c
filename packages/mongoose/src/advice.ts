/** What to tell a user whose record cannot be made or stored. A fix is given only where it would work. */

import { FixturesmithError, isDuplicate, isObject, messageOf, quoted } from '@fixturesmith/core';
import { Clues } from '@fixturesmith/values';
import { type Survey, surveyOf } from './dry-run/explore.ts';
import type { Model } from './internals.ts';
import { checksOf, constraintsOf, hasCustomSetter, instanceOf, isManaged, isRef, listedOf } from './shape/declared.ts';
import { hooksAround, hooksOf } from './shape/hooks.ts';
import { Path } from './shape/path.ts';

const keyFor = (name: string) => (/^[\w$]+$/.test(name) ? name : `'${name}'`);
const fieldsLine = (names: readonly string[]) =>
  `.fields({ ${names
    .slice(0, 4)
    .map((name) => `${keyFor(name)}: ...`)
    .join(', ')} })`;

/** The error for a path that cannot be filled, ending with what has to change. */
export function noValue(
  subject: string,
  name: string,
  reason: string,
  culprit: 'value' | 'schema' | 'validator',
): FixturesmithError {
  const fixes = {
    value: `Give it one: ${fieldsLine([name])}`,
    schema: 'No value can pass. Mend the schema.',
    validator: 'Its validator crashes whatever the value is. Mend the validator.',
  };
  return new FixturesmithError(`no valid value was found for "${name}" of ${subject}: ${reason}\n${fixes[culprit]}`);
}

/** Whether JavaScript itself threw it, for a mistake in the code. */
export function isBug(error: unknown): boolean {
  const { name } = Object(error) as Partial<Error>;
  return (
    name === 'ReferenceError' ||
    (name === 'TypeError' && /is not a (function|constructor)|constant variable/.test(messageOf(error)))
  );
}

/** Every hook that runs before a document is sent, its subdocuments' too. */
function surveysOf(root: Path): Survey[] {
  return [...root.walk()]
    .filter(({ form }) => form === 'document')
    .flatMap((path) => hooksAround(path.schema, 'pre', true).map((hook) => surveyOf(hook, 'hook', path)));
}

/** A line that gives the path a value of its own in every record, if that is sure to be valid. */
function seqLine(path: Path): string | undefined {
  const { kind, patterns, minLength = 0, maxLength = Infinity, min, max } = constraintsOf(path, '');
  if (
    path.form !== 'value' ||
    path.leaf !== path.owner.find(path.local) ||
    checksOf(path).length > 0 ||
    hasCustomSetter(path)
  )
    return undefined;
  const [head, tail] = /mail/i.test(path.key) ? ['user', '@example.com'] : [path.key.replace(/\W/g, ''), ''];
  const fits = ['1', String(2 ** 31)]
    .map((seq) => head + seq + tail)
    .every(
      (text) =>
        text.length >= minLength && text.length <= maxLength && patterns?.every((pattern) => text.search(pattern) >= 0),
    );
  const value =
    instanceOf(path) === 'String' && fits
      ? `\`${head}\${seq}${tail}\``
      : kind === 'number' && max === undefined && !(Number(min) > 1) && 'seq';
  return value ? `.fields({ ${keyFor(path.name)}: ({ seq }) => ${value} })` : undefined;
}

/** The names in the index that a write collided on. The server's message has them where the error does not. */
function duplicateKeys(error: unknown): string[] {
  if (!isObject(error)) return [];
  if (isObject(error.keyPattern)) return Object.keys(error.keyPattern);
  const listed = /dup key: \{(.*)\}/s.exec(messageOf(error))?.[1]?.replace(/"(\\.|[^"\\])*"/g, '');
  return listed
    ? [...listed.matchAll(/(?:^|,) ([^\s:]+): /g)].map(([, name]) => name as string)
    : duplicateKeys(error.cause);
}

function adviseDuplicate(model: Model, root: Path, names: readonly string[]): string {
  const keys = names.flatMap((name) => root.find(name) ?? []);
  const index = `The unique index on ${quoted(names)}`;
  if (keys.length === 0)
    return `${index} is on no path of the model. Drop it, as ${model.modelName}.syncIndexes() does.`;
  const roomy = keys.filter((key) => !listedOf(key) && !isRef(key.leaf));
  const written = surveysOf(root).flatMap(({ writes }) => [...writes.keys()]);
  const [free, parent] = [roomy.find((key) => !written.includes(key)), keys.find(({ leaf }) => isRef(leaf))];
  const isDeclared = (fields: object) => Object.keys(fields).join() === names.join();
  const isKnown =
    names.join() === '_id' || model.schema.indexes().some(([fields, { unique }]) => unique && isDeclared(fields));
  if (free) {
    const line = seqLine(free);
    const fix = isKnown
      ? `Leave "${free.name}" out, and a unique value is derived`
      : 'Declare that index in the schema, and unique values are derived';
    if (isKnown && hasCustomSetter(free))
      return `${index} has this value already. If you gave "${free.name}", leave it out. If not, its setter makes derived values equal: give some that stay apart, with ${fieldsLine([free.name])}`;
    return `${index} has this value already. ${fix}${line ? `; or use seq: ${line}` : '.'}`;
  }
  if (roomy[0]) return `${index} has this value already, and a hook of the model sets "${roomy[0].name}".`;
  if (parent)
    return `${index} allows no second such record for one "${parent.name}". Give each record a "${parent.name}" of its own.`;
  const room = keys.reduce((count, key) => count * (listedOf(key)?.length ?? 1), 1);
  return `${index} has room for at most ${room} of them at a time, across all workers. Create fewer, or share one with $reuse.`;
}

function adviseRefusal({ modelName, schema }: Model, root: Path, error: Error): string {
  const surveys = surveysOf(root);
  const onlySaves = [...root.walk()].every((path) => hooksOf(path.schema, 'pre', 'validate').length === 0);
  const bypass =
    onlySaves && hooksOf(schema, 'pre', 'save').length > 0
      ? ' To store without its save hooks, pass { hooks: false } to fromModel.'
      : '';
  const property = /Cannot read properties of \w+ \(reading '(.+)'\)/.exec(messageOf(error))?.[1];
  const empty = property === undefined ? [] : surveys.flatMap((survey) => survey.holdersOf(property));
  if (isBug(error) || (property !== undefined && empty.length === 0))
    return `A hook of the model ${modelName} crashed. The cause of this error has its stack.${bypass}`;

  const { names } = new Clues([messageOf(error)]);
  const read = surveys.flatMap(({ reads }) => [...reads]).filter((path) => !isManaged(path) && path.key !== '_id');
  const named = root.reachable().filter((path) => path.form !== 'nested' && path.key !== '_id' && names.has(path.key));
  const suspects = [...new Set(([empty, named, read].find((paths) => paths.length > 0) ?? []).map(({ name }) => name))];
  if (suspects.length === 0)
    return `A hook of the model ${modelName} refused it, and was not seen to read any of its fields.${bypass}`;
  return `The model ${modelName} refused it. Give it values that pass: ${fieldsLine(suspects)}`;
}

/** How to mend an error of an insert. `wasRefused` says that it was thrown before anything was sent. */
export function adviceFor(model: Model, error: unknown, wasRefused: boolean): string | undefined {
  if (!isObject(error)) return undefined;
  const root = Path.root(model.schema);
  const failures = Object.entries<{ kind?: string; reason?: unknown }>(
    error.name === 'ValidationError' ? Object(error.errors) : {},
  );
  const taken = failures.filter(([, { kind }]) => kind === 'unique').map(([name]) => name);
  const duplicated = taken.length > 0 ? taken : isDuplicate(error) ? duplicateKeys(error) : [];
  if (duplicated.length > 0) return adviseDuplicate(model, root, duplicated);
  if (/language override/.test(messageOf(error)))
    return "A text index takes that value for the language of its text. Give one that MongoDB knows, such as 'english', or set the index's language_override to an unused name.";
  const [crashed] = failures.find(([, { kind, reason }]) => kind === 'user defined' && isBug(reason)) ?? [];
  if (crashed) return `The validator of "${crashed}" in the model ${model.modelName} crashed. Mend the validator.`;
  if (failures.length > 0)
    return `The model ${model.modelName} refused it. Give it values that pass: ${fieldsLine(failures.map(([name]) => name))}`;
  return wasRefused ? adviseRefusal(model, root, error as unknown as Error) : undefined;
}
