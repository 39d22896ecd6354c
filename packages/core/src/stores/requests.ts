/** Calling a store that takes one request a record. */

import { isObject, isPlainObject } from '../base/index.ts';

/** How many calls of `create` or `delete` are under way at once, for a store without batch methods. */
const CONCURRENCY = 10;

export async function eachAtOnce<T>(items: readonly T[], run: (item: T, at: number) => Promise<void>): Promise<void> {
  let next = 0;
  const errors: unknown[] = [];
  const work = async () => {
    while (next < items.length && errors.length === 0) {
      await run(items[next] as T, next++).catch((error) => errors.push(error));
    }
  };
  await Promise.all(items.slice(0, CONCURRENCY).map(work));
  if (errors.length > 0) throw errors[0];
}

/** The ways in which HTTP clients, Prisma and the file system say that a thing is not there. */
export function isAlreadyGone(error: unknown): boolean {
  if (!isObject(error)) return false;
  const status = error.status ?? error.statusCode ?? (isObject(error.response) ? error.response.status : undefined);
  return status === 404 || status === 410 || error.code === 'P2025' || error.code === 'ENOENT';
}

/** `fetch` and Playwright's `request` resolve even when the server refuses. */
export function checkResponse(response: unknown): void {
  if (!isObject(response) || isPlainObject(response) || !['ok', 'status', 'text'].every((name) => name in response))
    return;
  const read = (name: string) =>
    typeof response[name] === 'function' ? (response[name] as () => unknown)() : response[name];
  if (read('ok') === false)
    throw Object.assign(new Error(`the server answered ${read('status')}`), { status: read('status') });
}

const DUPLICATE_CODES = new Set<unknown>([11000, '23505', 'P2002', 'ER_DUP_ENTRY', 'SQLITE_CONSTRAINT_UNIQUE']);
const DUPLICATE = /duplicate|unique ?constraint|must be unique|already (exists|taken|in use)/i;

export function isDuplicate(error: unknown, depth = 0): boolean {
  if (!isObject(error) || depth > 5) return false;
  return (
    DUPLICATE_CODES.has(error.code) ||
    DUPLICATE.test(`${error.name} ${error.message}`) ||
    isDuplicate(error.cause, depth + 1)
  );
}
