import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, test } from 'vitest';
import { project, read } from './support.js';

const KILL = "process.kill(process.pid, 'SIGKILL');";
const CRASH = `await openScope(factories).user.createMany(2); ${KILL}`;
const SWEEP = "console.log(JSON.stringify(await (await import('fixturesmith')).sweep(factories)));";

describe.concurrent('forget', () => {
  test("drops dead runs' entries, so that nothing is swept, and spares a live run's", async ({ expect }) => {
    const app = project();
    expect((await app.cli('forget')).stdout).toBe(`There is nothing to forget in ${app.state}.\n`);
    const live = app.script(
      "await openScope(factories).team.create(); console.log('ready'); setInterval(() => {}, 99)",
    );
    try {
      await live.waitFor('ready');
      await app.script(CRASH);
      expect((await app.cli('forget')).stdout).toMatch(
        /^Forgot 4 records in 1 journal. No row was deleted.\nLeft .*: its process is running.\n$/,
      );
      expect(await app.json('status')).toMatchObject({ records: 1, journals: [{ state: 'live' }] });
      expect(JSON.parse((await app.script(SWEEP)).stdout)).toMatchObject({ deleted: 0, remaining: 0 });
    } finally {
      live.kill();
      await live;
    }
  });

  test('with --database leaves the entries of other databases to the sweep', async ({ expect }) => {
    const app = project();
    await app.script(`const gone = factories.team.store({ id: 'gone', create: (attrs) => attrs, delete() {} });
      await openScope({ gone }).gone.createMany(3); ${CRASH}`);
    const [{ groups }] = (await app.json('status')).journals;
    const { database } = groups.find(({ keys }) => keys.length === 3);
    expect((await app.cli('forget', '--database', '00000000')).stdout).toContain('nothing to forget');
    expect((await app.cli('forget', '--database', database.slice(0, 8))).stdout).toContain('Forgot 3 records');
    expect(JSON.parse((await app.script(SWEEP)).stdout)).toMatchObject({ deleted: 4, remaining: 0 });
    expect(app.files('journal')).toEqual([]);
  });

  test('removes a damaged journal, and leaves those that it cannot read', async ({ expect }) => {
    const app = project();
    await app.script(CRASH);
    const [file] = app.files('journal');
    const beside = (name) => join(dirname(file), `${name}.jsonl`);
    writeFileSync(beside('newer'), read(file).replace('"version":1', '"version":2'));
    writeFileSync(file, read(file).replace('\n', '\n\0\n'));
    mkdirSync(beside('unreadable'));
    // A name that is no owner's counts as dead after an hour of silence.
    await app.script(`for (const file of ${JSON.stringify([beside('newer'), beside('unreadable')])})
      (await import('node:fs')).utimesSync(file, 0, 0);`);
    expect((await app.cli('forget', '--database', '00000000')).stdout).toContain('it is damaged');
    const { journals, left } = await app.json('forget');
    expect([journals, left.map(({ reason }) => reason).sort()]).toEqual([1, ['newer', 'unreadable']]);
    expect(app.files('journal').sort()).toEqual([beside('newer'), beside('unreadable')]);
  });
});

test('no text of a journal, nor its name, can steer the terminal', async ({ expect }) => {
  const app = project();
  await app.script(CRASH);
  const [file] = app.files('journal');
  const wipe = '\u001b[2J\u009b2J\u202e';
  const escaped = JSON.stringify(wipe).slice(1, -1);
  writeFileSync(file, read(file).replaceAll('"factory":"', `$&${escaped}`).replaceAll('key-', escaped));
  const odd = join(dirname(file), `${wipe}.jsonl`);
  writeFileSync(odd, read(file).replace('"version":1', '"version":2'));

  const sweep = await app.script(`(await import('node:fs')).utimesSync(${JSON.stringify(odd)}, 0, 0);
    const { defineFactory, sweep } = await import('fixturesmith');
    const store = { id: 'memory', create() {}, delete({ id }) { throw new Error(id); } };
    await sweep({ team: defineFactory('team', {}).store(store) });`);
  const commands = [['status'], ['status', '--json'], ['forget', '--database', '00000000'], ['forget', '--json']];
  for (const { output } of [sweep, ...(await Promise.all(commands.map((args) => app.cli(...args))))]) {
    // The test's own reading of the output would take out a whole escape sequence, so each must be there, spelt out.
    expect(output).toContain('\\u001b[2J\\u009b2J\\u202e');
    expect(output.replaceAll('\\u001b[2J\\u009b2J\\u202e', '')).not.toMatch(/[^\n -~]|\\u009b|\\u202e/);
  }
  expect(sweep.output).toMatch(/could not be swept:\n {2}\\u001b.*(team|user) \\u001b.*: .*\\u001b/);
});
