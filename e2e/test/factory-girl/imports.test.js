import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { transformSync } from '@babel/core';
import ts from 'typescript';
import { expect, onTestFinished, test } from 'vitest';
import { e2eDir, run, scratchDir, writeFiles } from '../../support/index.js';

const FROM = "'fixturesmith/factory-girl'";

const imports = `
  import main, { factory, MongooseAdapter } from ${FROM};
  import * as all from ${FROM};
  export const found = [main, factory, main.factory, main.default, all.factory, all.default];
  export const adapters = [MongooseAdapter, main.MongooseAdapter, all.MongooseAdapter];`;

test('every way to import factory-girl gives the one factory, in both builds at once', async () => {
  const babel = { presets: [['@babel/preset-env', { targets: { node: 'current' } }]], cwd: e2eDir };
  const typescript = (esModuleInterop) =>
    ts.transpileModule(imports, { compilerOptions: { module: 'commonjs', esModuleInterop } }).outputText;
  const dir = scratchDir({
    'native.mjs': imports,
    'babel.cjs': transformSync(imports, babel).code,
    'interop.cjs': typescript(true),
    'no-interop.cjs': typescript(false),
    'required.cjs': `const all = require(${FROM}); exports.found = [all.factory, all.default]; exports.adapters = [all.MongooseAdapter];`,
    'main.mjs': `
      const modules = [];
      for (const name of process.argv.slice(2)) modules.push(await import('./' + name));
      const factories = modules.flatMap((module) => module.found);
      const adapters = modules.flatMap((module) => module.adapters);
      const [factory] = factories;
      factory.setAdapter(new factory.ObjectAdapter());
      factory.define('user', Object, { n: factory.seq('n'), fake: factory.chance('pad', 7, 3) });
      console.log(JSON.stringify({
        factories: new Set(factories).size,
        adapters: [...new Set(adapters)].map(({ name }) => name),
        user: await factories.at(-1).create('user'),
        another: new factory.FactoryGirl().constructor.name,
      }));`,
  });
  const files = ['native.mjs', 'babel.cjs', 'interop.cjs', 'no-interop.cjs', 'required.cjs'];
  for (const order of [files, files.toReversed()]) {
    const { stdout, stderr } = await run('node', dir, { args: ['main.mjs', ...order] });
    expect(stderr).toBe('');
    expect(JSON.parse(stdout)).toEqual({
      factories: 1,
      adapters: ['MongooseAdapter', 'MongooseAdapter'],
      user: { n: 1, fake: '007' },
      another: 'FactoryGirl',
    });
  }
});

test('it loads with no peer installed, and asks for chance only when a value is drawn', async () => {
  // Outside the repository, where no other package can be found.
  const dir = mkdtempSync(join(tmpdir(), 'factory-girl-'));
  onTestFinished(() => rmSync(dir, { recursive: true }));
  cpSync(join(e2eDir, 'node_modules/fixturesmith'), join(dir, 'node_modules/fixturesmith'), {
    recursive: true,
    dereference: true,
  });
  writeFiles(dir, {
    'main.cjs': `
      const { factory } = require(${FROM});
      factory.define('user', Object, { name: factory.chance('name') });
      factory.attrs('user', { name: 'Ada' }).then(console.log).then(() => factory.attrs('user')).catch((error) => console.log(error.message));`,
  });
  const { output } = await run('node', dir, { args: ['main.cjs'] });
  expect(output).toMatch(/^{ name: 'Ada' }\nfactory.chance needs .*\nInstall it: npm install --save-dev chance\n$/);
});
