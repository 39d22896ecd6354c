import { cpSync, existsSync, readdirSync } from 'node:fs';
import { basename, join, sep } from 'node:path';
import { freshMongoUri, freshPostgresUrl } from '../../servers/index.js';
import { e2eDir, run, writeFiles } from '../../support/index.js';

const support = join(e2eDir, 'docs/support');

/** The tool that runs an example, going by its name. Other examples are only compiled. */
export function toolFor(name) {
  const kind = /\.(jest\.test|mocha\.test|test|spec|script)\.[cm]?[jt]s$/.exec(name)?.[1];
  return { 'jest.test': 'jest', 'mocha.test': 'mocha', test: 'vitest', spec: 'playwright', script: 'node' }[kind];
}

/** Copies in the page's support files, from support/guides/cleanup/ or else support/cleanup/, then its examples. */
export function writeExamples(dir, page, examples) {
  const names = [page.replace(/^docs\/|\.md$/g, ''), basename(page, '.md')];
  const files = names.map((name) => join(support, name)).find((path) => existsSync(path));
  // These pages all test one application.
  if (/^(README|docs\/guides\/(vitest|playwright|jest|mocha|mongoose))\.md$/.test(page))
    cpSync(join(support, 'runners'), dir, { recursive: true });
  if (files) cpSync(files, dir, { recursive: true });
  return writeFiles(dir, examples);
}

/** Picks, among a folder's files, those that a tool runs and the one that configures it. */
export const sortByTool = (files) => ({
  filesFor: (tool) => files.filter((name) => toolFor(name) === tool),
  configFor: (tool) => files.find((name) => name.startsWith(`${tool}.config.`)),
});

/** Gives a page a folder and databases of its own. A `prepare.js` among its support files is run first. */
export async function prepareFolder(parent, page, { examples, jestNodeOptions }) {
  const dir = join(parent, page.replaceAll('/', '-'), sep);
  writeFiles(dir, { 'package.json': { name: 'example', type: 'module' } });
  writeExamples(dir, page, examples);
  const files = readdirSync(dir, { recursive: true }).sort();
  const env = { MONGODB_URI: freshMongoUri(), POSTGRES_URL: await freshPostgresUrl() };
  const prepared = files.includes('prepare.js') ? await run('node', dir, { args: ['prepare.js'], env }) : { code: 0 };
  return {
    dir,
    env,
    jestNodeOptions,
    failure: prepared.code === 0 ? undefined : `prepare.js failed:\n${prepared.output}`,
    compiled: Object.keys(examples).filter((name) => /\.[cm]?[jt]sx?$/.test(name)),
    ...sortByTool(files),
  };
}
