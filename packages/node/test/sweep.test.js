import { appendFileSync, cpSync, mkdirSync, readFileSync, renameSync, utimesSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { describe, test } from 'vitest';
import { runCommand } from '../../../e2e/support/index.js';
import { HANG, KILL, project } from './support.js';

const USE = 'const factory = openScope(factories); await factory.user.create(); await factory.$close();';
const warnings = (stderr) => stderr.match(/^fixturesmith: /gm)?.length ?? 0;
const hoursAgo = (hours) => new Date(Date.now() - hours * 3_600_000);

/** Renames a journal as if another process had written it. The parts are host, boot, namespace, pid and start. */
function disguise(file, parts) {
  const name = Object.assign(basename(file).split('-'), parts).join('-');
  renameSync(file, join(dirname(file), name));
  return join(dirname(file), name);
}

describe.concurrent('the journal', () => {
  test('holds keys, and no field value or credential', async ({ expect }) => {
    const app = project();
    await app.crash({}, "{ id: 'the-key' }");
    const text = readFileSync(app.journals()[0], 'utf8');
    expect(text).toContain('the-key');
    expect(text).not.toMatch(/a field value|hunter2/);
  });

  test('is gone after a clean run, and the process exits by itself', async ({ expect }) => {
    const app = project();
    expect(await app.script(USE)).toMatchObject({ code: 0, output: '' });
    expect([app.rows(), app.journals()]).toEqual([[], []]);
  });

  test('stays small while one scope outlives thousands', async ({ expect }) => {
    const app = project();
    await app.script(`
      await openScope(factories).user.create();
      const { defineFactory } = await import('fixturesmith');
      const note = defineFactory('note', { id: ({ seq }) => seq }).store({ id: 'memory', create: (a) => a, delete() {} });
      const set = { note };
      for (let round = 0; round < 5_100; round++) {
        const factory = openScope(set);
        await factory.note.create();
        await factory.$close();
      }
      ${KILL}`);
    expect(readFileSync(app.journals()[0], 'utf8').split('\n').length).toBeLessThan(300);
    expect(await app.sweep()).toMatchObject({ deleted: 2, remaining: 0 });
  });

  test('that cannot be written gets one warning, and the run still cleans up', async ({ expect }) => {
    const app = project();
    const { code, stderr } = await app.script(`${USE} { ${USE} }`, {
      FIXTURESMITH_DIR: join(app.dir, 'deletes', 'state'),
    });
    expect([code, warnings(stderr), app.rows(), app.deletes().length]).toEqual([0, 1, [], 4]);
    expect(stderr).toContain('Set FIXTURESMITH_DIR');
  });

  test('that runs out of room gets one warning, and the run still cleans up', async ({ expect }) => {
    const app = project();
    const body = app.source(
      'const factory = openScope(factories); await factory.user.createMany(10); await factory.$close();',
    );
    // A limit on the size of files fails a write half-way, as a full disk does.
    const args = ['-c', 'ulimit -f 2; exec "$@"', 'sh', process.execPath, '--input-type=module', '-e', body];
    const { code, stderr } = await runCommand('sh', args, app.dir, { env: { FIXTURESMITH_DIR: app.state } });
    expect([code, warnings(stderr), app.rows(), app.journals()]).toEqual([0, 1, [], []]);
    expect(stderr).toContain('EFBIG');
  });

  test('with a torn last line gets one warning, and the rest is swept', async ({ expect }) => {
    const app = project();
    await app.crash();
    appendFileSync(app.journals()[0], '{"add":3,"pla');
    const { stderr } = await app.script(USE);
    expect([warnings(stderr), app.rows(), app.journals()]).toEqual([1, [], []]);
    expect(stderr).toContain('torn line');
  });

  test.for([
    ['of a newer format', (text) => text.replace('"version":1', '"version":2'), 'newer fixturesmith'],
    ['that is damaged in the middle', (text) => text.replace('\n', '\n???\n'), 'is damaged'],
  ])('%s gets one warning, and is left alone', async ([, change, message], { expect }) => {
    const app = project();
    await app.crash();
    const [file] = app.journals();
    const text = change(readFileSync(file, 'utf8'));
    writeFileSync(file, text);
    const { code, stderr } = await app.script(`${USE} await sweep(factories);`);
    expect([code, warnings(stderr), app.rows().length, readFileSync(file, 'utf8')]).toEqual([0, 1, 2, text]);
    expect(stderr).toContain(message);
  });
});

describe.concurrent('a sweep', () => {
  test('comes before the first write of a later process, children first', async ({ expect }) => {
    const app = project();
    await app.crash({}, "{ id: 'fixed' }");
    const [team] = app.rows();
    const { code, output } = await app.script(USE.replace('create()', "create({ id: 'fixed' })"));
    expect([code, output, app.rows(), app.journals()]).toEqual([0, '', [], []]);
    expect(app.deletes().slice(0, 2)).toEqual(['user-fixed', team]);
  });

  test('has ended when the first scope has closed, even if that wrote nothing', async ({ expect }) => {
    const app = project();
    await app.crash();
    await app.script('await openScope(factories).$close(); process.exit();', { SLOW: '1' });
    expect(app.rows()).toEqual([]);
  });

  test('leaves the rows of a live run, and takes them once it is dead', async ({ expect }) => {
    const app = project();
    const live = app.script(`await openScope(factories).user.create(); ${HANG}`);
    await live.waitFor('ready');
    utimesSync(app.journals()[0], hoursAgo(5), hoursAgo(5));
    expect(await app.sweep()).toMatchObject({ deleted: 0, remaining: 0 });
    live.kill();
    await live;
    expect(await app.sweep()).toEqual({ deleted: 2, remaining: 0, spared: 0, problems: [], stderr: '' });
  });

  test('is not fooled by a pid that another process now has', async ({ expect }) => {
    const app = project();
    await app.crash();
    const file = disguise(app.journals()[0], { 3: process.pid });
    // Only Linux tells when a process started. Elsewhere the journal has to fall silent.
    if (process.platform !== 'linux') utimesSync(file, hoursAgo(2), hoursAgo(2));
    expect(await app.sweep()).toMatchObject({ deleted: 2 });
  });

  test.for([
    ['container', { 2: '00000000' }],
    ['machine', { 0: '00000000' }],
  ])('leaves another %s’s rows until its journal has been silent for an hour', async ([, parts], { expect }) => {
    const app = project();
    await app.crash();
    const file = disguise(app.journals()[0], parts);
    utimesSync(file, hoursAgo(0.9), hoursAgo(0.9));
    expect(await app.sweep()).toMatchObject({ deleted: 0 });
    utimesSync(file, hoursAgo(1.1), hoursAgo(1.1));
    expect(await app.sweep()).toMatchObject({ deleted: 2 });
  });

  test('deletes only from the same place', async ({ expect }) => {
    const app = project();
    await app.crash();
    cpSync(join(app.dir, 'rows'), join(app.dir, 'copy'), { recursive: true });
    expect(await app.sweep({ ROWS: 'copy' })).toMatchObject({ deleted: 0, remaining: 2 });
    expect(await app.sweep()).toMatchObject({ deleted: 2, remaining: 0 });
  });

  test.for([
    ['one prototype', 'base.store(store(1)), base.store(store(2))', 'deleted from 2\n'],
    ['one name', "base.store(store(1)), defineFactory('person', {}).store(store(2))", ''],
  ])('never confuses two stores with one id and %s', async ([, pair, expected], { expect }) => {
    const app = project();
    const define = `const { defineFactory } = await import('fixturesmith');
      const store = (n) => ({ id: 'api', create: () => ({ id: 1 }), delete: () => console.log('deleted from', n) });
      const base = defineFactory('person', {});
      const [a, b] = [${pair}];`;
    await app.script(`${define} await openScope({ b }).b.create(); ${KILL}`);
    expect((await app.script(`${define} await sweep({ a, b });`)).stdout).toBe(expected);
  });

  test('reaches a parent that only a trait refers to', async ({ expect }) => {
    const app = project();
    await app.crash();
    await app.script(`const { defineFactory, ref } = await import('fixturesmith');
      await sweep({ note: defineFactory('note', {}).trait('owned', { owner: ref(factories.user) }) });`);
    expect(app.rows()).toEqual([]);
  });

  test('spares a row that took over a key, and says so', async ({ expect }) => {
    const app = project();
    await app.crash({}, '{ id: 1 }');
    writeFileSync(join(app.dir, 'rows/user-1'), '{"id":1,"name":"Somebody else"}');
    const { stderr, ...result } = await app.sweep();
    expect([result.deleted, result.spared, app.rows(), app.journals()]).toEqual([1, 1, ['user-1'], []]);
    expect(stderr).toContain('user 1: its fields are not those that were written');
  });

  test('never deletes the row whose key made a create fail', async ({ expect }) => {
    const app = project();
    writeFileSync(join(app.dir, 'rows/user-1'), '{"id":1}');
    await app.script(`await openScope(factories).user.create({ id: 1 }).catch(() => {}); ${KILL}`);
    await app.sweep();
    expect(app.rows()).toEqual(['user-1']);
  });

  test('keeps what it could not delete for the next one, as cleanup does', async ({ expect }) => {
    const app = project();
    const { stderr } = await app.script(USE.replace('create()', "create({ id: 'a' })"), { LOCKED: 'a' });
    expect(stderr).toContain('the next run tries to delete what remains');
    const failed = await app.sweep({ LOCKED: 'a' });
    expect([failed.remaining, failed.problems]).toEqual([2, [expect.stringContaining('user a: it is locked')]]);
    expect(await app.sweep()).toMatchObject({ deleted: 2, remaining: 0 });
  });

  test('beside others deletes each row once, and none goes on before the rows are gone', async ({ expect }) => {
    const app = project();
    await app.crash();
    const body = "await sweep(factories); console.log(fs.readdirSync('rows').length)";
    const runs = await Promise.all([1, 2, 3].map(() => app.script(body, { SLOW: '1' })));
    expect([runs.map(({ output }) => output), app.deletes().length, app.journals()]).toEqual([
      ['0\n', '0\n', '0\n'],
      2,
      [],
    ]);
  });

  test('that is killed is finished by the next', async ({ expect }) => {
    const app = project();
    await app.crash();
    await app.script(
      `setInterval(() => { if (fs.readdirSync('rows').length < 2) ${KILL} }, 5); await sweep(factories);`,
      { SLOW: '1' },
    );
    expect(app.rows()).toHaveLength(1);
    await app.sweep();
    expect([app.rows(), app.journals()]).toEqual([[], []]);
  });
});

describe.concurrent('kept records', () => {
  test('stay through runs that keep, and go in the next that does not', async ({ expect }) => {
    const app = project();
    await app.script(USE, { FIXTURESMITH_KEEP: 'all' });
    await app.script(USE, { FIXTURESMITH_KEEP: 'failed' });
    await app.script(USE.replace('(factories)', "(factories, { keep: 'all' })"));
    expect(app.rows()).toHaveLength(4);
    await app.script(USE);
    expect([app.rows(), app.journals()]).toEqual([[], []]);
  });

  test('of $keep are never swept, even after a kill', async ({ expect }) => {
    const app = project();
    await app.script(`
      await openScope(factories).user.create();
      const factory = openScope(factories);
      await factory.user.create();
      factory.$keep();
      await factory.user.create();
      ${KILL}`);
    expect([(await app.sweep()).deleted, app.rows().length]).toEqual([2, 4]);
  });
});

test('a state directory of format 1 is read whole', async ({ expect }) => {
  const app = project();
  const data = join(import.meta.dirname, 'data/format-1');
  mkdirSync(app.state);
  cpSync(join(data, 'state'), app.state, { recursive: true });
  cpSync(join(data, 'rows'), join(app.dir, 'rows'), { recursive: true });
  utimesSync(app.journals()[0], hoursAgo(2), hoursAgo(2));

  expect(await app.sweep({ FIXTURESMITH_KEEP: 'all' })).toMatchObject({ deleted: 2, remaining: 2, problems: [] });
  expect(await app.sweep()).toMatchObject({ deleted: 2, remaining: 0, problems: [] });
  expect(app.rows()).toEqual(['team-t1005', 'user-for-good']);
  expect((await app.script('console.log(openScope(factories).user.build().name)')).output).toBe('u1032\n');
});
