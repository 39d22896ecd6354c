import { isObject, messageOf } from '@fixturesmith/core';
import type { Model } from '../../internals.ts';
import { hooksOf } from '../../shape/hooks.ts';

const refusals = new WeakSet<object>();

/** Notes what was thrown before anything was sent: a hook's refusal, unless it came from the database. */
export function noteRefusal(error: unknown): void {
  if (isObject(error) && !/^Mongo/.test(String(error.name))) refusals.add(error);
}

/** The paths that the message names, or else those that the hooks read. */
function suspects({ schema }: Model, message: string): string[] {
  const paths = Object.keys(schema.paths).filter((path) => !/^(_id|__v|createdAt|updatedAt)$/.test(path));
  const among = (words: readonly string[]) => paths.filter((path) => words.includes(path));
  const named = among(message.match(/\w+(\.\w+)*/g) ?? []);
  if (named.length > 0) return named;
  const code = [...hooksOf(schema, 'pre', 'validate'), ...hooksOf(schema, 'pre', 'save')].join('\n');
  const read: string[] = code.match(/(?<=\.)\w+\b(?!\s*=[^=])/g) ?? [];
  return paths.filter((path) => path.split('.').every((key) => read.includes(key)));
}

/** The fix for a document that the model's own validators or hooks refused. */
export function adviceFor(model: Model, error: unknown): string | undefined {
  if (!isObject(error)) return undefined;
  const failures = Object.entries(error.name === 'ValidationError' ? Object(error.errors) : {});
  if (failures.length === 0 && !refusals.has(error)) return undefined;
  // The engine's advice about `seq` suits these better.
  if (failures.some(([, failure]) => Object(failure).kind === 'unique')) return undefined;
  const paths = failures.length > 0 ? failures.map(([path]) => path) : suspects(model, messageOf(error));
  const fields = paths.slice(0, 4).map((path) => `${/^[\w$]+$/.test(path) ? path : `'${path}'`}: ...`);
  return `The model ${model.modelName} refused it. Give it values that pass: .fields({ ${fields.join(', ') || '...'} })`;
}
