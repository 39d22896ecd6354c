/** A program written against 1.0.0 keeps working. `npm run api` does not touch the report that this reads. */
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { promisesIn } from '../api/promises.js';
import { readSurface } from '../api/surface.js';
import { e2eDir } from '../support/index.js';

const released = readFileSync(join(e2eDir, 'api/1.0.0/report.txt'), 'utf8');
const today = promisesIn(readSurface().report);
const changed = [...promisesIn(released)].filter((promise) => !today.has(promise));
const FUNCTION = /^fixturesmith\/?(\S*): function (\w+)(.*)$/;

/** The other declarations that read differently today, each with the text that takes in all that it did. */
const WIDENED = {
  'class DefaultAdapter': /^class DefaultAdapter extends Callable$/,
  'abstract class Generators': /^abstract class Generators extends Callable$/,
  // Prisma's overrides also take the lists of an implicit many-to-many relation.
  'type Input<Delegate> = ':
    /^type Input<Delegate> = Flat<Attrs<Delegate> & \{ .*Parent<Related<Delegate>\[K\]>; \} & \{.*\]\?: Linked</,
  // A Drizzle table with no marked key falls back on its "id".
  'type KeyOf<T extends AnyTable> = ':
    /^type KeyOf<T extends AnyTable> = \(\[ Marked<T> \] extends \[ never \] \? "id" : Marked<T>\) &/,
};

test('the report is the one that was released', () => {
  expect(createHash('sha256').update(released).digest('hex')).toBe(
    'dd014164ff40a16063ed3ab12780d195afbc8ce2f42d35e81730e39c9bb9a60c',
  );
});

test('every export, member and type reads as it did, or is known to be wider', () => {
  const isWider = (promise) =>
    Object.entries(WIDENED).some(
      ([start, now]) => promise.startsWith(start) && [...today].some((one) => now.test(one)),
    );
  expect(changed.filter((promise) => !FUNCTION.test(promise) && !isWider(promise))).toEqual([]);
});

test('a function whose signature has changed still has the old one', () => {
  const additions = new Map();
  for (const [, entry, name, signature] of changed.map((promise) => FUNCTION.exec(promise) ?? [])) {
    if (name === undefined) continue;
    const file = join(e2eDir, 'node_modules/fixturesmith/dist', `${entry || 'index'}.d.mts`);
    const old = signature.replace('connection: Connection', "connection: import('mongoose').Connection");
    const check = `declare function old_${name}${old} type Has_${name}<T extends typeof old_${name}> = T;
      type Check_${name} = Has_${name}<typeof ${name}>;`;
    additions.set(file, `${additions.get(file) ?? ''}\n${check}`);
  }
  const options = { strict: true, target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.NodeNext, types: [] };
  const host = ts.createCompilerHost(options);
  host.readFile = (file) => ts.sys.readFile(file)?.concat(additions.get(file) ?? '');
  const program = ts.createProgram([...additions.keys()], options, host);
  const errors = [...additions.keys()]
    .map((file) => program.getSourceFile(file))
    .flatMap((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)])
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'));
  expect(errors).toEqual([]);
});

test('every function, class and constant is there at run time, in both builds', async () => {
  const require = createRequire(import.meta.url);
  const missing = [];
  for (const section of released.split('// ===== ').filter((text) => text.startsWith('fixturesmith'))) {
    const entry = section.slice(0, section.indexOf('\n'));
    const names = [...section.matchAll(/^\/\/ export (\w+)\n(?:declare )?(?:function|class|const) /gm)].map(
      ([, name]) => name,
    );
    expect(names).not.toEqual([]);
    for (const build of [await import(entry), require(entry)]) {
      missing.push(...names.filter((name) => build[name] === undefined).map((name) => `${entry}: ${name}`));
    }
  }
  expect(missing).toEqual([]);
});
