import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, test } from 'vitest';
import { openWorkshop } from '../install/package.js';
import { Project, versionIn } from '../install/project.js';
import { binPath, e2eDir, run } from '../support/index.js';

const workshop = openWorkshop();
const sources = {};
const tsc = binPath(e2eDir, 'typescript', 'tsc');
const readIn = ({ dir }, path) => readFileSync(join(dir, path), 'utf8');

beforeAll(async () => {
  sources['a tarball'] = await workshop.tarball();
  sources['a git URL'] = await workshop.gitUrl();
}, 180_000);
afterAll(workshop.close);

describe.concurrent('the package', { timeout: 600_000 }, () => {
  test.for([
    ['a git URL', 'vitest', 'module'],
    ['a tarball', 'jest', 'commonjs'],
  ])('installs from %s, and a suite for %s runs with types', async ([source, runner, type], { expect }) => {
    const project = new Project(workshop.dir, {
      runner: { [runner]: versionIn(e2eDir, runner) },
      libraries: { mongoose: versionIn(e2eDir, 'mongoose') },
      type,
    });
    await project.install([sources[source], ...project.packages]);
    const peers = Object.keys(JSON.parse(readIn(project, 'node_modules/fixturesmith/package.json')).peerDependencies);
    // Mongoose brings its driver.
    expect(peers.filter((name) => existsSync(join(project.dir, 'node_modules', name))).sort()).toEqual(
      [runner, 'mongodb', 'mongoose'].sort(),
    );
    const licences = (name) => readIn(project, `node_modules/fixturesmith/dist/licences/${name}`);
    expect(licences('faker.txt')).toContain('Permission is hereby granted');
    expect(licences('bundled.txt')).toContain('@eslint-community/regexpp');

    await project.writeSuite();
    await project.compile(tsc);
    expect(await project.run()).toMatchObject({ code: 0, created: 4, left: [] });
  });

  test('joins a project on Prisma 6.19, Playwright 1.56 and Mongoose 7, and changes none of it', async ({ expect }) => {
    const project = new Project(workshop.dir, {
      runner: { '@playwright/test': '1.56' },
      libraries: { prisma: '6.19', mongoose: '7' },
    });
    const versions = () =>
      Object.entries(JSON.parse(readIn(project, 'package-lock.json')).packages)
        .filter(([path]) => !/^$|\/(fixturesmith|@faker-js\/faker)$/.test(path))
        .map(([path, { version }]) => `${path} ${version}`);
    await project.install(project.packages);
    const before = versions();

    const printed = await project.install([sources['a tarball']]);
    expect(versions()).toEqual(before);
    // npm names each package that has an install script, as Prisma does.
    expect(printed).not.toContain('fixturesmith');

    await project.writeSuite();
    await project.compile(tsc);
    const cleaned = { created: 2, names: ['before'] };
    expect(await project.run()).toMatchObject({ created: 4, left: [], prisma_teams: cleaned, prisma_users: cleaned });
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
