import { execFile } from 'node:child_process';
import { chownSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { findPostgres, user } from './postgres-binary.js';
import { freePort, LOOPBACK, startServer } from './process.js';
import { freshDatabaseName, runPrefix, runSetting } from './run-names.js';

/** A private PostgreSQL: `{ url, close }`. */
export async function startPostgres() {
  const dir = mkdtempSync(join(tmpdir(), 'fixturesmith-postgres-'));
  const data = join(dir, 'data');
  try {
    if (user) chownSync(dir, user.uid, user.gid);
    const bin = dirname(await findPostgres(dir));
    const init = ['-D', data, '-U', 'postgres', '--auth=trust', '--encoding=UTF8', '--no-locale', '--no-sync'];
    await promisify(execFile)(join(bin, 'initdb'), init, { ...user, cwd: dir });
    const port = await freePort();
    const settings = [`listen_addresses=${LOOPBACK}`, `port=${port}`, 'unix_socket_directories=', 'fsync=off'];
    const { close } = await startServer({
      command: join(bin, 'postgres'),
      args: ['-D', data, ...[...settings, 'max_connections=200'].flatMap((setting) => ['-c', setting])],
      dir,
      user,
      finalSignal: 'SIGQUIT',
      readyText: 'ready to accept connections',
    });
    return { url: `postgres://postgres@${LOOPBACK}:${port}/postgres`, close };
  } catch (cause) {
    rmSync(dir, { recursive: true, force: true });
    throw new Error(`PostgreSQL did not start: ${cause.message}\nSet POSTGRES_URL to use a server of your own.`, {
      cause,
    });
  }
}

/** Calls `use` with a `pg` client of its own. */
export async function withPostgres(connectionString, use) {
  const { Client } = await import('pg');
  const client = new Client({ connectionString });
  await client.connect();
  try {
    return await use(client);
  } finally {
    await client.end();
  }
}

/** The URL of a new, empty database, which is gone after the run. */
export async function freshPostgresUrl() {
  const url = new URL(runSetting('E2E_POSTGRES_SERVER'));
  const name = freshDatabaseName();
  await withPostgres(url.href, (client) => client.query(`create database ${client.escapeIdentifier(name)}`));
  url.pathname = name;
  return url.href;
}

export function dropPostgresDatabases(url) {
  return withPostgres(url, async (client) => {
    const { rows } = await client.query('select datname from pg_database where starts_with(datname, $1)', [
      runPrefix(),
    ]);
    for (const { datname } of rows)
      await client.query(`drop database ${client.escapeIdentifier(datname)} with (force)`);
  });
}
