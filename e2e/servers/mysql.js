import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { findMariadb, findMysql } from './mysql-binaries.js';
import { freePort, LOOPBACK, startServer } from './process.js';
import { freshDatabaseName, runPrefix, runSetting } from './run-names.js';

/** `install` and `serve` are each a command and the arguments that only this kind of server takes. */
async function start({ install: [installer, ...installArgs], serve: [command, ...serveArgs] }) {
  const dir = mkdtempSync(join(tmpdir(), 'fixturesmith-mysql-'));
  const common = [
    ...[
      '--no-defaults',
      `--datadir=${join(dir, 'data')}`,
      '--loose-innodb-log-file-size=16M',
      '--innodb-use-native-aio=0',
    ],
    // Two servers would give their temporary tables the same names.
    `--tmpdir=${dir}`,
    ...(process.getuid?.() === 0 ? ['--user=root'] : []),
  ];
  try {
    await promisify(execFile)(installer, [...common, ...installArgs], { cwd: dir });
    const port = await freePort();
    const args = [
      ...[...common, ...serveArgs, `--bind-address=${LOOPBACK}`, `--port=${port}`, `--socket=${join(dir, 'socket')}`],
      ...['--character-set-server=utf8mb4', '--max-connections=200', '--innodb-flush-log-at-trx-commit=0'],
    ];
    const { close } = await startServer({ command, args, dir, finalSignal: 'SIGKILL', readyText: `port: ${port}` });
    return { url: `mysql://root@${LOOPBACK}:${port}/`, close };
  } catch (error) {
    rmSync(dir, { recursive: true, force: true });
    throw error;
  }
}

/** A private MariaDB: `{ url, close }`. */
export async function startMariadb() {
  const found = findMariadb();
  if (!found) throw new Error('Found no MariaDB. Install it, or set MYSQL_URL to use a server of your own.');
  return start({
    install: [found.installer, '--auth-root-authentication-method=normal', '--skip-test-db', '--skip-name-resolve'],
    serve: [found.server, '--debug-no-sync'],
  });
}

/** A private MySQL of this version: `{ url, close }`. */
export async function startMysql(version) {
  const server = await findMysql(version);
  return start({
    install: [server, '--initialize-insecure'],
    serve: [server, '--mysqlx=0', '--skip-log-bin', '--secure-file-priv=NULL', '--performance-schema=0'],
  });
}

/** Calls `use` with a mysql2 promise connection of its own, which takes several statements at once. */
export async function withMysql(uri, use) {
  const { createConnection } = await import('mysql2/promise');
  const connection = await createConnection({ uri, multipleStatements: true });
  try {
    return await use(connection);
  } finally {
    await connection.end();
  }
}

/** The URL of a new, empty database, which is gone after the run. */
export async function freshMysqlUrl() {
  const url = new URL(runSetting('E2E_MYSQL_SERVER'));
  const name = freshDatabaseName();
  await withMysql(url.href, (connection) => connection.query('create database ??', [name]));
  url.pathname = name;
  return url.href;
}

export function dropMysqlDatabases(url) {
  return withMysql(url, async (connection) => {
    const [rows] = await connection.query({ sql: 'show databases', rowsAsArray: true });
    await connection.query('set foreign_key_checks = 0');
    for (const [name] of rows) if (name.startsWith(runPrefix())) await connection.query('drop database ??', [name]);
  });
}
