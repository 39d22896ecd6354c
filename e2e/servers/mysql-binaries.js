import { join } from 'node:path';
import { fromCondaForge } from './conda.js';
import { findOnPath, findServer } from './process.js';

/** These start no service. */
export const MARIADB_PACKAGES = ['mariadb-server-core', 'mariadb-client-core'];

export function findMariadb() {
  const [server, installer] = [findOnPath('mariadbd'), findOnPath('mariadb-install-db')];
  return server && installer ? { server, installer } : undefined;
}

export const findMysql8 = () =>
  findServer({
    title: 'MySQL 8',
    sources: { 'conda-forge': async () => join(await fromCondaForge('mysql-server', '8.4.2'), 'bin/mysqld') },
    advice: 'Put micromamba on the PATH, or run the tests with MYSQL_URL set to a MySQL 8 of your own.',
  });
