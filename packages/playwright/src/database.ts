import { shared } from '@fixturesmith/core';
import { type Copy, checkCopy, DATABASE_TIME_LIMIT, Marks, type Span } from '@fixturesmith/node';
import type { Fixtures, TestInfo } from '@playwright/test';
import { checkSurrounded, hookTypeOf, type SuiteHook, surroundSuites } from './internals.ts';
import { checkRunner, hasFailed, show } from './scope.ts';

type Use<Value> = (value: Value) => Promise<void>;

/** The worker's span, and then those of the suites that have begun. It is empty in a worker without a database. */
const spans = shared('playwright.spans', (): Span[] => []);

function suiteHooks(): [SuiteHook, SuiteHook] {
  let span: Span | undefined;
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads the fixtures that a hook needs from this pattern
  async function first({}: object, info: TestInfo): Promise<void> {
    span = spans.at(-1)?.enter();
    if (span === undefined) return;
    info.setTimeout(DATABASE_TIME_LIMIT);
    spans.push(span);
    await span.ready;
  }
  // biome-ignore lint/correctness/noEmptyPattern: as above
  async function last({}: object, info: TestInfo): Promise<void> {
    if (span === undefined || span !== spans.at(-1)) return;
    info.setTimeout(DATABASE_TIME_LIMIT);
    spans.pop();
    await show(await span.leave(), info, 'fixturesmith (database)');
  }
  return [first, last];
}

async function eachTest({ databaseUrl: _ }: { databaseUrl: string }, use: Use<void>, info: TestInfo): Promise<void> {
  if (hookTypeOf(info)?.endsWith('All')) {
    checkSurrounded();
    return use();
  }
  const span = (spans.at(-1) as Span).enter();
  await span.ready.catch(async (error) => {
    await span.leave();
    throw error;
  });
  await use();
  const test = info.titlePath.slice(1).join(' > ');
  await show(await span.leave({ failed: hasFailed(info), test }), info, 'fixturesmith (database)');
}

/**
 * These two options are the first fixtures that Playwright sets up for a test, and so the last that it tears down.
 * Ours comes with them, and is thereby around all of the user's, also if `test.use` replaces one of the two.
 */
const outermost = {
  acceptDownloads: ({ databaseMark: _, acceptDownloads }: Record<string, unknown>, use: Use<unknown>) =>
    use(acceptDownloads),
  bypassCSP: ({ databaseMark: _, bypassCSP }: Record<string, unknown>, use: Use<unknown>) => use(bypassCSP),
};

/**
 * Gives each worker a private database, which is restored after each test. What a `beforeAll` writes lasts for its
 * `describe`. The worker fixture `databaseUrl` is the copy's URL: start that worker's server on it.
 *
 * @example
 * export const test = base.extend(databaseFixtures(privateDatabase(process.env.DATABASE_URL)));
 */
export function databaseFixtures(database: Copy): Fixtures<object, { databaseUrl: string }> {
  checkRunner('databaseFixtures');
  checkCopy('databaseFixtures', database);
  surroundSuites('private database', suiteHooks);

  // biome-ignore lint/correctness/noEmptyPattern: as above
  async function databaseUrl({}: object, use: Use<string>): Promise<void> {
    const marks = new Marks();
    marks.add(database, false);
    const span = marks.begin();
    await span.ready;
    spans.push(span);
    await use(database.url);
    spans.length = 0;
    const { error } = await span.leave();
    if (error) throw error;
  }

  const fixtures = {
    databaseUrl: [databaseUrl, { scope: 'worker', auto: true, timeout: DATABASE_TIME_LIMIT }],
    databaseMark: [eachTest, { auto: true, box: true, timeout: DATABASE_TIME_LIMIT }],
    ...outermost,
  };
  return fixtures as Fixtures;
}
