/** The built package, in a project that has only the libraries that a test names. */
import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { expect, onTestFinished, test } from 'vitest';
import { e2eDir, run, writeFiles } from '../../../e2e/support/index.js';

function project(libraries, files) {
  const dir = mkdtempSync(join(tmpdir(), 'fixturesmith-'));
  onTestFinished(() => rmSync(dir, { recursive: true }));
  cpSync(join(e2eDir, 'node_modules/fixturesmith'), join(dir, 'node_modules/fixturesmith'), {
    recursive: true,
    dereference: true,
  });
  for (const name of ['@faker-js/faker', ...libraries]) {
    const from = name.startsWith('@faker') ? dirname(e2eDir) : e2eDir;
    mkdirSync(dirname(join(dir, 'node_modules', name)), { recursive: true });
    symlinkSync(realpathSync(join(from, 'node_modules', name)), join(dir, 'node_modules', name), 'junction');
  }
  return writeFiles(dir, files);
}

/** The errors in the project's file and in our declarations, and how many types the former took. */
function check(libraries, name, source) {
  const file = join(project(libraries, { [name]: source }), name);
  const options = { strict: true, target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.Node16, types: [] };
  const program = ts.createProgram([file], options);
  const errorsIn = (one) =>
    program.getSemanticDiagnostics(one).map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText));
  const own = errorsIn(program.getSourceFile(file));
  const instantiations = program.getInstantiationCount();
  const ours = program.getSourceFiles().filter(({ fileName }) => /fixturesmith\/dist\/sql\./.test(fileName));
  expect(ours).toHaveLength(1);
  return { errors: [...own, ...ours.flatMap(errorsIn)], instantiations };
}

test('the declarations need neither Knex nor Kysely', () => {
  const source = `
    import { fromTable, fromTables } from 'fixturesmith/sql';
    declare const pool: { query(text: string): Promise<unknown> };
    export const name: string = fromTable<{ name: string }>(pool, 'users').build().name;
    // @ts-expect-error
    export const other: string = fromTables(pool, ['users']).users.build().name;`;
  expect(check([], 'a.cts', source).errors).toEqual([]);
});

test('with Kysely alone, a set of 100 tables is typed, and cheap for the compiler', () => {
  const names = Array.from({ length: 100 }, (_, at) => `table${at}`);
  const columns = (name) =>
    Array.from({ length: 20 }, (_, at) => `${name}_${at}: ${['string', 'Generated<Date>', 'number | null'][at % 3]}`);
  const source = `
    import type { Scope } from 'fixturesmith';
    import { fromTables } from 'fixturesmith/sql';
    import type { Generated, Kysely } from 'kysely';
    interface DB { ${names.map((name) => `${name}: { ${columns(name)} }`)} }
    declare const db: Kysely<DB>;
    const set = fromTables(db, ${JSON.stringify(names)});
    declare const factory: Scope<typeof set>;
    export const day: Promise<Date> = factory.table7.create({ table7_0: 'a' }).then((row) => row.table7_1);
    // @ts-expect-error
    factory.table8.create({ table7_0: 'a' });`;
  const { errors, instantiations } = check(['kysely'], 'a.mts', source);
  expect(errors).toEqual([]);
  expect(instantiations).toBeLessThan(100_000);
});

test('a library that is too old is refused with both versions', async () => {
  const dir = project([], {
    'node_modules/knex/package.json': { version: '0.95.15' },
    'node_modules/typeorm/package.json': { version: '0.2.45' },
    'main.cjs': `
      const attempt = (define) => { try { define(); } catch (error) { console.log(error.message); } };
      const method = () => {};
      attempt(() => require('fixturesmith/sql').fromTable({ raw: method, queryBuilder: method, client: {} }, 'users'));
      attempt(() => require('fixturesmith/typeorm').fromEntity({ getRepository: method, createQueryBuilder: method }, class {}));`,
  });
  const { output } = await run('node', dir, { args: ['main.cjs'], env: { NODE_PATH: '' } });
  expect(output).toMatch(/knex 0\.95\.15.*2\.0\.0[\s\S]*typeorm 0\.2\.45.*0\.3\.20/);
});
