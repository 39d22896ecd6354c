// Types and this comment move every line, so a report is right only through the source map.

import { existsSync, writeFileSync } from 'node:fs';
import {
  afterEach,
  beforeAll,
  beforeEach,
  describe,
  expect,
  failing,
  retried,
  suiteFactory,
  test,
  timesOut,
} from './kit.js';
import { never, note } from './notes.js';

interface Creator {
  create(overrides?: object): Promise<object>;
  attrs(overrides?: object): object;
  with(trait: string): Creator;
}
type Given = { factory: { user: Creator; team: Creator } };

test('passes', async ({ factory }: Given) => {
  await factory.user.create();
});

for (const title of ['asserts', 'asserts alike']) {
  test(title, async ({ factory }: Given) => {
    await factory.user.with('admin').create(); // asserts
    expect(1).toBe(2);
  });
}

describe('slow', () => {
  beforeEach(async ({ factory }: Given) => {
    await factory.team.create(); // times out
  });
  timesOut('times out', never);
});

describe('hooked', () => {
  afterEach(() => {
    throw new Error('boom');
  });
  test('hook throws', async ({ factory }: Given) => {
    await factory.team.create(); // hook throws
  });
});

describe('shared', () => {
  const suite: Given['factory'] = suiteFactory();
  void suite.team.create().catch((error: Error) => note('too early', error.message));
  note('built early', suite.team.attrs({ label: 'early' }));
  beforeAll(async () => {
    await suite.team.create(); // suite
  });
  test('uses no factory', () => {
    throw new Error('boom');
  });
});

test('cleanup fails', async ({ factory }: Given) => {
  // A report that is too long for Playwright to print as an attachment.
  for (let n = 0; n < 8; n++) await factory.team.create();
  await factory.team.create({ label: 'stuck' });
});

failing('fails as expected', async ({ factory }: Given) => {
  await factory.team.create({ label: 'stuck' });
  throw new Error('boom');
});

retried('flaky', () => {
  test('passes on its retry', async ({ factory }: Given) => {
    const mark = `${process.env.SUITE_TALK}/tried`;
    await factory.team.create({ label: existsSync(mark) ? '' : 'stuck' });
    writeFileSync(mark, '');
  });
});
