import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { beforeAll, describe, expect, test } from 'vitest';
import { lineOf, makeProject } from '../../faults/project.js';
import { chromiumLaunchOptions } from '../../servers/index.js';
import { expectTitledOutcomes } from './outcomes.js';

describe('Playwright with a browser and an HTTP store', () => {
  let result;
  beforeAll(async () => {
    const config = { use: { launchOptions: chromiumLaunchOptions(), trace: { mode: 'on', screenshots: false } } };
    result = await makeProject('playwright', ['playwright/usage.js'], { config }).run();
  }, 200_000);

  test('records outlive pages in any order of fixtures, and request is alive for tests and suites', () => {
    expectTitledOutcomes(result, 10);
  });

  test('factory in beforeAll is refused, naming useSuiteFactory', () => {
    expect(result.tests['fails: is refused'].text).toMatch(/cannot be used in beforeAll.*\n.*useSuiteFactory/);
  });

  test("the trace has a create at the user's line, and the cleanup", () => {
    const output = join(result.talk, 'output');
    const folder = readdirSync(output).find((name) => name.endsWith('page-then-factory'));
    const files = unzipSync(readFileSync(join(output, folder, 'trace.zip')));
    const events = strFromU8(files['test.trace'])
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    const step = (title) => events.find((event) => (event.title ?? event.apiName) === title);
    const file = expect.stringMatching(/usage\.test\.js$/);
    expect(step('note.create()').stack[0]).toMatchObject({ file, line: lineOf('playwright/usage.js', '// a step') });
    expect(step('clean up records').stack[0]).toMatchObject({ file });
  });
});

test('projects and repeats get fake data of their own, and no browser starts without a page', async () => {
  const config = { projects: [{ name: 'a' }, { name: 'b' }], use: { launchOptions: { executablePath: 'no-browser' } } };
  const project = makeProject('playwright', ['playwright/projects.js'], { factories: 'memory', config });
  const { code, output, notes } = await project.run({ args: ['--repeat-each=2'] });
  expect(code, output).toBe(0);
  expect(new Set(notes.drawn).size).toBe(4);
}, 200_000);
