import { FixturesmithError } from '@fixturesmith/core';

/** How long a restore waits for a transaction, in milliseconds. A write that is merely late ends sooner. */
export const PATIENCE = 1000;

export const codeOf = (error: unknown): unknown => (error as { code?: unknown } | null | undefined)?.code;

export function openTransaction(cause: unknown, detail = '', verb = 'restored'): FixturesmithError {
  return new FixturesmithError(
    `The private database cannot be ${verb}, because a transaction is still open${detail}.\n` +
      'Commit it or roll it back before the test ends, in a finally block or an afterEach hook.',
    { cause },
  );
}

export function noSource(source: string): FixturesmithError {
  return new FixturesmithError(
    `There is no database "${source}" to copy, or this account cannot see it.\nCreate and migrate it before the tests start.`,
  );
}

export function notOurs(name: string): FixturesmithError {
  return new FixturesmithError(
    `The database "${name}" was not made by fixturesmith, so it is left alone.\n` +
      "Drop it by hand, and let nothing write to the copy's URL before open() or, in a runner, before the first hook.",
  );
}
