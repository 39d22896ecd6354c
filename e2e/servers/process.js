import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { accessSync, constants, readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

export const LOOPBACK = '127.0.0.1';

export async function freePort() {
  const probe = createServer().listen(0, LOOPBACK);
  await once(probe, 'listening');
  const { port } = probe.address();
  await new Promise((done) => probe.close(done));
  return port;
}

/** The path of the first of these programs that is on the PATH. */
export function findOnPath(...names) {
  const suffix = process.platform === 'win32' ? '.exe' : '';
  // Debian puts servers in /usr/sbin, which only root has on the PATH.
  const dirs = [...(process.env.PATH ?? '').split(delimiter).filter(Boolean), '/usr/sbin'];
  return names.flatMap((name) => dirs.map((dir) => resolve(dir, name + suffix))).find(isExecutable);
}

export function isExecutable(file) {
  try {
    accessSync(file, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

/**
 * The path of a server's program, from the first of `sources` that has one which `user` can run. Otherwise the error
 * gives each source's reason, and then `advice`.
 */
export async function findServer({ title, sources, user, advice }) {
  const reasons = [];
  for (const [name, source] of Object.entries(sources)) {
    try {
      const binary = await source();
      if (!binary) throw new Error('not there');
      const { status, error, stderr } = spawnSync(binary, ['--version'], { ...user, cwd: tmpdir() });
      if (status === 0) return binary;
      throw error ?? new Error(String(stderr).trim());
    } catch (error) {
      reasons.push(`  ${name}: ${error.message}`);
    }
  }
  throw new Error(`Found no ${title} server.\n${reasons.join('\n')}\n${advice}`);
}

/**
 * Starts a server that cannot outlive this process, and resolves once its log shows `readyText`.
 * `stop` and `start` keep the data in `dir`; `close` deletes it.
 */
export async function startServer({ readyText, ...spec }) {
  const keeper = spawn(process.execPath, [join(import.meta.dirname, 'keeper.js'), JSON.stringify(spec)], {
    stdio: ['pipe', 'pipe', 'ignore'],
    // In a group of its own, so that it survives a kill of the run's group and can still tidy up.
    detached: true,
  });
  const closed = once(keeper, 'close');
  const readLog = () => readFileSync(join(spec.dir, 'server.log'), { encoding: 'utf8', flag: 'a+' });
  let ending = 'not started';
  keeper.stdout.on('data', (text) => {
    ending = String(text).trim();
  });

  async function start() {
    if (!ending) return;
    ending = undefined;
    const from = readLog().length;
    keeper.stdin.write('start\n');
    for (let waited = 0; !readLog().includes(readyText, from); waited += 25) {
      if (ending || waited > 60_000) {
        throw new Error(`${spec.command} did not start (${ending ?? 'timed out'}):\n${readLog().slice(-2000)}`);
      }
      await sleep(25);
    }
  }

  async function stop() {
    if (ending) return;
    keeper.stdin.write('stop\n');
    await once(keeper.stdout, 'data');
  }

  async function close() {
    keeper.stdin.end();
    await closed;
  }

  await start().catch(async (error) => {
    await close();
    throw error;
  });
  return { start, stop, close };
}
