// `npm run versions [-- word ...]` runs the rows of install/matrix.js, or those whose title has one of the words.
import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { OLDEST, PROJECTS, SERVER_TESTS, SERVERS } from '../install/matrix.js';
import { must, openWorkshop } from '../install/package.js';
import { emptyProject, install, Project, specsOf, versionIn } from '../install/project.js';
import { checkRefusals } from '../install/refusals.js';
import { binPath, rootDir, runCommand } from '../support/index.js';
import { withSession } from '../support/session.js';

const workshop = openWorkshop();
process.on('exit', workshop.close);

const shared = new Map();
const once = (key, make) => shared.get(key) ?? shared.set(key, make()).get(key);
const tarball = () => once('tarball', workshop.tarball);

/** A version of Node or of TypeScript, from its npm package. */
const tool = (name, range) =>
  once(`${name}@${range}`, async () => {
    const dir = emptyProject(workshop.dir);
    await install(dir, [`${name}@${range}`]);
    const [version, path] = [versionIn(dir, name), binPath(dir, name, name === 'node' ? name : 'tsc')];
    const actual = name === 'node' ? String(execFileSync(path, ['--version'])).trim() : `v${version}`;
    if (actual !== `v${version}`) throw new Error(`The npm package node@${version} runs ${actual}.`);
    return { path, label: `${name} ${version}` };
  });

async function checkProject(plan) {
  const { runner, libraries, typescript = 'latest', nodes = [OLDEST.node, '22'] } = plan;
  const project = new Project(workshop.dir, plan);
  await project.install([await tarball(), ...project.packages]);
  await project.writeSuite();
  const [compiler, newest] = [await tool('typescript', typescript), await tool('typescript', 'latest')];
  await project.compile(compiler.path);
  await project.compile(newest.path, 'bundler');
  const [first, last] = [await tool('node', nodes[0]), await tool('node', nodes.at(-1))];
  await project.run({ node: first.path });
  await project.run({ node: last.path, fails: true });
  const installed = Object.keys({ ...runner, ...libraries }).map((name) => `${name} ${versionIn(project.dir, name)}`);
  rmSync(project.dir, { recursive: true });
  return [...installed, ...new Set([first, last, compiler, newest].map(({ label }) => label))];
}

async function checkServers(versions) {
  const args = [binPath(rootDir, 'vitest'), 'run', '--maxWorkers=1', ...SERVER_TESTS];
  // A server of the user's own would come before a version.
  const env = { ...versions, MYSQL_URL: '' };
  const { output } = await must(runCommand(process.execPath, args, rootDir, { env, timeout: 1_800_000 }));
  const passed = /Tests +(\d+ passed)/.exec(output)?.[1];
  if (!passed) throw new Error(`No test ran:\n${output}`);
  return [passed];
}

function titleOf({ runner, libraries, sql, manager = 'npm', isFactoryGirl }) {
  const words = [...specsOf({ ...runner, ...libraries }), isFactoryGirl ? 'factory-girl' : (sql ?? 'postgres')];
  return [...words, manager].join(' ');
}

function serversIn(versions) {
  const words = Object.entries(versions).map(([name, version]) => name.replace('_VERSION', `@${version}`));
  return `servers ${words.join(' ').toLowerCase()}`;
}

// The longest come first, so that the two lanes end together.
const all = [
  ...SERVERS.map((versions) => ({ title: serversIn(versions), check: () => checkServers(versions) })),
  ...PROJECTS.map((plan) => ({ title: titleOf(plan), check: () => checkProject(plan) })),
  { title: 'too-old', check: async () => checkRefusals(workshop.dir, await tarball()) },
];
const words = process.argv.slice(2);
const rows = all.filter(({ title }) => words.length === 0 || words.some((word) => title.includes(word)));
if (rows.length === 0) throw new Error(`Name a part of one of these:\n${all.map(({ title }) => title).join('\n')}`);

const queue = rows.values();
let failed = 0;
async function lane() {
  for (const { title, check } of queue) {
    const start = performance.now();
    const head = (result) => `${result} in ${Math.round((performance.now() - start) / 1000)} s: ${title}`;
    try {
      const facts = await check();
      console.log(`${head('passed')}\n  ${facts.join(', ')}`);
    } catch (error) {
      failed += 1;
      console.log(`${head('FAILED')}\n${error.message}\n`);
    }
  }
}
await withSession(() => Promise.all([lane(), lane()]), { mysql: true });
console.log(`\n${rows.length - failed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
