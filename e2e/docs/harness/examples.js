import { join } from 'node:path';
import { scratchDir, writeFiles } from '../../support/index.js';
import { typeErrors } from '../../support/type-errors.js';
import { prepareFolder } from './folder.js';
import { runOthers, runSharedVitest } from './runners.js';

const compilerOptions = {
  strict: true,
  target: 'ES2022',
  lib: ['ES2023', 'ESNext.Disposable', 'DOM', 'DOM.Iterable'],
  module: 'ESNext',
  moduleResolution: 'Bundler',
  moduleDetection: 'force',
  types: ['node', 'jest'],
  checkJs: true,
  allowImportingTsExtensions: true,
  skipLibCheck: true,
  noEmit: true,
  // Whatever an example exports must have a type that a user's declarations can name.
  declaration: true,
};

async function compile(parent, folders) {
  const files = folders.flatMap(({ dir, compiled }) => compiled.map((name) => join(dir, name)));
  if (files.length === 0) return () => [];
  // Not named tsconfig.json, or the runners would compile with it too.
  writeFiles(parent, { 'examples.json': { compilerOptions, files } });
  return typeErrors(
    parent,
    'examples.json',
    folders.map(({ dir }) => dir),
  );
}

/** Compiles and runs the examples of `{ name: page }`, with one start of tsc and one of Vitest for all pages. */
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
