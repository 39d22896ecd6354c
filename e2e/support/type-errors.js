import { resolve } from 'node:path';
import { run } from './run.js';

/**
 * Runs tsc once on a project, and returns a function that gives its errors in the files under a path. An error that
 * belongs to none of `paths`, such as a bad option, is thrown, so that it cannot go unseen.
 */
export async function typeErrors(dir, project, paths) {
  const { code, output } = await run('tsc', dir, { args: ['-p', project, '--pretty', 'false'] });
  const errors = output.split(/\n(?=\S)/).filter((text) => text.trim());
  const isUnder = (path, error) => resolve(dir, error.split('(')[0]).startsWith(path);
  const strays = errors.filter((error) => !paths.some((path) => isUnder(path, error)));
  if (strays.length > 0 || (code !== 0 && errors.length === 0)) throw new Error(`tsc failed:\n${output}`);
  return (path) => errors.filter((error) => isUnder(path, error));
}
