import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { ENGINES, madeFrom } from '../../../packages/database/test/engines.js';
import { e2eDir, run, scratchDir } from '../../support/index.js';

const dir = scratchDir({
  'run.mjs': `import { privateDatabase } from 'fixturesmith/database';
    const database = privateDatabase(process.env.SOURCE);
    await database.open();
    console.log(database.url);
    if (!process.env.STAY) await database.close();`,
});

const nameIn = (output) => /\w+_copy_\w+/.exec(output)[0];
const status = (FIXTURESMITH_DIR, ...args) =>
  run('node', dir, {
    args: [join(e2eDir, 'node_modules/fixturesmith/dist/cli.mjs'), 'status', ...args],
    env: { FIXTURESMITH_DIR },
  });

test.for(Object.keys(ENGINES))(
  "%s: the next run drops a killed run's copy and spares a live one, with no disk in common",
  async (kind) => {
    const engine = ENGINES[kind];
    const SOURCE = await engine.source();
    const start = (env) => run('node', dir, { args: ['run.mjs'], env: { SOURCE, ...env } });
    const FIXTURESMITH_DIR = scratchDir();
    const runs = [start({ STAY: '1', FIXTURESMITH_DIR }), start({ STAY: '1', FIXTURESMITH_DIR })];
    onTestFinished(() => runs[1].kill());
    const [killed, live] = (await Promise.all(runs.map((each) => each.waitFor('_copy_')))).map(nameIn);
    runs[0].kill();
    await runs[0];
    expect(await madeFrom(engine, SOURCE)).toEqual([killed, live].sort());
    const { stdout } = await status(FIXTURESMITH_DIR);
    expect(stdout).toMatch(new RegExp(`/${killed} .* process ${runs[0].child.pid}: ended\n`));
    expect(stdout).toMatch(new RegExp(`/${live} .* process ${runs[1].child.pid}: running\n`));

    expect(await start()).toMatchObject({ code: 0, stderr: '' });
    expect(await madeFrom(engine, SOURCE)).toEqual([live]);

    runs[1].kill();
    await runs[1];
    const { copies } = JSON.parse((await status(FIXTURESMITH_DIR, '--json')).stdout);
    expect(copies.map(({ state }) => state)).toEqual(['dead', 'dead']);
    await start({ FIXTURESMITH_DIR });
    expect(await madeFrom(engine, SOURCE, { all: true })).toEqual([]);
    expect((await status(FIXTURESMITH_DIR)).stdout).not.toContain('Private databases');
  },
);
