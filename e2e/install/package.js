import { cpSync, mkdtempSync, readdirSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { rootDir, runCommand } from '../support/index.js';

const GENERATED = new Set(['.git', 'node_modules', 'dist', 'tmp', 'test-results']);

/** The result of a command that has to work. */
export async function must(running) {
  const result = await running;
  if (result.code !== 0) throw new Error(`${running.child.spawnargs.join(' ')} failed:\n${result.output}`);
  return result;
}

/**
 * A folder outside the checkout, where nothing of the workspace can be resolved by accident. It offers the package, as
 * the working tree has it, in the two ways that users get it.
 */
export function openWorkshop() {
  const dir = mkdtempSync(join(tmpdir(), 'fixturesmith-install-'));
  const copySource = (name) => {
    const filter = (path) => path === rootDir || !(GENERATED.has(basename(path)) || path.endsWith('.tgz'));
    cpSync(rootDir, join(dir, name), { recursive: true, filter });
    return join(dir, name);
  };

  return {
    dir,
    // From a copy, because packing rebuilds dist/ while other tests are reading it.
    async tarball() {
      const source = copySource('packed');
      symlinkSync(join(rootDir, 'node_modules'), join(source, 'node_modules'), 'junction');
      await must(runCommand('npm', ['pack'], source));
      return join(
        source,
        readdirSync(source).find((name) => name.endsWith('.tgz')),
      );
    },
    async gitUrl() {
      const source = copySource('repository');
      const settings = ['user.name=test', 'user.email=test@example.com', 'commit.gpgsign=false'];
      const git = (...args) => must(runCommand('git', [...settings.flatMap((line) => ['-c', line]), ...args], source));
      await git('init');
      await git('add', '.');
      await git('commit', '--no-verify', '-m', 'The working tree');
      return `git+${pathToFileURL(source)}`;
    },
    close: () => rmSync(dir, { recursive: true, force: true, maxRetries: 3 }),
  };
}
