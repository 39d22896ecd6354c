import { join } from 'node:path';
import { scratchDir, writeFiles } from '../../support/index.js';
import { typeErrors } from '../../support/type-errors.js';
import { prepareFolder, toolFor } from './folder.js';
import { runOthers, runSharedVitest } from './runners.js';

const compilerOptions = {
  strict: true,
  target: 'ES2022',
  lib: ['ES2023', 'ESNext.Disposable', 'DOM', 'DOM.Iterable'],
  module: 'ESNext',
  moduleResolution: 'Bundler',
  moduleDetection: 'force',
  checkJs: true,
  allowImportingTsExtensions: true,
  skipLibCheck: true,
  noEmit: true,
  // Whatever an example exports must have a type that a user's declarations can name.
  declaration: true,
};

async function compileWith(parent, folders, globals, isWanted) {
  const files = folders.flatMap(({ dir, compiled }) => compiled.filter(isWanted).map((name) => join(dir, name)));
  if (files.length === 0) return () => [];
  // Not named tsconfig.json, or the runners would compile with it too.
  const config = `examples-${globals}.json`;
  writeFiles(parent, { [config]: { compilerOptions: { ...compilerOptions, types: ['node', globals] }, files } });
  return typeErrors(
    parent,
    config,
    folders.map(({ dir }) => dir),
  );
}

/** Jest and Mocha declare the same globals, so they cannot be in one program. */
async function compile(parent, folders) {
  const isMocha = (name) => toolFor(name) === 'mocha';
  const inOthers = await compileWith(parent, folders, 'jest', (name) => !isMocha(name));
  const inMocha = await compileWith(parent, folders, 'mocha', isMocha);
  return (dir) => [...inOthers(dir), ...inMocha(dir)];
}

/** Compiles and runs the examples of `{ name: page }`, with as few starts of tsc and of Vitest as will do. */
export async function checkExamples(pages) {
  const parent = scratchDir({ 'tsconfig.json': { compilerOptions: { target: 'ES2022' } } });
  const folders = {};
  for (const [name, page] of Object.entries(pages)) folders[name] = await prepareFolder(parent, name, page);
  const all = Object.values(folders);
  const [errorsIn, vitestFailuresOf] = await Promise.all([compile(parent, all), runSharedVitest(parent, all)]);
  return {
    typeErrors: (page) => errorsIn(folders[page].dir),
    async failures(page) {
      const folder = folders[page];
      return folder.failure ? [folder.failure] : [...vitestFailuresOf(folder), ...(await runOthers(folder))];
    },
  };
}
