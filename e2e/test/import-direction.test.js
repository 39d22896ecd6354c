import { readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { wrongImports } from '../support/import-rules.js';
import { e2eDir, rootDir, run, scratchDir } from '../support/index.js';

const check = (name, source) => wrongImports(scratchDir({ [`${name}/src/deep/file.ts`]: source }));

test.for([
  ['core', "import { a } from 'node:fs'", 'has to run in a browser'],
  ['core', "const a = require('path')", 'has to run in a browser'],
  ['core', "import type { A } from '@fixturesmith/node'", 'may import no other package'],
  ['core', "type A = import('mongoose').Model", 'only mongoose may know it'],
  ['vitest', "export * from '@fixturesmith/mongoose'", 'may import @fixturesmith/node, @fixturesmith/core'],
  ['mongoose', "await import('@fixturesmith/sql')", 'may import @fixturesmith/values, @fixturesmith/core'],
  ['sql', "import 'drizzle-orm/pg-core'", 'only drizzle may know it'],
  ['jest', "import '../../../core/src/index.ts'", 'outside the package'],
  ['factory-girl', "import '../../../mongoose/src/index.ts'", 'outside the package'],
  ['redis', '', 'has no rule'],
])('%s is refused: %s', ([name, source, reason]) => {
  expect(check(name, source)).toEqual([expect.stringContaining(reason)]);
});

test.for([
  ['core', "import '../other.ts'; // import 'node:fs'"],
  ['prisma', "import '@fixturesmith/sql'; import '@prisma/client'; import 'node:fs'"],
  ['factory-girl', "import '@fixturesmith/node'; import '../../../mongoose/src/store/index.ts'"],
])('%s is allowed: %s', ([name, source]) => {
  expect(check(name, source)).toEqual([]);
});

test('a layer may not import a later one', () => {
  const files = {
    'core/src/ledger/a.ts': "import type { B } from '../scope/b.ts'",
    'core/src/new/c.ts': "import '../base/d.ts'",
  };
  expect(wrongImports(scratchDir(files))).toEqual([
    expect.stringContaining('scope/ is a later layer than ledger/'),
    expect.stringContaining('new/ has no place among the layers'),
  ]);
});

test.for([
  ['files', { 'a.ts': "import './b.ts'", 'b.ts': "import type { A } from './a.ts'" }, ['a.ts', 'b.ts', 'a.ts']],
  ['folders', { 'x/a/1.ts': "import '../b/1.ts'", 'x/b/2.ts': "import '../a/2.ts'" }, ['x/a', 'x/b', 'x/a']],
])('a circle of %s is refused', ([, files, circle]) => {
  const dir = scratchDir(Object.fromEntries(Object.entries(files).map(([name, text]) => [`jest/src/${name}`, text])));
  expect(wrongImports(dir)).toEqual([
    `These import each other: ${circle.map((name) => `jest/src/${name}`).join(' -> ')}.`,
  ]);
});

test('the command fails and names the file', async () => {
  const dir = scratchDir({ 'core/src/a.ts': "import 'node:fs'" });
  const { code, output } = await run('node', dir, { args: [join(e2eDir, 'scripts/check-imports.js'), dir] });
  expect({ code, output }).toEqual({
    code: 1,
    output: 'core/src/a.ts imports node:fs: core has to run in a browser.\n',
  });
});

test('architecture.md lists the folder of every internals.ts, and no other', () => {
  const packages = join(rootDir, 'packages');
  const folders = readdirSync(packages).flatMap((name) =>
    readdirSync(join(packages, name, 'src'), { recursive: true })
      .filter((file) => basename(file) === 'internals.ts')
      .map((file) => join(name, 'src', dirname(file))),
  );
  const [, section] = readFileSync(join(rootDir, 'docs/architecture.md'), 'utf8').split('## Private parts');
  expect(section.match(/(?<=`)[\w-]+\/src[\w/]*(?=`)/g).sort()).toEqual(folders.sort());
});
