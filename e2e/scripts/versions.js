// `npm run versions [-- runner ...]` prints the table of docs/reference/versions.md.
import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { planProjects } from '../install/matrix.js';
import { openWorkshop } from '../install/package.js';
import { createProject, installInto, RUNNER_PACKAGES, versionIn } from '../install/project.js';
import { binPath, rootDir } from '../support/index.js';
import { withSession } from '../support/session.js';

const NODES = ['20.19.0', '22'];
const COMPILERS = ['5.4', '5', 'latest'];

const { peerDependencies } = JSON.parse(readFileSync(join(rootDir, 'package.json'), 'utf8'));
const only = process.argv.slice(2);
const plans = planProjects(peerDependencies).filter(({ runner }) => only.length === 0 || only.includes(runner));
if (plans.length === 0) throw new Error(`Name runners among: ${Object.keys(RUNNER_PACKAGES).join(', ')}.`);

async function installTool(parent, name, range, command) {
  const dir = await installInto(parent, [`${name}@${range}`]);
  return { version: versionIn(dir, name), path: binPath(dir, name, command) };
}

async function check(parent, plan, nodes, compilers) {
  const project = await createProject(parent, plan);
  const name = RUNNER_PACKAGES[plan.runner];
  const version = versionIn(project.dir, name);
  const usable = nodes.filter((node) => !(name === 'vitest' && parseInt(version, 10) >= 5 && node.version < '22'));
  const failures = [];
  const note = (label, failure) => failure && failures.push(`${label}: ${failure}`);
  for (const { version, path } of usable) {
    note(`Node ${version}`, await project.quickStart(path));
    note(`Node ${version}`, await project.cleanupAfterFailure(path));
  }
  const [oldest5, newest5, latest] = compilers;
  const five = { ...(plan.typescript5.isOldest ? oldest5 : newest5), resolution: plan.typescript5.resolution };
  const compilations = [five, { ...latest, resolution: 'bundler' }, { ...latest, resolution: 'node16' }];
  for (const { version, path, resolution } of compilations) {
    note(`TypeScript ${version}`, await project.types(path, resolution));
  }
  const ranOn = usable.map((node) => node.version).join(', ');
  const cells = [
    `${name} ${version}`,
    versionIn(project.dir, 'mongoose'),
    plan.manager,
    ranOn,
    `${five.version}, ${five.resolution}`,
  ];
  rmSync(project.dir, { recursive: true });
  return { cells, failures };
}

const workshop = openWorkshop();
process.on('exit', workshop.close);

await withSession(async () => {
  const source = await workshop.tarball();
  const nodes = await Promise.all(NODES.map((range) => installTool(workshop.dir, 'node', range, 'node')));
  const compilers = await Promise.all(COMPILERS.map((range) => installTool(workshop.dir, 'typescript', range, 'tsc')));
  for (const { path, version } of nodes) {
    const actual = String(execFileSync(path, ['--version'])).trim();
    if (actual !== `v${version}`) throw new Error(`The npm package node@${version} runs ${actual}.`);
  }

  console.log(`Every row is also compiled by TypeScript ${compilers.at(-1).version}, with both resolutions.\n`);
  console.log('| Runner | Mongoose | Installed by | Node | TypeScript 5 | Result |\n|---|---|---|---|---|---|');
  let failed = 0;
  async function report(plan) {
    const { cells, failures } = await check(workshop.dir, { ...plan, source }, nodes, compilers).catch((error) => ({
      cells: [`${plan.runner} ${plan.version}`, plan.mongoose, plan.manager, '', ''],
      failures: [error.message],
    }));
    console.log(`| ${cells.join(' | ')} | ${failures.length > 0 ? 'FAILED' : 'passed'} |`);
    for (const failure of failures) console.error(`\n${failure}\n`);
    if (failures.length > 0) failed += 1;
  }
  const queue = plans.values();
  async function work() {
    for (const plan of queue) await report(plan);
  }
  await Promise.all([work(), work()]);
  console.log(`\n${plans.length - failed} passed, ${failed} failed`);
  process.exitCode = failed > 0 ? 1 : 0;
});
