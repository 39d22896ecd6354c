import { spawn } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { scratchDir } from './paths.js';

// What the outer runner and the developer's shell set, and a user's run would not have.
const INHERITED =
  /^(VITEST|JEST_|MOCHA_|PW_|PWTEST|TEST$|TEST_|FIXTURESMITH_|NODE_(ENV|OPTIONS|PATH)$|(CI|MODE|DEV|PROD|SSR|BASE_URL|FORCE_COLOR|FORCE_TTY|MONGODB_URI|POSTGRES_URL|GITHUB_ACTIONS|AI_AGENT|CLAUDECODE|CLAUDE_CODE)$)/;

const TOOLS = {
  vitest: ['vitest', 'vitest', 'run'],
  playwright: ['@playwright/test', 'playwright', 'test'],
  jest: ['jest', 'jest'],
  mocha: ['mocha', 'mocha'],
  tsx: ['tsx', 'tsx'],
  tsc: ['typescript', 'tsc'],
};

const running = new Set();

// Each child leads a process group, which no signal to this process reaches.
process.on('exit', () => {
  for (const { kill } of running) kill('SIGINT');
});

/** Interrupts the children that are still running, and waits for them. */
export function stopChildren() {
  for (const { kill } of running) kill('SIGINT');
  return Promise.allSettled(running);
}

/** The script behind a package's command, as installed for `dir`. */
export function binPath(dir, name, command = name) {
  const lookup = createRequire(join(dir, 'index.js')).resolve.paths(name);
  const home = lookup.map((modules) => join(modules, name)).find((path) => existsSync(path));
  if (!home) throw new Error(`${name} is not installed for ${dir}.`);
  const { bin } = JSON.parse(readFileSync(join(home, 'package.json'), 'utf8'));
  return join(home, bin[command] ?? bin);
}

/**
 * Runs a program in `dir` with a clean environment and a FIXTURESMITH_DIR of its own, unless `env` gives one.
 * Resolves, whatever the exit code, to `{ code, signal, output, stdout, stderr, stateDir }`, without colours.
 *
 * The promise also has `child`, `waitFor(textOrPattern)` for the output so far, and `kill(signal)`, which reaches the
 * program and its workers as Ctrl-C does. After `timeout` ms they are all killed. `echo` also prints the output.
 */
export function runCommand(command, args, dir, { env = {}, timeout = 170_000, echo = false } = {}) {
  const clean = Object.fromEntries(Object.entries(process.env).filter(([name]) => !INHERITED.test(name)));
  const stateDir = 'FIXTURESMITH_DIR' in env ? env.FIXTURESMITH_DIR : scratchDir();
  const child = spawn(command, args, {
    cwd: dir,
    env: { ...clean, FIXTURESMITH_DIR: stateDir, ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
    detached: true,
  });
  const text = { output: '', stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr']) {
    child[stream].setEncoding('utf8').on('data', (chunk) => {
      const plain = stripVTControlCharacters(chunk);
      text[stream] += plain;
      text.output += plain;
      if (echo) process[stream].write(chunk);
    });
  }

  function kill(signal = 'SIGKILL') {
    try {
      process.kill(-child.pid, signal);
    } catch {
      // The group has ended already, or this is Windows, which has no groups.
      child.kill(signal);
    }
  }
  const timer = setTimeout(kill, timeout);

  const result = new Promise((resolve, reject) => {
    child.on('error', reject).on('close', (code, signal) => resolve({ code, signal, stateDir, ...text }));
  }).finally(() => {
    clearTimeout(timer);
    running.delete(result);
  });

  const waitFor = (wanted) =>
    new Promise((resolve, reject) => {
      const look = () => {
        if (typeof wanted === 'string' ? text.output.includes(wanted) : wanted.test(text.output)) resolve(text.output);
      };
      child.stdout.on('data', look);
      child.stderr.on('data', look);
      look();
      result.then(() => reject(new Error(`The run ended without printing ${wanted}:\n${text.output}`)), reject);
    });

  running.add(result);
  return Object.assign(result, { child, kill, waitFor });
}

/**
 * Runs 'vitest', 'playwright', 'jest', 'mocha', 'tsx', 'tsc' or 'node' in `dir`, as `runCommand` does. `args` go to the tool and
 * `nodeArgs` to Node. Give the folder the runner's config, or the runner will go looking for one in the folders above.
 *
 * @example
 * const dir = scratchDir({ 'vitest.config.js': 'export default {}', 'a.test.js': source });
 * const { code, output } = await run('vitest', dir, { env: { MONGODB_URI: freshMongoUri() } });
 */
export function run(tool, dir, { args = [], nodeArgs = [], node = process.execPath, ...options } = {}) {
  const [name, command, ...leading] = tool === 'node' ? [] : TOOLS[tool];
  const script = name ? [binPath(dir, name, command), ...leading] : [];
  return runCommand(node, [...nodeArgs, ...script, ...args], dir, options);
}
