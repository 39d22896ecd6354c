import { isObject, messageOf, type Values } from '@fixturesmith/core';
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
export function codeOf(error: unknown): string {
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
