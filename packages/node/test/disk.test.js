import { expect, test } from 'vitest';
import { project } from './support.js';

/** Fails each call of each file operation once, in a state directory of its own, and prints what went wrong. */
const EACH_FAILS_ONCE = `
const { defineFactory } = await import('fixturesmith');
const deleted = [];
const store = { id: 'memory', create: (attrs) => attrs, delete: ({ id }) => void deleted.push(id) };
const item = defineFactory('item', { id: ({ seq }) => seq }).store(store);
const list = (folder) => fs.readdirSync(process.env.FIXTURESMITH_DIR + '/' + folder);
const problems = [];
const failed = new Set();

// The journal of a process that has died, with one row.
const first = openScope({ item });
await first.item.create({ id: 0 });
const [name] = list('journal');
const dead = [name.replace(/-\\d+(-\\d+-\\w+.jsonl)/, '-4194303$1'), fs.readFileSync(process.env.FIXTURESMITH_DIR + '/journal/' + name)];
await first.$close();

async function trial(operation, nth) {
  const dir = (process.env.FIXTURESMITH_DIR = 'states/' + operation + nth);
  fs.mkdirSync(dir + '/journal', { recursive: true });
  fs.writeFileSync(dir + '/journal/' + dead[0], dead[1]);
  deleted.length = 0;
  const complain = (console.warn = (text) => problems.push(dir + ': ' + text));
  const original = fs[operation];
  let calls = 0;
  const failing = async (work) => {
    fs[operation] = (...args) => {
      if (++calls !== nth) return original(...args);
      failed.add(operation);
      if (operation === 'appendFileSync') original(args[0], args[1].slice(0, 9));
      throw Object.assign(new Error('held'), { code: 'EPERM' });
    };
    return Promise.resolve().then(work).finally(() => (fs[operation] = original));
  };

  const [a, b] = await failing(() => [openScope({ item }), openScope({ item })]);
  const rows = await failing(async () => [...(await a.item.createMany(40)), await b.item.create()]);
  if (rows.some(({ id }, at) => id !== rows[0].id + at) || list('seq')[0] !== 'v1-' + (rows[0].id + 96)) complain('no lease');
  if (!deleted.includes(0)) complain('not swept');
  await failing(() => a.$close());
  const lines = list('journal').flatMap((name) => fs.readFileSync(dir + '/journal/' + name, 'utf8').trim().split('\\n'));
  const changes = lines.map((line) => JSON.parse(line));
  const count = (kind, size) => changes.flatMap((change) => change[kind] ?? []).reduce((sum, one) => sum + size(one), 0);
  if (count('rows', () => 1) !== 41 || count('drop', ([from, to]) => to - from + 1) !== 40) complain('no journal');
  await failing(() => b.$close());
  if (list('journal').length > 0 || list('').length !== 2) complain('files are left');
  return calls >= nth;
}
for (const operation of Object.keys(fs).filter((name) => /^[a-z]+(File)?Sync$/.test(name))) {
  for (let nth = 1; await trial(operation, nth); nth++);
}
console.log(JSON.stringify({ problems, failed: [...failed] }));`;

test('no file operation that fails once costs the lease, the journal or the sweep', async () => {
  const { stdout, output } = await project().script(EACH_FAILS_ONCE);
  expect(stdout, output).not.toBe('');
  const operations = ['appendFile', 'close', 'mkdir', 'open', 'readdir', 'readFile', 'rename', 'rm', 'stat', 'unlink'];
  expect(JSON.parse(stdout)).toEqual({
    problems: [],
    failed: expect.arrayContaining(operations.map((name) => `${name}Sync`)),
  });
});

test("a process that loses its lease for a while takes none of its neighbours' numbers, and leases again", async () => {
  const { stdout, stderr } = await project().script(`
    const item = (await import('fixturesmith')).defineFactory('item', { seq: ({ seq }) => seq });
    const take = (count) => openScope({ item }).item.buildMany(count).map(({ seq }) => seq);
    const [start] = take(32);
    const { renameSync } = fs;
    // A neighbour leases the next thousand.
    renameSync('state/seq/v1-' + (start + 32), 'state/seq/v1-' + (start + 1032));
    fs.renameSync = () => { throw Object.assign(new Error('held'), { code: 'EPERM' }); };
    const theirs = take(64 + 128).filter((seq) => seq >= start && seq < start + 1032);
    fs.renameSync = renameSync;
    console.log(JSON.stringify([theirs, take(1)[0] - start]));`);
  expect(JSON.parse(stdout)).toEqual([[], 1032]);
  expect(stderr.match(/cannot use the directory .*EPERM/g)).toHaveLength(1);
});
