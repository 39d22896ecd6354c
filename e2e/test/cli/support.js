import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { run, scratchDir } from '../../support/index.js';
import { e2eDir } from '../../support/paths.js';
import { binPath } from '../../support/run.js';

export const SECRET = 'a-field-value';

/** A post needs a user, which needs a team. As CommonJS, which all three runners load as it is. */
const FACTORIES = `
const { defineFactory, ref, refMany } = require('fixturesmith');
const pause = () => new Promise((resolve) => setTimeout(resolve, 2));
const store = { id: 'memory', create: (attrs) => pause().then(() => attrs), delete: pause };
const define = (name, fields) =>
  defineFactory(name, { id: ({ nth }) => 'key-' + nth, secret: '${SECRET}', ...fields }).store(store);
const team = define('team');
const user = define('user', { team: ref(team) }).trait('admin', { isAdmin: true });
const post = define('post', { author: ref(user) });
const league = define('league', { teams: refMany(team, 3) });
const profile = define('profile').afterCreate((_, { use }) => use(user).create());
exports.factories = { team, user, post, league, profile };`;

/** A folder with those factories and one state directory, for scripts, runners and the installed command. */
export function project(files = {}) {
  const dir = scratchDir({ 'factories.cjs': FACTORIES, ...files });
  const state = join(dir, 'state');
  const start = (tool, args, env) => run(tool, dir, { args, env: { FIXTURESMITH_DIR: state, ...env } });
  const cli = (...args) => start('node', [binPath(e2eDir, 'fixturesmith'), ...args]);
  const script = (body, env) => {
    const imports = "import { openScope } from 'fixturesmith'; import { factories } from './factories.cjs';";
    return start('node', ['--input-type=module', '-e', `${imports}\n${body}`], env);
  };
  return {
    dir,
    state,
    cli,
    script,
    start,
    async json(command) {
      const { code, stdout, output } = await cli(command, '--json');
      expect(code, output).toBe(0);
      return JSON.parse(stdout);
    },
    /** One profiled run. `scopes` maps a scope's name to the code that uses its `factory`. */
    async record(scopes) {
      const blocks = Object.entries(scopes).map(
        ([name, code]) =>
          `{ const factory = openScope(factories, { name: ${JSON.stringify(name)} }); ${code}; await factory.$close(); }`,
      );
      const { code, output } = await script(blocks.join('\n'), { FIXTURESMITH_PROFILE: '1' });
      expect(code, output).toBe(0);
      return output;
    },
    files: (folder) =>
      readdirSync(join(state, folder), { recursive: true })
        .filter((name) => name.endsWith('.jsonl'))
        .map((name) => join(state, folder, name)),
  };
}

export const read = (file) => readFileSync(file, 'utf8');

/** The counts of a summary's factories, by name. */
export const countsOf = ({ factories }) =>
  Object.fromEntries(factories.map(({ factory, ms: _, ...counts }) => [factory, counts]));
