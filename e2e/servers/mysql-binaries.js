import { join } from 'node:path';
import { fromCondaForge } from './conda.js';
import { findOnPath } from './process.js';

/** These start no service. */
export const MARIADB_PACKAGES = ['mariadb-server-core', 'mariadb-client-core'];

export function findMariadb() {
  const [server, installer] = [findOnPath('mariadbd'), findOnPath('mariadb-install-db')];
  return server && installer ? { server, installer } : undefined;
}

export const findMysql = async (version) => join(await fromCondaForge('mysql-server', version), 'bin/mysqld');
