import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, test } from 'vitest';
import { openWorkshop } from '../install/package.js';
import { createProject, RUNNER_PACKAGES, versionIn } from '../install/project.js';
import { binPath, e2eDir, run } from '../support/index.js';

const workshop = openWorkshop();
const sources = {};

beforeAll(async () => {
  sources['a tarball'] = await workshop.tarball();
  sources['a git URL'] = await workshop.gitUrl();
}, 180_000);
afterAll(workshop.close);

describe.concurrent('the package', { timeout: 600_000 }, () => {
  test.for([
    ['a git URL', 'vitest'],
    ['a tarball', 'playwright'],
    ['a tarball', 'jest'],
  ])("installs from %s, and the README's quick start for %s runs with types", async ([source, runner], { expect }) => {
    const project = await createProject(workshop.dir, {
      source: sources[source],
      runner,
      version: versionIn(e2eDir, RUNNER_PACKAGES[runner]),
      mongoose: versionIn(e2eDir, 'mongoose'),
    });
    const modules = join(project.dir, 'node_modules');
    const peers = Object.keys(JSON.parse(readFileSync(join(modules, 'fixturesmith/package.json'))).peerDependencies);
    expect(peers.filter((name) => existsSync(join(modules, name))).sort()).toEqual(
      [RUNNER_PACKAGES[runner], 'mongoose'].sort(),
    );
    const licences = (name) => readFileSync(join(modules, 'fixturesmith/dist/licences', name), 'utf8');
    expect(licences('faker.txt')).toContain('Permission is hereby granted');
    expect(licences('bundled.txt')).toContain('@eslint-community/regexpp');

    expect(await project.quickStart()).toBeUndefined();
    expect(await project.types(binPath(e2eDir, 'typescript', 'tsc'), 'node16')).toBeUndefined();
  });

  test.for([
    ['publint', 'publint', '--strict'],
    ['@arethetypeswrong/cli', 'attw', '--no-definitely-typed'],
  ])('passes %s', async ([name, command, flag], { expect }) => {
    const args = [binPath(e2eDir, name, command), sources['a tarball'], flag];
    const { code, output } = await run('node', workshop.dir, { args });
    expect(code, output).toBe(0);
  });
});
