import { isDuplicate, isObject, messageOf, type Values } from '@fixturesmith/core';
import type { Dialect, Fault } from './dialects/dialect.ts';

/** The database's own error. Those that ORMs wrap it in quote the statement and its parameters. */
function innermost(error: unknown, depth = 0): unknown {
  if (!isObject(error) || depth > 5) return error;
  const inner = error.original ?? (isObject(error.meta) ? error.meta.driverAdapterError : undefined) ?? error.cause;
  return isObject(inner) && (inner.originalMessage || inner.message || inner.code)
    ? innermost(inner, depth + 1)
    : error;
}

/** The database's own code for the error, such as its SQLSTATE. */
function codeOf(error: unknown): string {
  const inner = innermost(error) as Values | undefined;
  return String(inner?.originalCode ?? inner?.code ?? '');
}

export function reasonOf(error: unknown): string {
  const inner = innermost(error);
  if (!isObject(inner)) return messageOf(inner);
  // A refused connection has a code and no message.
  return String(inner.originalMessage || inner.message || inner.code || messageOf(inner));
}

/** An error that is safe to print. The driver's own is not its cause, because runners print every property of that. */
export function withoutValues(error: unknown): Error {
  return Object.assign(new Error(reasonOf(error)), { code: codeOf(error) });
}

export function faultOf(dialect: Dialect, error: unknown): Fault | undefined {
  return dialect.faultOf(codeOf(error), reasonOf(error));
}

export function adviceOn(dialect: Dialect, error: unknown): string | undefined {
  const reason = reasonOf(error);
  const said = messageOf(error).includes(reason) ? '' : `The database said: ${reason}\n`;
  if (/foreign key constraint/i.test(reason)) {
    return `${said}Give the key of a row that exists, or use ref(definition, 'id') to create one.`;
  }
  if (/check constraint/i.test(reason)) {
    return `${said}Check constraints are not read: give the column a value that passes, with .fields({ ... }).`;
  }
  if (/not.null constraint/i.test(reason)) return `${said}Give the column a value with .fields({ ... }).`;
  if (isDuplicate(error) || /unique constraint/i.test(reason)) {
    return `${said}Make the field unique with seq, as in code: ({ seq }) => 'code' + seq.`;
  }
  return faultOf(dialect, error) === 'schema'
    ? `${said}Run the migrations on this database before the tests.`
    : undefined;
}
