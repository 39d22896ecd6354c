import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { freshMongoUri } from '../servers/index.js';
import { audit } from '../support/audit.js';
import { rootDir, run, scratchDir } from '../support/index.js';

const { exports } = JSON.parse(readFileSync(join(rootDir, 'package.json'), 'utf8'));
const entries = Object.keys(exports)
  .filter((path) => exports[path].import)
  .map((path) => `fixturesmith${path.slice(1)}`);

const mixed = `
  import { createRequire } from 'node:module';
  import mongoose from 'mongoose';

  const require = createRequire(import.meta.url);
  const esm = { ...(await import('fixturesmith')), ...(await import('fixturesmith/mongoose')) };
  const cjs = { ...require('fixturesmith'), ...require('fixturesmith/mongoose') };

  await mongoose.connect(process.env.MONGODB_URI);
  const Team = mongoose.model('Team', new mongoose.Schema({ name: { type: String, required: true } }));
  const User = mongoose.model('User', new mongoose.Schema({ seq: Number, role: String, team: 'ObjectId' }));

  const scopes = [[esm, cjs], [cjs, esm]].map(([one, other]) => {
    const team = other.fromModel(Team).fields({ name: ({ faker }) => faker.company.name() });
    const user = one.fromModel(User).fields({ seq: ({ seq }) => seq, role: other.cycle(['a', 'b']), team: one.ref(team) });
    return other.openScope({ team, user });
  });
  const users = (await Promise.all(scopes.map((scope) => scope.user.createMany(2)))).flat();
  await scopes[0].$close();
  const afterFirstClose = await User.countDocuments();
  await scopes[1].$close();
  await mongoose.disconnect();

  console.log(JSON.stringify({
    twoBuilds: esm.openScope !== cjs.openScope,
    roles: users.map((user) => user.role),
    seqs: new Set(users.map((user) => user.seq)).size,
    afterFirstClose,
  }));`;

test('definitions of one build work in scopes of the other, in one process', async () => {
  const env = { MONGODB_URI: freshMongoUri() };
  const { stdout, stderr, ...counts } = await audit(env.MONGODB_URI, () =>
    run('node', scratchDir({ 'main.mjs': mixed }), { args: ['main.mjs'], env }),
  );
  expect(stderr).toBe('');
  expect(JSON.parse(stdout)).toEqual({ twoBuilds: true, roles: ['a', 'b', 'a', 'b'], seqs: 4, afterFirstClose: 2 });
  expect(counts).toMatchObject({ created: 8, deleted: 8, left: [] });
});

test('under jsdom, Jest gets the Node build, as CommonJS and as native ESM, and so does Vitest', async () => {
  const body = `
    test('has the Node build', async () => {
      const note = defineFactory('note', { text: ({ faker }) => faker.lorem.word() });
      const factory = openScope({ note });
      expect([typeof document, typeof factory.note.build().text]).toEqual(['object', 'string']);
      await factory.$close();
    });`;
  const dir = scratchDir({
    'jest.config.json': { testEnvironment: 'jsdom', transform: {}, testMatch: ['**/*.test.[cm]js'] },
    'vitest.config.js': "export default { test: { environment: 'jsdom', globals: true, include: ['*.mjs'] } };",
    'a.test.cjs': `const { defineFactory, openScope } = require('fixturesmith'); ${body}`,
    'b.test.mjs': `import { defineFactory, openScope } from 'fixturesmith'; ${body}`,
  });
  const jest = await run('jest', dir, { nodeArgs: ['--experimental-vm-modules'], args: ['--runInBand'] });
  expect(jest.output).toContain('2 passed, 2 total');
  const vitest = await run('vitest', dir);
  expect(vitest.code, vitest.output).toBe(0);
});

test('the declarations compile, as CommonJS and as ESM, under node16 resolution and without skipLibCheck', () => {
  const source = entries.map((name, index) => `export * as entry${index} from '${name}';`).join('\n');
  const dir = scratchDir({ 'a.cts': source, 'b.mts': source });
  const program = ts.createProgram([join(dir, 'a.cts'), join(dir, 'b.mts')], {
    strict: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.Node16,
    types: [],
  });
  const errors = program
    .getSourceFiles()
    .filter(({ fileName }) => /\/(node_modules\/fixturesmith\/dist\/.*|a\.cts|b\.mts)$/.test(fileName))
    .flatMap((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)])
    .map(({ file, messageText }) => `${file.fileName}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`);
  expect(errors).toEqual([]);
});
