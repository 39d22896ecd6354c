import { existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { run, scratchDir } from '../../../e2e/support/index.js';

/** Two factories over a folder of files, so that rows outlive the process that made them. A user needs its team. */
const FACTORIES = `
import fs from 'node:fs';
import { defineFactory, ref } from 'fixturesmith';
export * from 'fixturesmith';

const rows = process.env.ROWS ?? 'rows';
const read = (name) => JSON.parse(fs.readFileSync(rows + '/' + name, 'utf8'));
const store = (table) => ({
  id: 'files://user:hunter2@' + rows,
  create(attrs) {
    const record = { id: attrs.name, ...attrs };
    fs.writeFileSync(rows + '/' + table + '-' + record.id, JSON.stringify(record), { flag: 'wx' });
    return record;
  },
  async delete({ id }) {
    if (process.env.SLOW) await new Promise((resolve) => setTimeout(resolve, 300));
    if (process.env.LOCKED === id) throw new Error('it is locked');
    const users = fs.readdirSync(rows).filter((name) => name.startsWith('user-'));
    if (table === 'team' && users.some((name) => read(name).teamId === id)) throw new Error('a user points at it');
    fs.appendFileSync('deletes', table + '-' + id + '\\n');
    fs.unlinkSync(rows + '/' + table + '-' + id);
  },
  find: ({ id }) => (fs.existsSync(rows + '/' + table + '-' + id) ? [read(table + '-' + id)] : []),
});
const team = defineFactory('team', { name: ({ seq }) => 't' + seq }).store(store('team'));
const user = defineFactory('user', { name: ({ seq }) => 'u' + seq, secret: 'a field value', teamId: ref(team, 'id') }).store(store('user'));
export const factories = { user };
`;

export const KILL = "process.kill(process.pid, 'SIGKILL');";
export const HANG = "console.log('ready'); setInterval(() => {}, 1000);";

/** A folder in which scripts run on the built package, one process each, with one state directory. */
export function project() {
  const dir = scratchDir({ 'factories.mjs': FACTORIES, deletes: '' });
  const state = join(dir, 'state');
  mkdirSync(join(dir, 'rows'));
  const list = (folder) => (existsSync(folder) ? readdirSync(folder).sort() : []);
  const source = (body) =>
    `import fs from 'node:fs'; import { factories, openScope, sweep } from './factories.mjs';\n${body}`;
  const script = (body, env) =>
    run('node', dir, { args: ['--input-type=module', '-e', source(body)], env: { FIXTURESMITH_DIR: state, ...env } });
  return {
    dir,
    state,
    script,
    source,
    /** Leaves a user and its team behind. */
    crash: (env, overrides = '') => script(`await openScope(factories).user.create(${overrides}); ${KILL}`, env),
    async sweep(env) {
      const { stdout, stderr } = await script('console.log(JSON.stringify(await sweep(factories)))', env);
      return { ...JSON.parse(stdout), stderr };
    },
    rows: () => list(join(dir, 'rows')),
    deletes: () => readFileSync(join(dir, 'deletes'), 'utf8').split('\n').filter(Boolean),
    journals: () => list(join(state, 'journal')).map((name) => join(state, 'journal', name)),
  };
}
